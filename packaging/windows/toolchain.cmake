# Builds for 64-bit Windows with Debian's MinGW. BURNISH_WINDOWS_PREFIX is where build-libraries installs.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc-posix)
set(CMAKE_CXX_COMPILER x86_64-w64-mingw32-g++-posix)
set(CMAKE_RC_COMPILER x86_64-w64-mingw32-windres)

# MinGW's GCC 12 trusts an inline function to spare the registers that its own copy spares, although the linker may keep
# another file's copy.
set(CMAKE_CXX_FLAGS_INIT -fno-ipa-ra)

set(CMAKE_FIND_ROOT_PATH $ENV{BURNISH_WINDOWS_PREFIX} /usr/x86_64-w64-mingw32)
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
set(ENV{PKG_CONFIG_LIBDIR} $ENV{BURNISH_WINDOWS_PREFIX}/lib/pkgconfig:$ENV{BURNISH_WINDOWS_PREFIX}/share/pkgconfig)

# Assimp links minizip by its bare name, and hands that on to all that links Assimp.
foreach(kind EXE MODULE SHARED)
    set(CMAKE_${kind}_LINKER_FLAGS_INIT "-L\"$ENV{BURNISH_WINDOWS_PREFIX}/lib\"")
endforeach()

# Qt's moc and rcc are the system's, which are of the same version.
set(QT_HOST_PATH /usr CACHE PATH "")
set(QT_HOST_PATH_CMAKE_DIR /usr/lib/x86_64-linux-gnu/cmake CACHE PATH "")
