# Makes the target stb_image: the system's library where there is one, and else the header, compiled here.

pkg_check_modules(stb QUIET IMPORTED_TARGET stb)
if(stb_FOUND)
    add_library(stb_image ALIAS PkgConfig::stb)
else()
    # conda-forge has the header only as a part of mlpack.
    find_path(STB_IMAGE_INCLUDE_DIR stb_image.h PATH_SUFFIXES stb mlpack/core/stb/bundled REQUIRED)
    file(CONFIGURE OUTPUT stb_image.c CONTENT "#define STB_IMAGE_IMPLEMENTATION\n#include <stb_image.h>\n")
    add_library(stb_image STATIC ${PROJECT_BINARY_DIR}/stb_image.c)
    target_include_directories(stb_image SYSTEM PUBLIC ${STB_IMAGE_INCLUDE_DIR})
endif()
