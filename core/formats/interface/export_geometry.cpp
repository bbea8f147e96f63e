#include "core/formats/interface/export_geometry.h"

#include "core/base/text.h"

#include <glm/matrix.hpp>

#include <span>

namespace burnish {
namespace {

glm::dmat3 turnToY(Axis up)
{
    return glm::dmat3(modelToWorld({.fit = false, .up = up}, {}));
}

/// The axis that `turn` takes to +Y.
Axis axisTurnedToY(const glm::dmat3& turn)
{
    const std::vector<Choice>& axes = findField<Scene>("up")->choices;
    const auto upOf = [](const glm::dmat3& matrix) { return glm::transpose(matrix)[1]; };
    std::size_t axis = 0;
    while (axis + 1 < axes.size() && upOf(turnToY(static_cast<Axis>(axis))) != upOf(turn)) {
        ++axis;
    }
    return static_cast<Axis>(axis);
}

const Choice& choiceOf(Axis axis)
{
    return findField<Scene>("up")->choices[static_cast<std::size_t>(axis)];
}

} // namespace

Axis upAxisInSource(const EditableStage& stage)
{
    return axisTurnedToY(turnToY(stage.scene.up) * turnToY(stage.model->source.turnedUp));
}

ExportPlacement placeForExport(const EditableStage& stage, Axis up, ExportUnit unit, const QString& path,
                               Report& report)
{
    const SourceCoordinates& source = stage.model->source;
    const ExportPlacement placement{glm::transpose(turnToY(up)) * turnToY(stage.scene.up),
                                    unit == ExportUnit::Metres ? source.metresPerUnit : 1};
    const auto note = [&](const QString& text) {
        report.push_back({.kind = ReportLine::Repaired, .place = {path}, .text = text});
    };
    if (placement.turn * turnToY(source.turnedUp) != glm::dmat3(1)) {
        const Choice& from = choiceOf(upAxisInSource(stage));
        note(tr("The model is turned: its up axis is %1 in the source, and %2 here. \"burnish export --up %3\" keeps "
                "the source's.")
                 .arg(from.label, choiceOf(up).label, from.key));
    }
    if (const double scale = roundToDigits(placement.scale * source.appliedScale, 6); scale != 1) {
        note(tr("The model is scaled to metres: the source's unit is %1 m.").arg(formatNumber(scale)));
    }
    return placement;
}

std::map<std::size_t, ExportPrimitive> ExportPrimitiveMaker::primitivesOf(const TriangleSet& part)
{
    std::map<std::size_t, ExportPrimitive> primitives;
    for (const IndexRange range : m_order.rangesOf(part)) {
        for (std::size_t first = range.first; first < range.first + range.count; first += 3) {
            ExportPrimitive& primitive = primitives[m_mesh.materialOfTriangle(first / 3)];
            for (const std::uint32_t vertex : std::span(m_mesh.indices).subspan(first, 3)) {
                primitive.indices.push_back(placeIn(primitive, vertex));
            }
        }
    }
    return primitives;
}

std::uint32_t ExportPrimitiveMaker::placeIn(ExportPrimitive& primitive, std::uint32_t vertex)
{
    std::uint32_t& place = m_places[vertex];
    if (place >= primitive.vertices.size() || primitive.vertices[place] != vertex) {
        place = static_cast<std::uint32_t>(primitive.vertices.size());
        primitive.vertices.push_back(vertex);
    }
    return place;
}

} // namespace burnish
