#include "app/adjusted_file.h"
#include "app/commands.h"
#include "app/terminal.h"
#include "app/writing.h"
#include "core/assets/commit.h"

namespace burnish {
ExitStatus runEdit(const Request& request)
{
    retryWhileChangedMeanwhile([&] {
        OpenedFile opened = openWithProgress(request.file, request);
        try {
            const SaveOutcome outcome = changeInPlace(opened, [&] { adjust(opened, request.adjustments); });
            printWarnings(opened.report);
            printWarnings(outcome.warnings);
            printResult(printable(outcome.summary).toLocal8Bit() + '\n');
        } catch (const ChangedMeanwhile&) {
            throw;
        } catch (const Error&) {
            printWarnings(opened.report); // The warnings may explain the error.
            throw;
        }
    });
    return Success;
}

} // namespace burnish
