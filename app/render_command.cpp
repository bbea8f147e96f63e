#include "app/adjusted_file.h"
#include "app/commands.h"
#include "app/terminal.h"
#include "core/base/text.h"
#include "core/formats/export.h"
#include "core/render/gl/headless_context.h"

#include <future>

namespace burnish {

ExitStatus runRender(const Request& request)
{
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
    const QImage picture = renderPicture(*renderer, opened.stage, options, meter.progress());
    renderer.reset(); // The renderer's buffers would add to the peak of encoding.
    printWarnings(exportPicture(opened, request.output, picture));
    return Success;
}

} // namespace burnish
