#pragma once

#include <QProcess>
#include <QTemporaryDir>

namespace burnish::test {

/// A display server that lives as long as this does, and ends with the process however that ends. Make it before the
/// application, which it points at itself. If the server cannot start, so does the test end: the user's own display is
/// never used.
class OwnDisplay {
public:
    enum class Kind { X11, Wayland };

    explicit OwnDisplay(Kind kind = Kind::X11);
    ~OwnDisplay();
    Q_DISABLE_COPY_MOVE(OwnDisplay)

private:
    void startXvfb();
    void startWeston();
    void start(const QString& program, const QStringList& arguments);
    [[noreturn]] void giveUp();

    QTemporaryDir m_runtimeFolder;
    QProcess m_server;
};

} // namespace burnish::test
