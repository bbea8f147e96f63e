# Debian has zlib itself for MinGW, but not the minizip that comes with its source, and which Assimp needs.
cmake_minimum_required(VERSION 3.25)
project(minizip C)

find_package(ZLIB REQUIRED)
set(folder ${SOURCE}/contrib/minizip)
add_library(minizip STATIC ${folder}/ioapi.c ${folder}/unzip.c)
target_link_libraries(minizip PRIVATE ZLIB::ZLIB)

file(CONFIGURE OUTPUT minizip.pc CONTENT [[
Name: minizip
Description: Reads ZIP archives
Version: 1.1
Libs: -lminizip -lz
Cflags: -I${CMAKE_INSTALL_PREFIX}/include/minizip
]])
install(TARGETS minizip)
install(FILES ${folder}/ioapi.h ${folder}/unzip.h DESTINATION include/minizip)
install(FILES ${PROJECT_BINARY_DIR}/minizip.pc DESTINATION lib/pkgconfig)
