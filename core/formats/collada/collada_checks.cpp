#include "core/formats/collada/collada_checks.h"

#include "core/base/text.h"
#include "core/edit/assigning.h"
#include "core/formats/interface/opened_file.h"
#include "core/formats/interface/rviz_checks.h"

#include <QRegularExpression>

namespace burnish {
namespace {

std::vector<Finding> checkForColladaLoaders(const LoadedModel& model, const QStringList& conventions)
{
    if (!conventions.contains(rvizConvention)) {
        return {};
    }
    const EditableStage& stage = model.stage;
    std::vector<Finding> findings = checkMaterialsForRviz(stage);
    static const QRegularExpression doubleSided(R"(double_sided[^>]*>\s*(1|true))");
    for (const std::size_t index : assignedMaterials(stage)) {
        if (QString::fromLatin1(stage.stateOf(index).origin.text).contains(doubleSided)) {
            findings.push_back({"back-faces-culled", stage.materials.idOf(index),
                                tr("RViz ignores double_sided, and leaves out the faces that are seen from behind.")});
        }
    }
    if (stage.model->source.turnedUp != Axis::PlusZ) {
        findings.push_back({.id = "up-axis-ignored",
                            .text = tr("RViz ignores up_axis and takes Z as up, so the model is turned there unless "
                                       "the robot's description turns it back.")});
    }
    return findings;
}

} // namespace

LoaderChecks colladaLoaderChecks()
{
    return {{rvizConvention},
            rvizCheckIds() << "back-faces-culled"
                           << "up-axis-ignored",
            checkForColladaLoaders};
}

} // namespace burnish
