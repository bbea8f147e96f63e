#include "core/formats/interface/export_placement.h"

#include "core/base/text.h"

#include <glm/matrix.hpp>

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

} // namespace burnish
