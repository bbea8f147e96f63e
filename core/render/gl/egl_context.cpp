#include "core/render/gl/egl_context.h"

#if __has_include(<epoxy/egl.h>)

#include "core/render/gl/gl_errors.h"

#define EGL_NO_X11
#include <epoxy/egl.h>

#include <array>
#include <vector>

namespace burnish {
namespace {

/// Mesa's platform without surfaces first, then each device, which is how other drivers offer the same.
std::vector<EGLDisplay> headlessDisplays()
{
    std::vector<EGLDisplay> displays;
    if (epoxy_has_egl_extension(EGL_NO_DISPLAY, "EGL_MESA_platform_surfaceless")) {
        displays.push_back(eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr));
    }
    std::array<EGLDeviceEXT, 8> devices{};
    EGLint count = 0;
    if (epoxy_has_egl_extension(EGL_NO_DISPLAY, "EGL_EXT_platform_device") &&
        eglQueryDevicesEXT(devices.size(), devices.data(), &count) == EGL_TRUE) {
        for (EGLint i = 0; i < count; ++i) {
            displays.push_back(eglGetPlatformDisplayEXT(EGL_PLATFORM_DEVICE_EXT, devices[i], nullptr));
        }
    }
    return displays;
}

} // namespace

std::unique_ptr<EglContext> EglContext::create(Profile profile)
{
    if (!epoxy_has_egl()) {
        return nullptr;
    }
    static constexpr std::array<EGLint, 7> core33{
        EGL_CONTEXT_MAJOR_VERSION,           3,       EGL_CONTEXT_MINOR_VERSION, 3, EGL_CONTEXT_OPENGL_PROFILE_MASK,
        EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT, EGL_NONE};
    for (EGLDisplay display : headlessDisplays()) {
        if (eglInitialize(display, nullptr, nullptr) != EGL_TRUE || eglBindAPI(EGL_OPENGL_API) != EGL_TRUE) {
            continue;
        }
        EGLContext handle =
            eglCreateContext(display, nullptr, EGL_NO_CONTEXT, profile == Profile::Core33 ? core33.data() : nullptr);
        if (handle != EGL_NO_CONTEXT) {
            if (auto context = std::make_unique<EglContext>(display, handle); context->makeCurrent()) {
                prepareNewContext();
                return context;
            }
        }
    }
    return nullptr;
}

EglContext::~EglContext()
{
    doneCurrent();
    eglDestroyContext(m_display, m_context);
}

bool EglContext::makeCurrent() const
{
    return eglBindAPI(EGL_OPENGL_API) == EGL_TRUE &&
           eglMakeCurrent(m_display, EGL_NO_SURFACE, EGL_NO_SURFACE, m_context) == EGL_TRUE;
}

void EglContext::doneCurrent() const
{
    if (eglGetCurrentContext() == m_context) {
        eglMakeCurrent(m_display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    }
}

} // namespace burnish

#else

namespace burnish {

std::unique_ptr<EglContext> EglContext::create(Profile /*profile*/)
{
    return nullptr;
}

EglContext::~EglContext() = default;

bool EglContext::makeCurrent() const
{
    return false;
}

void EglContext::doneCurrent() const {}

} // namespace burnish

#endif
