#include "app/commands.h"
#include "app/terminal.h"
#include "ui/shell/editor.h"

namespace burnish {

ExitStatus runEditor(const Request& request)
{
    const EditorStart start{request.file,      request.adjustments.panes, request.adjustments.layout,
                            Recovery::Offered, request.presenter,         request.importer};
    return showEditorUntilClosed(start, printFailure) ? Success : Failure;
}

} // namespace burnish
