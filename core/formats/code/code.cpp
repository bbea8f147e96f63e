#include "core/formats/code/code.h"

#include "core/assets/environment_files.h"
#include "core/assets/image_file.h"
#include "core/assets/map_images.h"
#include "core/base/text.h"
#include "core/edit/assigning.h"
#include "core/formats/code/code_text.h"

namespace burnish {
namespace {

/// Of two kinds with one extension, the one for the pane's renderer is chosen, and else the first.
const CodeKind& kindFor(const QString& extension, const Pane& pane)
{
    return *std::ranges::max_element(codeKinds(), {}, [&](const CodeKind& kind) {
        return std::pair(kind.extension == extension, kind.convention == pane.convention);
    });
}

void addCode(ExportPlan& plan, const Code& code)
{
    const QString path = plan.files.front();
    plan.files << plan.writes.paths();
    plan.writes.replace(path, code.text);
    for (const QString& text : code.leftOut) {
        plan.leftOut.push_back({.kind = ReportLine::LeftOut, .place = {path}, .text = text});
    }
}

/// Returns the path of the copy, which is in a format that browsers read.
QString planCopyForBrowser(WritePlan& plan, const QString& folder, const QString& image, const Stage& stage)
{
    QByteArray content = imageContent(image, *stage.model);
    if (!QStringList{"png", "jpg", "gif", "webp"}.contains(imageExtension(content))) {
        content = encodePng(stage.images.value(image).pixels());
    }
    return plan.addUnderFreeName(folder + '/' + plainImageName(image, content), content);
}

} // namespace

const std::vector<CodeKind>& codeKinds()
{
    static const std::vector<CodeKind> kinds{
        {tr("GLSL Shader"), "glsl", {}, glslCode},
        {tr("OpenGL Calls"), "c", "opengl", openGlCode},
        {tr("three.js Material"), "js", "threejs", threeJsCode},
        {tr("Babylon.js Material"), "js", "babylon", babylonCode},
        {tr("VTK or PyVista Property"), "py", "vtk", vtkCode},
        {tr("MuJoCo Material"), "xml", "mujoco", mujocoCode},
        {tr("MuJoCo Material without Lights"), "xml", "mujoco", mujocoCodeWithoutLights}};
    return kinds;
}

ExportPlan exportCode(const OpenedFile& file, const QString& path, const ExportOptions& options)
{
    Stage stage = file.stage.drawn();
    stage.scene.up = options.up.value_or(stage.scene.up);
    const Pane& pane = stage.scene.panes.at(options.pane);
    const auto write = options.omitsLights ? mujocoCodeWithoutLights : kindFor(extensionOf(path), pane).write;
    const Code code = write(stage, stage.materials[options.material.value_or(0)], pane);
    ExportPlan plan{{path}};
    addCode(plan, code);
    return plan;
}

ExportPlan exportWebModule(const OpenedFile& file, const QString& path, const ExportOptions& options)
{
    Stage stage = file.stage.drawn();
    const Pane& pane = stage.scene.panes.at(options.pane);
    const auto write = pane.convention == "babylon" ? babylonModule : threeJsModule;
    std::vector<Material> materials;
    for (const std::size_t index : options.material ? std::vector{*options.material} : assignedMaterials(file.stage)) {
        materials.push_back(stage.materials[index]);
    }

    ExportPlan plan{{path}};
    QHash<QString, QString> copies;
    for (Material& material : materials) {
        const QByteArray draft = write(stage, {&material, 1}, pane).text; // It tells which maps the renderer loads.
        for (TextureMap& map : material.maps.items) {
            const MapImage image = stage.images.value(map.file);
            if (!image.isNull() && draft.contains(quotedText(imageNameOf(map)).toLatin1())) {
                QString& copy = copies[map.file];
                copy = copy.isEmpty() ? planCopyForBrowser(plan.writes, folderOf(path), map.file, stage) : copy;
                stage.images.insert(map.file = copy, image);
            }
        }
    }
    if (std::ranges::any_of(materials, [&](const Material& material) { return stage.showsReflectionOf(material); })) {
        QStringList notes;
        const QByteArray picture = encodePng(imageOf(*stage.panorama));
        stage.scene.environment.file = plan.writes.addUnderFreeName(
            folderOf(path) + '/' + plainImageName(environmentNameOf(stage, notes), picture), picture);
        if (!notes.isEmpty()) {
            plan.leftOut.push_back({.kind = ReportLine::LeftOut,
                                    .place = {path},
                                    .text = tr("The environment's picture holds nothing brighter than white.")});
        }
    }
    addCode(plan, write(stage, materials, pane));
    return plan;
}

} // namespace burnish
