# The suites that cannot hold on Windows, each with its reason. A single test says so with SKIP_ON_WINDOWS.
set(SKIPPED_ON_WINDOWS_import_process_test "It stops and watches the child through signals and /proc.")
set(SKIPPED_ON_WINDOWS_fixed_function_test "It takes its compatibility context from EGL.")
set(SKIPPED_ON_WINDOWS_fallback_test "It switches off Qt's OpenGL for X11.")
set(SKIPPED_ON_WINDOWS_unthreaded_test "It switches off Qt's threaded OpenGL for X11.")
set(SKIPPED_ON_WINDOWS_two_screens_test "It makes its screens with xrandr.")
set(SKIPPED_ON_WINDOWS_wayland_test "It needs a Wayland compositor.")
set(SKIPPED_ON_WINDOWS_schema_test "Its validator needs Python.")
