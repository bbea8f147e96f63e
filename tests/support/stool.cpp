#include "tests/support/stool.h"

#include "core/edit/assigning.h"

namespace burnish::test {

QString writeStool(const Scratch& scratch, const QByteArray& obj, const QByteArray& mtl)
{
    scratch.write("stool.mtl", mtl);
    return scratch.write("stool.obj", obj);
}

QByteArray materialsOfFaces(const QByteArray& obj)
{
    QByteArrayList names;
    QByteArray inForce = "-";
    for (const QByteArray& line : obj.split('\n')) {
        if (line.trimmed().startsWith("usemtl ")) {
            inForce = line.trimmed().mid(7).trimmed();
        } else if (line.startsWith("f ")) {
            names << inForce;
        }
    }
    return names.join(' ');
}

QByteArray geometryOf(const QByteArray& obj)
{
    QByteArrayList lines = obj.split('\n');
    lines.removeIf(
        [](const QByteArray& line) { return line.trimmed().startsWith("usemtl") || line.startsWith("mtllib"); });
    return lines.join('\n');
}

QString materialsOfTriangles(const EditableStage& stage)
{
    const Mesh& mesh = stage.model->mesh;
    const FileOrder order(mesh);
    QStringList names;
    for (std::size_t triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
        names << stage.assignedMaterial(mesh.materialOfTriangle(order.toMesh(triangle))).name;
    }
    return names.join(' ');
}

void assignByName(EditableStage& stage, const TriangleSet& faces, const QString& name)
{
    Material copy = stage.materials[0];
    copy.name = name;
    const std::optional<std::size_t> existing = findMaterial(stage, name);
    assignMaterial(stage, faces, existing ? *existing : addMaterial(stage, copy, 0));
    stage.followAssignments();
}

SaveResult saveToModel(Document& document, const SaveOptions& options)
{
    return saveDocument(document, SaveTarget::Models, options);
}

} // namespace burnish::test
