# CPack's settings for the Debian package.

set(BURNISH_MAINTAINER "The Burnish authors <burnish@example.org>" CACHE STRING "Whom the Debian package names")

# dpkg-shlibdeps finds the linked libraries. What is loaded while the program runs is in the list's "run" lines.
set(package_list ${PROJECT_SOURCE_DIR}/packaging/debian-packages.txt)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${package_list})
file(STRINGS ${package_list} loaded REGEX "^run ")
list(TRANSFORM loaded REPLACE "^run +" "")
string(REGEX REPLACE "[ ;]+" ", " CPACK_DEBIAN_PACKAGE_DEPENDS "${loaded}")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME burnish)
set(CPACK_PACKAGE_CONTACT ${BURNISH_MAINTAINER})
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "editor for Phong and Blinn-Phong materials")
set(CPACK_PACKAGE_DESCRIPTION
"Burnish opens a 3D model, lets you edit its materials and lights, and shows
it side by side as OpenGL, three.js, VTK and other renderers would draw it.
Saving changes just the edited values of an MTL, COLLADA or glTF file.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/policy.cmake)
include(CPack)
