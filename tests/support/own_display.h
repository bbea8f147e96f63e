#pragma once

#include <QTemporaryDir>

#include <functional>

namespace burnish::test {

/// A display server that lives as long as this does, and ends with the process however that ends. Make it before the
/// application, which it points at itself. If the server cannot start, so does the test end: the user's own display is
/// never used. Windows has only the one desktop, so there this does nothing.
class OwnDisplay {
public:
    enum class Kind { X11, Wayland };

    explicit OwnDisplay(Kind kind = Kind::X11);
    ~OwnDisplay();
    Q_DISABLE_COPY_MOVE(OwnDisplay)

private:
    void startXvfb();
    void startWeston();

    /// Returns once the server is ready.
    void start(QByteArrayList command, const std::function<bool()>& isReady);

    QTemporaryDir m_runtimeFolder;
    int m_server = 0;
};

} // namespace burnish::test
