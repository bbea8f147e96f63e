#include "core/formats/model_summary.h"

#include "core/base/text.h"
#include "core/edit/assigning.h"
#include "core/formats/json/json_material.h"
#include "core/scene/value_text.h"

namespace burnish {
namespace {

/// Positions are floats, so any further digits would be noise.
glm::dvec3 sizeOf(const Mesh& mesh)
{
    constexpr int digits = 7;
    const glm::dvec3 size = mesh.bounds.size();
    return {roundToDigits(size.x, digits), roundToDigits(size.y, digits), roundToDigits(size.z, digits)};
}

const Choice& importerOf(const OpenedFile& opened)
{
    return findField<Scene>("importer")->choices.at(qToUnderlying(opened.model.importer));
}

Json reportLineToJson(const ReportLine& line)
{
    Json object = Json::object();
    object.add("kind", Json::string(line.kindKey())).add("file", Json::string(line.place.file));
    object.add("line", line.place.line == 0 ? Json() : Json::count(line.place.line));
    object.add("material", line.material.isEmpty() ? Json() : Json::string(line.material));
    return object.add("text", Json::string(line.text));
}

QStringList namesOfMaterials(const EditableStage& stage, const std::vector<std::size_t>& materials)
{
    QStringList names;
    for (const std::size_t index : materials) {
        names << stage.materials[index].name;
    }
    return names;
}

Json partToJson(const EditableStage& stage, const NamedRegion& part)
{
    Json object = Json::object();
    object.add("name", Json::string(part.name)).add("triangles", Json::count(part.triangles.count()));
    return object.add("materials",
                      Json::arrayOf(namesOfMaterials(stage, materialsOn(stage, part.triangles)), Json::string));
}

QString row(const QString& label, const QString& value)
{
    constexpr int labelWidth = 22;
    return (printable(label) + ' ').leftJustified(labelWidth) + printable(value) + '\n';
}

QString materialAsText(const Material& material)
{
    QString text = '\n' + tr("Material \"%1\"").arg(printable(material.name)) + '\n';
    for (const Field<Material>& field : fieldsOf<Material>()) {
        if (field.key != "name") {
            text += row("  " + field.key, formatValue(field.get(material)));
        }
    }
    for (const MapSlot slot : mapSlots) {
        if (material.maps[slot].isSet()) {
            text += row("  maps." + describe(slot).key, material.maps[slot].file);
        }
    }
    return text;
}

} // namespace

QByteArray summaryAsJson(const OpenedFile& opened, std::span<const NamedRegion> parts)
{
    const EditableStage& stage = opened.stage;
    const auto valuesOf = [&](std::size_t index) {
        return materialToJson(stage.materials[index], std::identity(), OptionalFields::Always);
    };
    const Mesh& mesh = stage.model->mesh;
    Json summary = Json::object();
    summary.add("triangles", Json::count(mesh.triangleCount()))
        .add("size", toJson(sizeOf(mesh)))
        .add("importer", Json::string(importerOf(opened).key))
        .add("materials", Json::arrayOf(assignedMaterials(stage), valuesOf))
        .add("unused_materials", Json::arrayOf(namesOfMaterials(stage, unusedMaterials(stage)), Json::string))
        .add("parts", Json::arrayOf(parts, [&](const NamedRegion& part) { return partToJson(stage, part); }))
        .add("warnings", Json::arrayOf(warningsOf(opened.report), Json::string))
        .add("report", Json::arrayOf(opened.report, reportLineToJson));
    return formatJson(summary) + '\n';
}

QString summaryAsText(const OpenedFile& opened, std::span<const NamedRegion> parts)
{
    const EditableStage& stage = opened.stage;
    const Mesh& mesh = stage.model->mesh;
    QString text = row(tr("File"), opened.path) + row(tr("Importer"), importerOf(opened).label) +
                   row(tr("Triangles"), formatCount(mesh.triangleCount())) +
                   row(tr("Size"), formatValue(sizeOf(mesh)).replace(",", " ×"));
    for (const std::size_t index : assignedMaterials(stage)) {
        text += materialAsText(stage.materials[index]);
    }
    if (const QStringList unused = namesOfMaterials(stage, unusedMaterials(stage)); !unused.isEmpty()) {
        text += '\n' + row(tr("Unused materials"), quotedList(unused, unused.size()));
    }
    text += '\n' + tr("Parts") + '\n';
    for (const NamedRegion& part : parts) {
        text +=
            row("  " + part.name, tr("Triangles: %1. Wears %2.")
                                      .arg(formatCount(part.triangles.count()),
                                           quotedList(namesOfMaterials(stage, materialsOn(stage, part.triangles)))));
    }
    text += '\n' + tr("Report") + '\n';
    for (const ReportLine& line : opened.report) {
        constexpr int kindWidth = 11;
        text += "  " + line.kindLabel().leftJustified(kindWidth) + line.toText() + '\n';
    }
    return text;
}

} // namespace burnish
