burnish_precompile(burnish_ui_pch LINKS Qt6::Widgets
    HEADERS ${BURNISH_COMMON_HEADERS} <QAbstractItemView> <QApplication> <QBoxLayout> <QLabel> <QMouseEvent> <QPainter>
        <QToolButton> <QUndoStack>)

burnish_target(burnish_ui MOC FOLDER . PCH burnish_ui_pch
    PUBLIC burnish_document burnish_analysis burnish_library burnish_render Qt6::OpenGLWidgets
    PRIVATE burnish_lighting)
# The window's time is spent in Qt and in core, so optimising its own code fully would only slow the build.
target_compile_options(burnish_ui PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU>>:-O1>)
if(TARGET Qt6::DBus AND UNIX AND NOT APPLE)
    target_link_libraries(burnish_ui PUBLIC Qt6::DBus)
    set(BURNISH_HAS_DBUS ON)
endif()
file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(burnish_ui icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})

# Without Qt SVG, the icons are drawn beforehand, at a size that divides into those of the usual screens.
if(TARGET Qt6::Svg)
    target_link_libraries(burnish_ui PRIVATE Qt6::Svg)
    set(BURNISH_HAS_SVG ON)
else()
    foreach(icon ${icons})
        cmake_path(GET icon STEM stem)
        burnish_rasterize(${icon} 192 ${CMAKE_CURRENT_BINARY_DIR}/${stem}.png)
        list(APPEND drawn_icons ${CMAKE_CURRENT_BINARY_DIR}/${stem}.png)
    endforeach()
    qt_add_resources(burnish_ui drawn_icons PREFIX /icons BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${drawn_icons})
endif()

# A header, since targets that share a precompiled one must have the same definitions.
file(CONFIGURE OUTPUT include/burnish_features.h 
    CONTENT "#pragma once\n#cmakedefine01 BURNISH_HAS_DBUS\n#cmakedefine01 BURNISH_HAS_SVG\n")
target_include_directories(burnish_ui SYSTEM PUBLIC ${CMAKE_CURRENT_BINARY_DIR}/include)
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(burnish_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
