#include "app/adjusted_file.h"
#include "app/commands.h"
#include "app/terminal.h"
#include "app/writing.h"
#include "core/analysis/material_match.h"
#include "core/render/gl/headless_context.h"

namespace burnish {
ExitStatus runMatch(const Request& request)
{
    OpenedFile opened = openAdjusted(request);
    printWarnings(opened.report);
    EditableStage& stage = opened.stage;

    const MaterialMatch match = [&] {
        const HeadlessContext context;
        Renderer renderer;
        TerminalProgress meter(tr("Matching"));
        return matchAllMaterials(renderer, stage, 1, meter.progress());
    }();
    for (const auto& [index, material] : match.materials) {
        stage.materials.edit(index) = material;
    }
    stage.scene = withPanes(stage.scene, {stage.scene.panes.back()}, {});

    exportAndList(opened, request.output,
                  {.material = request.adjustments.material ? std::optional(stage.sampledMaterial) : std::nullopt});
    printResult(tr("Difference before: %1 levels of 255\nDifference after:  %2 levels of 255\n")
                    .arg(match.before.toText(), match.after.toText())
                    .toLocal8Bit());
    return Success;
}

} // namespace burnish
