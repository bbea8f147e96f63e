#pragma once

#include <QtGlobal>

#include <memory>

namespace burnish {

/// An OpenGL context from EGL, which needs no display server. It starts out current on the thread that makes it.
class EglContext {
public:
    enum class Profile { Core33, Compatibility };

    /// Null where EGL is absent or has no such context.
    static std::unique_ptr<EglContext> create(Profile profile = Profile::Core33);

    EglContext(void* display, void* context) : m_display(display), m_context(context) {}
    ~EglContext();
    Q_DISABLE_COPY_MOVE(EglContext)

    bool makeCurrent() const;
    void doneCurrent() const;

private:
    void* m_display;
    void* m_context;
};

} // namespace burnish
