#include "core/formats/code/code_format.h"

#include "core/assets/files.h"
#include "core/formats/code/code.h"

namespace burnish {
namespace {

QStringList codeExtensions()
{
    QStringList extensions;
    std::ranges::transform(codeKinds(), std::back_inserter(extensions), &CodeKind::extension);
    extensions.removeDuplicates();
    return extensions;
}

/// Of two kinds with one extension, it is the one for the pane's renderer, and else the first.
const CodeKind& kindFor(const QString& extension, const Pane& pane)
{
    return *std::ranges::max_element(codeKinds(), {}, [&](const CodeKind& kind) {
        return std::pair(kind.extension == extension, kind.convention == pane.convention);
    });
}

class CodeFormat : public Format {
public:
    CodeFormat() : Format({.extensions = codeExtensions(), .opens = false, .hasOneMaterial = true, .exports = true}) {}

    ExportPlan planExport(const OpenedFile& file, const QString& path, const ExportOptions& options) const override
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
};

} // namespace

const Format& codeFormat()
{
    static const CodeFormat format;
    return format;
}

} // namespace burnish
