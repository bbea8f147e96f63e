#pragma once

#include "core/library/light_rigs.h"
#include "core/scene/scene.h"
#include "ui/viewport/presenter_kind.h"

#include <memory>

class QCoreApplication;

namespace burnish {

/// Whether the work that a crash has left is offered back.
enum class Recovery { Skipped, Offered };

/// What the editor starts with.
struct EditorStart {
    QString file; ///< Empty for the material ball.
    std::vector<Pane> panes;
    std::optional<Layout> layout;
    Recovery recovery = Recovery::Skipped;
    std::optional<PresenterKind> presenter; ///< The presenter is remembered, as a choice in the menu is.
    std::optional<Importer> importer;
    std::optional<LightRig> rig;
    std::optional<ColorRule> colorRule;
};

/// The application object, with the name and the look that the editor needs. `argc` must outlive it.
std::unique_ptr<QCoreApplication> makeEditorApplication(int& argc, char** argv);

/// `echo` is given each failure that the user is shown. Returns false at once if there is no OpenGL 3.3.
bool showEditorUntilClosed(const EditorStart& start, void (*echo)(const QString&));

} // namespace burnish
