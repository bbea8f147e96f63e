#include "core/render/gl/egl_context.h"

#if __has_include(<epoxy/egl.h>)

#include "core/render/gl/driver_names.h"
#include "core/render/gl/gl_errors.h"

#include <QByteArrayList>

#define EGL_NO_X11
#include <epoxy/egl.h>

#include <array>
#include <vector>

namespace burnish {
namespace {

/// Each of EGL's devices that is hardware, or each that is not.
std::vector<EGLDisplay> displaysOfDevices(bool ofHardware)
{
    std::vector<EGLDisplay> displays;
    std::array<EGLDeviceEXT, 8> devices{};
    EGLint count = 0;
    if (epoxy_has_egl_extension(EGL_NO_DISPLAY, "EGL_EXT_platform_device") &&
        eglQueryDevicesEXT(devices.size(), devices.data(), &count) == EGL_TRUE) {
        for (EGLint i = 0; i < count; ++i) {
            if (QByteArray(eglQueryDeviceStringEXT(devices[i], EGL_EXTENSIONS)).contains("EGL_MESA_device_software") !=
                ofHardware) {
                displays.push_back(eglGetPlatformDisplayEXT(EGL_PLATFORM_DEVICE_EXT, devices[i], nullptr));
            }
        }
    }
    return displays;
}

/// On the first of the displays that has one. It is current.
std::unique_ptr<EglContext> contextOn(const std::vector<EGLDisplay>& displays, EglContext::Profile profile)
{
    static constexpr std::array<EGLint, 7> core33{
        EGL_CONTEXT_MAJOR_VERSION,           3,       EGL_CONTEXT_MINOR_VERSION, 3, EGL_CONTEXT_OPENGL_PROFILE_MASK,
        EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT, EGL_NONE};
    for (EGLDisplay display : displays) {
        if (eglInitialize(display, nullptr, nullptr) != EGL_TRUE || eglBindAPI(EGL_OPENGL_API) != EGL_TRUE) {
            continue;
        }
        EGLContext handle = eglCreateContext(display, nullptr, EGL_NO_CONTEXT,
                                             profile == EglContext::Profile::Core33 ? core33.data() : nullptr);
        if (handle != EGL_NO_CONTEXT) {
            if (auto context = std::make_unique<EglContext>(display, handle); context->makeCurrent()) {
                return context;
            }
        }
    }
    return nullptr;
}

} // namespace

/// Mesa's platform without surfaces comes first, since it follows Mesa's own settings. It draws in software where the
/// GPU has another maker's driver, and that driver offers the GPU as a device.
std::unique_ptr<EglContext> EglContext::create(Profile profile)
{
    if (!epoxy_has_egl()) {
        return nullptr;
    }
    std::unique_ptr<EglContext> context;
    if (epoxy_has_egl_extension(EGL_NO_DISPLAY, "EGL_MESA_platform_surfaceless")) {
        context = contextOn({eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr)}, profile);
    }
    const bool wantsSoftware = !QByteArrayList{"", "0", "false"}.contains(qgetenv("LIBGL_ALWAYS_SOFTWARE"));
    if (!context || (!wantsSoftware && isSoftwareDriver(reinterpret_cast<const char*>(glGetString(GL_RENDERER))))) {
        if (std::unique_ptr<EglContext> onHardware = contextOn(displaysOfDevices(true), profile)) {
            context = std::move(onHardware);
        }
    }
    context = context ? std::move(context) : contextOn(displaysOfDevices(false), profile);
    if (!context || !context->makeCurrent()) {
        return nullptr;
    }
    prepareNewContext();
    return context;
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
