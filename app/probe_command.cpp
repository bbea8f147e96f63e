#include "app/adjusted_file.h"
#include "app/commands.h"
#include "app/terminal.h"
#include "core/analysis/probe_report.h"
#include "core/base/text.h"
#include "core/render/gl/headless_context.h"

namespace burnish {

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

} // namespace burnish
