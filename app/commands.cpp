#include "app/commands.h"

#include "app/adjusted_file.h"
#include "app/terminal.h"
#include "app/writing.h"
#include "core/analysis/explained_picture.h"
#include "core/analysis/material_match.h"
#include "core/analysis/probe_report.h"
#include "core/analysis/turntable.h"
#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/base/text.h"
#include "core/edit/assigning.h"
#include "core/formats/export.h"
#include "core/formats/json/json_material.h"
#include "core/formats/model_summary.h"
#include "core/formats/registry.h"
#include "core/library/presets.h"
#include "core/render/gl/headless_context.h"
#include "ui/shell/editor.h"

#include <future>

namespace burnish {

ExitStatus runEditor(const Request& request)
{
    Report report;
    const std::optional rig =
        request.adjustments.rig ? std::optional(rigNamed(*request.adjustments.rig, report)) : std::nullopt;
    printWarnings(report);
    const EditorStart start{request.file,
                            request.adjustments.panes,
                            request.adjustments.layout,
                            Recovery::Offered,
                            request.presenter,
                            request.importer,
                            rig,
                            request.adjustments.colorRule};
    return showEditorUntilClosed(start, printFailure) ? Success : Failure;
}

ExitStatus runRender(const Request& request)
{
    if (extensionOf(request.output) == "webp" && request.turntableFrames == 0) {
        throw UsageError(tr("-o must be a path that ends in .png. A .webp is for --turntable."));
    }
    // Starting the driver takes as long as reading a large file, so the two go on at once.
    std::future<OpenedFile> opening = std::async(std::launch::async, openAdjusted, std::cref(request));
    std::optional<HeadlessContext> context;
    try {
        context.emplace();
    } catch (const Error&) {
        opening.get(); // A fault of the file comes first.
        throw;
    }
    std::optional<Renderer> renderer(std::in_place);
    const OpenedFile opened = opening.get();
    printWarnings(opened.report);

    PictureOptions options = request.picture;
    if (options.sweep && request.adjustments.material) {
        options.sweep->materials = {opened.stage.sampledMaterial};
    }
    TerminalProgress meter(tr("Drawing"));
    const EditableStage& stage = opened.stage;
    Explanations explanations{request.showsCaption ? stage.scene.caption : QString()};
    if (request.showsEquations) {
        explanations.equationsOf =
            request.adjustments.material ? stage.sampledMaterial : assignedMaterials(stage).front();
    }
    if (request.turntableFrames > 0) {
        WritePlan plan = planTurntable(*renderer, stage, {options, explanations, request.turntableFrames},
                                       request.output, meter.progress());
        printWarnings(exportPictures(opened, std::move(plan)));
        return Success;
    }
    const QImage picture = renderExplainedPicture(*renderer, stage, options, explanations, meter.progress());
    renderer.reset(); // The renderer's buffers would add to the peak of encoding.
    printWarnings(exportPicture(opened, request.output, picture));
    return Success;
}

ExitStatus runInfo(const Request& request)
{
    const OpenedFile opened = openAdjusted(request);
    const Mesh& mesh = opened.stage.model->mesh;
    const std::vector<NamedRegion> parts =
        request.listsPieces ? namedPieces(mesh, findPieces(mesh, {})) : namedParts(mesh);
    printResult(request.json ? summaryAsJson(opened, parts) : summaryAsText(opened, parts).toLocal8Bit());
    return Success;
}

ExitStatus runProbe(const Request& request)
{
    const QSize size = request.picture.size;
    if (!QRect({}, size).contains(request.pixel)) {
        throw UsageError(
            tr("X and Y must be within the picture, which is %1x%2.").arg(size.width()).arg(size.height()));
    }
    const OpenedFile opened = openAdjusted(request);
    printWarnings(opened.report);
    const HeadlessContext context;
    Renderer renderer;
    renderer.requireShaders(opened.stage);
    Picker picker;
    const Probe probe = probePixel(renderer, picker, opened.stage, size, request.pixel);
    printResult(request.json ? probeAsJson(probe) : probeAsText(probe).toLocal8Bit());
    return Success;
}

ExitStatus runExport(const Request& request)
{
    if (request.packsImages && exportFormatOf(request.output)->content != FileContent::Preset) {
        throw UsageError(tr("--pack is for a .bmat. To pack a scene with its files, export a .zip."));
    }
    if (request.omitsLights && extensionOf(request.output) != "xml") {
        throw UsageError(tr("--no-lights is for MuJoCo's .xml."));
    }
    const OpenedFile opened = openAdjusted(request);
    printWarnings(opened.report);
    const ExportOptions options{.material = request.adjustments.material ? std::optional(opened.stage.sampledMaterial)
                                                                         : std::nullopt,
                                .up = request.up,
                                .packsImages = request.packsImages,
                                .omitsLights = request.omitsLights};
    exportAndList(opened, request.output, options);
    return Success;
}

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

ExitStatus runPresets(const Request& request)
{
    constexpr int categoryWidth = 12;
    Report report;
    Json list = Json::array();
    QString table;
    for (const Preset& preset : allPresets(report)) {
        list.items.push_back(materialToJson(preset.material, std::identity(), OptionalFields::Always)
                                 .add("category", Json::string(preset.category)));
        table += preset.category.leftJustified(categoryWidth) + printable(preset.material.name) + '\n';
    }
    printWarnings(report);
    printResult(request.json ? formatJson(list) + '\n' : table.toLocal8Bit());
    return Success;
}

} // namespace burnish
