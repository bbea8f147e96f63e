#include "app/commands.h"
#include "app/terminal.h"
#include "ui/editor.h"

namespace burnish {

ExitStatus runEditor(const Request& request)
{
    return showEditorUntilClosed({request.file, request.adjustments.panes, request.adjustments.layout}, printFailure)
               ? Success
               : Failure;
}

} // namespace burnish
