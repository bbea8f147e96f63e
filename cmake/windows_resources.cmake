# Makes burnish_windows_resources: the manifest, the icon and the version that every program has on Windows.

enable_language(RC)
find_program(ICOTOOL icotool REQUIRED)

foreach(side 16 24 32 48 256)
    burnish_rasterize(${PROJECT_SOURCE_DIR}/resources/icons/burnish.svg ${side} ${PROJECT_BINARY_DIR}/burnish-${side}.png)
    list(APPEND pictures ${PROJECT_BINARY_DIR}/burnish-${side}.png)
endforeach()
add_custom_command(OUTPUT burnish.ico COMMAND ${ICOTOOL} --create --output burnish.ico ${pictures} DEPENDS ${pictures})

configure_file(packaging/windows/burnish.rc.in burnish.rc)
set_source_files_properties(${PROJECT_BINARY_DIR}/burnish.rc PROPERTIES
    OBJECT_DEPENDS "${PROJECT_BINARY_DIR}/burnish.ico;${PROJECT_SOURCE_DIR}/packaging/windows/burnish.manifest")
add_library(burnish_windows_resources OBJECT ${PROJECT_BINARY_DIR}/burnish.rc ${PROJECT_BINARY_DIR}/burnish.ico)
