#include "app/adjusted_file.h"
#include "app/commands.h"
#include "app/terminal.h"
#include "core/formats/model_summary.h"

namespace burnish {

ExitStatus runInfo(const Request& request)
{
    const OpenedFile opened = openAdjusted(request);
    const Mesh& mesh = opened.stage.model->mesh;
    const std::vector<NamedRegion> parts =
        request.listsPieces ? namedPieces(mesh, findPieces(mesh, {})) : namedParts(mesh);
    printResult(request.json ? summaryAsJson(opened, parts) : summaryAsText(opened, parts).toLocal8Bit());
    return Success;
}

} // namespace burnish
