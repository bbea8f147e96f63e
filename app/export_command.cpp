#include "app/adjusted_file.h"
#include "app/commands.h"
#include "app/terminal.h"
#include "app/writing.h"

namespace burnish {

ExitStatus runExport(const Request& request)
{
    const OpenedFile opened = openAdjusted(request);
    printWarnings(opened.report);
    const ExportOptions options{.material = request.adjustments.material ? std::optional(opened.stage.sampledMaterial)
                                                                         : std::nullopt,
                                .up = request.up};
    exportAndList(opened, request.output, options);
    return Success;
}

} // namespace burnish
