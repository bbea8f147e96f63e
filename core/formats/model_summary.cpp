#include "core/formats/model_summary.h"

#include "core/base/text.h"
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

Json reportLineToJson(const ReportLine& line)
{
    Json object = Json::object();
    object.add("kind", Json::string(line.kindKey())).add("file", Json::string(line.place.file));
    object.add("line", line.place.line == 0 ? Json() : Json::count(line.place.line));
    object.add("material", line.material.isEmpty() ? Json() : Json::string(line.material));
    return object.add("text", Json::string(line.text));
}

QString row(const QString& label, const QString& value)
{
    constexpr int labelWidth = 22;
    return label.leftJustified(labelWidth) + printable(value) + '\n';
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

QByteArray summaryAsJson(const OpenedFile& opened)
{
    Json materials = Json::array();
    for (const Material& material : opened.stage.materials) {
        materials.items.push_back(materialToJson(material, std::identity()));
    }
    Json warnings = Json::array();
    std::ranges::transform(warningsOf(opened.report), std::back_inserter(warnings.items), Json::string);
    Json report = Json::array();
    std::ranges::transform(opened.report, std::back_inserter(report.items), reportLineToJson);

    const Mesh& mesh = opened.stage.model->mesh;
    Json summary = Json::object();
    summary.add("triangles", Json::count(mesh.triangleCount())).add("size", toJson(sizeOf(mesh)));
    summary.add("materials", std::move(materials))
        .add("warnings", std::move(warnings))
        .add("report", std::move(report));
    return formatJson(summary) + '\n';
}

QString summaryAsText(const OpenedFile& opened)
{
    const Mesh& mesh = opened.stage.model->mesh;
    QString text = row(tr("File"), opened.path) + row(tr("Triangles"), formatCount(mesh.triangleCount())) +
                   row(tr("Size"), formatValue(sizeOf(mesh)).replace(",", " ×"));
    for (const Material& material : opened.stage.materials) {
        text += materialAsText(material);
    }
    text += '\n' + tr("Report") + '\n';
    for (const ReportLine& line : opened.report) {
        constexpr int kindWidth = 11;
        text += "  " + line.kindLabel().leftJustified(kindWidth) + line.toText() + '\n';
    }
    return text;
}

} // namespace burnish
