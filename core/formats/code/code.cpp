#include "core/formats/code/code.h"

#include "core/base/text.h"

namespace burnish {
namespace {

/// Of two kinds with one extension, the one for the pane's renderer is chosen, and else the first.
const CodeKind& kindFor(const QString& extension, const Pane& pane)
{
    return *std::ranges::max_element(codeKinds(), {}, [&](const CodeKind& kind) {
        return std::pair(kind.extension == extension, kind.convention == pane.convention);
    });
}

} // namespace

const std::vector<CodeKind>& codeKinds()
{
    static const std::vector<CodeKind> kinds{{tr("GLSL Shader"), "glsl", {}, glslCode},
                                             {tr("OpenGL Calls"), "c", "opengl", openGlCode},
                                             {tr("three.js Material"), "js", "threejs", threeJsCode},
                                             {tr("Babylon.js Material"), "js", "babylon", babylonCode},
                                             {tr("VTK or PyVista Property"), "py", "vtk", vtkCode},
                                             {tr("MuJoCo Material"), "xml", "mujoco", mujocoCode}};
    return kinds;
}

QStringList codeExtensions()
{
    QStringList extensions;
    std::ranges::transform(codeKinds(), std::back_inserter(extensions), &CodeKind::extension);
    extensions.removeDuplicates();
    return extensions;
}

ExportPlan exportCode(const OpenedFile& file, const QString& path, const ExportOptions& options)
{
    const Stage& stage = file.stage;
    const Pane& pane = stage.scene.panes.at(options.pane);
    const Code code =
        kindFor(extensionOf(path), pane).write(stage, stage.materials[options.material.value_or(0)], pane);
    ExportPlan plan{{path}};
    plan.writes.replace(path, code.text);
    for (const QString& text : code.leftOut) {
        plan.leftOut.push_back({.kind = ReportLine::LeftOut, .place = {path}, .text = text});
    }
    return plan;
}

} // namespace burnish
