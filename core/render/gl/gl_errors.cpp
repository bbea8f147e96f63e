#include "core/render/gl/gl_errors.h"

#include "core/base/text.h"
#include "core/render/gl/driver_lock.h"

#include <epoxy/gl.h>

#include <atomic>

namespace burnish {
namespace {

std::atomic<std::size_t> errorCount = 0;

/// The driver's own words for the first error that has not been checked yet. It must have no destructor, which
/// MinGW would run after freeing it.
thread_local std::array<char, 1024> driverMessage{};

void GLAPIENTRY takeDebugMessage(GLenum source, GLenum type, GLuint /*id*/, GLenum /*severity*/, GLsizei /*length*/,
                                 const GLchar* message, const void* /*userData*/)
{
    // A shader's errors are reported with the compiler's log, and do not set OpenGL's error flag.
    if (type != GL_DEBUG_TYPE_ERROR || source == GL_DEBUG_SOURCE_SHADER_COMPILER) {
        qCDebug(openGlLog, "%s", message);
        return;
    }
    qCWarning(openGlLog, "%s", message);
    if (driverMessage.front() == '\0') {
        qstrncpy(driverMessage.data(), message, driverMessage.size());
        ++errorCount;
    }
}

QString causeOf(GLenum error)
{
    switch (error) {
    case GL_OUT_OF_MEMORY:
        return tr("it is out of memory");
    case GL_INVALID_VALUE:
        return tr("a size or another value is beyond its limits");
    default:
        return tr("it reports the OpenGL error 0x%1").arg(error, 4, 16, QChar('0'));
    }
}

} // namespace

const QLoggingCategory& openGlLog()
{
    static const QLoggingCategory category("burnish.opengl", QtWarningMsg);
    return category;
}

ContextLost::ContextLost() : Error(tr("The graphics driver was reset while Burnish was drawing.")) {}

void prepareNewContext()
{
    const auto* renderer = reinterpret_cast<const char*>(glGetString(GL_RENDERER));
    qCDebug(openGlLog, "A context of %s is ready.", renderer);
    DriverLock::noteDriver(renderer);
    constexpr int coreSince = 43;
    if (epoxy_gl_version() >= coreSince || epoxy_has_gl_extension("GL_KHR_debug")) {
        glDebugMessageCallback(takeDebugMessage, nullptr);
        glEnable(GL_DEBUG_OUTPUT);
        glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS); // So that a message comes on the thread that caused it.
    }
}

void checkOpenGlErrors(const QString& refused)
{
    const GLenum error = glGetError();
    const QString detail = QString::fromUtf8(driverMessage.data()).simplified();
    driverMessage.front() = '\0';
    if (error == GL_NO_ERROR) {
        return;
    }
    // A driver may keep a flag for each kind of error, and one that has lost its context may never clear them.
    constexpr int mostFlags = 8;
    for (int flag = 0; flag < mostFlags && glGetError() != GL_NO_ERROR; ++flag) {
    }
    if (error == GL_CONTEXT_LOST) {
        throw ContextLost();
    }
    const QString message = tr("The graphics driver refused %1, because %2.").arg(refused, causeOf(error));
    if (detail.isEmpty()) {
        qCWarning(openGlLog, "%s", qUtf8Printable(message));
        ++errorCount;
        throw Error(message);
    }
    throw Error(tr("%1 It says: %2").arg(message, detail));
}

void checkForContextLoss()
{
    // Searching the extensions takes a while, and all of a thread's contexts are of one driver.
    thread_local const bool canTell = epoxy_has_gl_extension("GL_ARB_robustness");
    if (canTell && glGetGraphicsResetStatusARB() != GL_NO_ERROR) {
        throw ContextLost();
    }
}

std::size_t takeOpenGlErrorCount()
{
    return errorCount.exchange(0);
}

} // namespace burnish
