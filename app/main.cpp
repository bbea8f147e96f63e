#include "app/command_line.h"
#include "app/terminal.h"
#include "core/base/system.h"
#include "core/base/text.h"
#include "core/base/translation.h"
#include "core/formats/import_child.h"
#include "ui/shell/editor.h"

#include <QFileInfo>
#include <QGuiApplication>
#include <QLocale>
#include <QLoggingCategory>

#include <clocale>

namespace burnish {
namespace {

/// Qt aborts when it finds no display. This says what to do instead, and leaves out the noise that leads up to it.
void explainFailedStart(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message)
{
    static QString firstCause;
    firstCause = firstCause.isEmpty() && type == QtWarningMsg ? message.simplified() : firstCause;
    if (type == QtFatalMsg) {
        printFailure(
            tr("The editor needs a display, and none could be opened (%1). Start it from a desktop session, or "
               "set DISPLAY. Commands such as \"burnish render\" work without one.")
                .arg(firstCause.isEmpty() ? message.simplified() : firstCause));
        std::_Exit(Failure);
    }
}

std::unique_ptr<QCoreApplication> makeApplication(const Request& request, int& argc, char** argv)
{
    if (request.needsDisplay) {
        const QtMessageHandler usual = qInstallMessageHandler(explainFailedStart);
        std::unique_ptr<QCoreApplication> application = makeEditorApplication(argc, argv);
        qInstallMessageHandler(usual);
        return application;
    }
    // The commands need Qt's fonts and image formats, but no display.
#ifdef Q_OS_MACOS
    qputenv("QT_MAC_DISABLE_FOREGROUND_APPLICATION_TRANSFORM", "1"); // Keeps a command out of the Dock.
#elif !defined(Q_OS_WIN)
    // EGL gives them OpenGL here. On macOS and Windows, only Qt's native platform does.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
#endif
    QLoggingCategory::setFilterRules("*=false"); // Qt's asides would be taken for warnings about the file.
    return std::make_unique<QGuiApplication>(argc, argv);
}

/// The Linux bundle brings fonts for a system that has no Fontconfig. This must come before Qt first looks for a font.
void useBundledFontsIfNeeded()
{
    const QString folder = QFileInfo(QFileInfo("/proc/self/exe").symLinkTarget()).path();
    const QString bundled = folder + "/../share/burnish/fonts/fonts.conf";
    if (!qEnvironmentVariableIsSet("FONTCONFIG_FILE") && !QFileInfo::exists("/etc/fonts/fonts.conf") &&
        QFileInfo::exists(bundled)) {
        qputenv("FONTCONFIG_FILE", QFile::encodeName(bundled));
    }
}

ExitStatus run(int argc, char** argv)
try {
    loadTranslation(QLocale::system());
    runImportChildIfAsked(argc, argv);
    const std::optional<Request> request = parseCommandLine(argc, argv);
    if (!request) {
        return Success;
    }

    useBundledFontsIfNeeded();
    int argumentsForQt = 1;
    const std::unique_ptr<QCoreApplication> application = makeApplication(*request, argumentsForQt, argv);
    std::setlocale(LC_NUMERIC, "C"); // NOLINT(concurrency-mt-unsafe): Qt has just set it the same way.
    QCoreApplication::setApplicationVersion(BURNISH_VERSION);
    return request->command(*request);
} catch (const UsageError& error) {
    printFailure(error.message());
    printFailure(tr("Add --help to see how it is called."));
    system::alertIfUnheard(error.message());
    return WrongCall;
} catch (...) {
    printFailure(currentExceptionMessage());
    return Failure;
}

} // namespace
} // namespace burnish

int main(int argc, char** argv)
{
    const burnish::system::Console console;
    return burnish::run(argc, argv);
}
