#include "app/adjusted_file.h"
#include "app/commands.h"
#include "app/terminal.h"
#include "core/base/text.h"
#include "core/formats/export.h"

namespace burnish {

ExitStatus runExport(const Request& request)
{
    const OpenedFile opened = openAdjusted(request);
    printWarnings(opened.report);
    const ExportOptions options{.material = request.adjustments.material ? std::optional(opened.stage.sampledMaterial)
                                                                         : std::nullopt,
                                .up = request.up};
    const ExportPlan exported = exportFile(opened, request.output, options);
    printWarnings(exported.leftOut);
    for (const QString& path : exported.files) {
        printResult(printable(path).toLocal8Bit() + '\n');
    }
    return Success;
}

} // namespace burnish
