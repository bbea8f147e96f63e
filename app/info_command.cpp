#include "app/adjusted_file.h"
#include "app/commands.h"
#include "app/terminal.h"
#include "core/formats/model_summary.h"

namespace burnish {

ExitStatus runInfo(const Request& request)
{
    const OpenedFile opened = openAdjusted(request);
    printResult(request.json ? summaryAsJson(opened) : summaryAsText(opened).toLocal8Bit());
    return Success;
}

} // namespace burnish
