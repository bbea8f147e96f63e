#include "ui/shell/editor.h"

#include "core/base/error.h"
#include "core/base/system.h"
#include "core/base/translation.h"
#include "core/render/gl/headless_context.h"
#include "ui/common/focus_ring.h"
#include "ui/common/look.h"
#include "ui/common/messages.h"
#include "ui/common/settings_portal.h"
#include "ui/common/theme.h"
#include "ui/shell/main_window.h"
#include "ui/viewport/presenter_host.h"

#include <QApplication>
#include <QOffscreenSurface>
#include <QPixmapCache>
#include <QSurfaceFormat>

namespace burnish {

std::unique_ptr<QCoreApplication> makeEditorApplication(int& argc, char** argv)
{
    QSurfaceFormat::setDefaultFormat(openGlFormat());
    auto application = std::make_unique<QApplication>(argc, argv);
    installTranslators(QLocale::system());
    QApplication::setApplicationName("burnish");
    QApplication::setApplicationDisplayName("Burnish");
    QApplication::setDesktopFileName("burnish");
    QApplication::setOrganizationName("burnish");
    QApplication::setWindowIcon(namedIcon("burnish"));
    // The style caches what it draws for each new editor of a field, and would fill 10 MB with those that are gone.
    constexpr int cacheKilobytes = 2048;
    QPixmapCache::setCacheLimit(cacheKilobytes);
    new FocusRing(*application);
    [[maybe_unused]] auto* theme = new Theme(application.get());
#if BURNISH_HAS_DBUS
    if (qEnvironmentVariableIsSet("DBUS_SESSION_BUS_ADDRESS")) { // Asking for a bus that is not there would start one.
        new SettingsPortal(QDBusConnection::sessionBus(), *theme);
    }
#endif
    return application;
}

bool showEditorUntilClosed(const EditorStart& start, void (*echo)(const QString&))
{
    try {
        const std::unique_ptr<QOffscreenSurface> surface = offscreenSurface();
        const HeadlessContext trial(*surface);
    } catch (const Error& error) {
        echo(error.message());
        if (!system::standardErrorIsTerminal()) {
            showFailure(nullptr, error.message());
        }
        return false;
    }
    if (start.presenter) {
        PresenterHost::remember(*start.presenter);
    }
    MainWindow window(start);
    QObject::connect(&window, &MainWindow::failureShown, echo);
    window.show();
    QApplication::exec();
    return true;
}

} // namespace burnish
