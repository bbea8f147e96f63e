#include "core/render/gl/egl_context.h"
#include "tests/support/gl_hook.h"
#include "tests/support/suite.h"

#ifndef Q_OS_WIN
#define EGL_NO_X11
#include <epoxy/egl.h>
#endif

namespace burnish::test {

class DeviceChoiceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// Mesa's default draws in software, and its one device poses as another maker's GPU.
    static void aGpuIsPreferredToSoftwareUnlessThatIsAskedFor()
    {
        SKIP_ON_WINDOWS("Windows has no EGL, and picks the driver itself.");
#ifndef Q_OS_WIN
        const auto* software = reinterpret_cast<const GLubyte*>("llvmpipe");
        const GlHook<glGetString> name(
            [&](GLenum what) { return what == GL_RENDERER ? software : GlHook<glGetString>::real(what); });
        const auto platformWith = [](const char* extensions, const char* alwaysSoftware) {
            EGLenum last = 0;
            const GlHook<eglQueryDeviceStringEXT> pose(
                [&](EGLDeviceEXT /*device*/, EGLint /*what*/) { return extensions; });
            const GlHook<eglGetPlatformDisplayEXT> note([&](EGLenum platform, void* display, const EGLint* attributes) {
                return GlHook<eglGetPlatformDisplayEXT>::real(last = platform, display, attributes);
            });
            qputenv("LIBGL_ALWAYS_SOFTWARE", alwaysSoftware);
            const bool isMade = EglContext::create() != nullptr;
            return isMade ? static_cast<int>(last) : 0;
        };
        QCOMPARE(platformWith("EGL_NV_device_cuda", "0"), EGL_PLATFORM_DEVICE_EXT);
        QCOMPARE(platformWith("EGL_MESA_device_software", "0"), EGL_PLATFORM_SURFACELESS_MESA);
        QCOMPARE(platformWith("EGL_NV_device_cuda", "1"), EGL_PLATFORM_SURFACELESS_MESA);
#endif
    }
};

BURNISH_SUITE(DeviceChoiceTest);

} // namespace burnish::test

#include "device_choice_test.moc"
