#include "tests/fuzz/targets/targets.h"

#include "core/base/error.h"
#include "core/formats/mtl/mtl_rewriter.h"
#include "core/formats/native/preset_file.h"
#include "core/formats/native/scene_file.h"
#include "core/formats/obj/obj_reader.h"

#include <QBuffer>
#include <QTemporaryDir>

namespace burnish::test {
namespace {

QString pathInEmptyFolder(const QString& name)
{
    static const QTemporaryDir folder;
    return folder.filePath(name);
}

template <class Owner>
bool isLegal(const Owner& owner)
{
    return std::ranges::all_of(fieldsOf<Owner>(),
                               [&](const Field<Owner>& field) { return field.accepts(field.get(owner)); });
}

bool isLegalMaterial(const Material& material)
{
    return isLegal(material) && std::ranges::all_of(material.maps.items, isLegal<TextureMap>);
}

Imported objInBlocksOf(const QByteArray& content, qint64 blockBytes)
{
    QBuffer buffer;
    buffer.setData(content);
    buffer.open(QIODevice::ReadOnly);
    Progress progress;
    Imported imported = readObj(buffer, pathInEmptyFolder("model.obj"), progress, blockBytes);
    imported.finishMesh(progress);
    return imported;
}

bool isWhole(const Mesh& mesh)
{
    return std::ranges::all_of(mesh.indices, [&](std::uint32_t vertex) {
        return vertex < mesh.positions.size() && !glm::any(glm::isnan(mesh.positions[vertex] * 0.0F)) &&
               std::abs(glm::length(mesh.normals.at(vertex)) - 1) < 1e-3 &&
               mesh.materials.at(vertex) < mesh.materialRanges.size();
    });
}

} // namespace

bool fuzzObj(const QByteArray& content)
try {
    const Imported whole = objInBlocksOf(content, BlockReader::usualBlockBytes);
    const Mesh& mesh = whole.model.mesh;
    const Mesh pieced = objInBlocksOf(content, 16 + content.size() / 5).model.mesh;
    return isWhole(mesh) && std::ranges::all_of(whole.materialValues(), isLegalMaterial) &&
           pieced.indices == mesh.indices && pieced.positions == mesh.positions &&
           pieced.layout.parts == mesh.layout.parts && mesh.layout.parts.size() == mesh.triangleCount();
} catch (const Error&) {
    return true;
}

bool fuzzMtl(const QByteArray& content)
try {
    const MtlLibrary library = MtlLibrary::parse(content, pathInEmptyFolder("library.mtl"));
    MtlReading reading(library.path, {library});
    std::vector<MaterialOrigin> origins;
    for (const MtlCatalog::Definition& definition : reading.catalog().definitions()) {
        origins.push_back({library.path, definition.block->name});
    }
    MtlRewriter rewriter(library.path, {library}, origins, {});
    std::vector<Material> materials = rewriter.read(std::vector<Material>(origins.size()));
    const bool readsLegally = std::ranges::all_of(materials, isLegalMaterial);

    rewriter.rewrite(materials);
    const bool staysUnedited = library.form.wide || rewriter.libraries().front().text == library.text;
    for (Material& material : materials) {
        material = {.diffuse = Color(0), .specularIntensity = 2, .opacity = 0.5, .maps = material.maps};
        std::swap(material.maps[MapSlot::Bump], material.maps[MapSlot::Diffuse]);
        material.maps[MapSlot::Specular].scale.x = 3;
    }
    rewriter.rewrite(materials);
    // Broken UTF-16 has no exact counterpart in UTF-8.
    return (library.form.wide || library.form.restored(library.text) == content) && readsLegally && staysUnedited;
} catch (const Error&) {
    return true;
}

bool fuzzJson(const QByteArray& content)
{
    const QString path = pathInEmptyFolder("file.json");
    Report report;
    QByteArray written;
    try {
        if (content.contains("burnish-material")) {
            return isLegalMaterial(parsePreset(content, path, report));
        }
        written = formatScene(parseScene(content, path, report), path);
    } catch (const Error&) {
        return true;
    }
    const SceneFile again = parseScene(written, path, report);
    return again.scene.lights == parseScene(content, path, report).scene.lights && isLegal(again.scene) &&
           isLegal(again.scene.camera);
}

} // namespace burnish::test
