file(GLOB commands CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
list(REMOVE_ITEM commands main.cpp)
burnish_target(burnish_commands SOURCES ${commands} PCH burnish_core_pch
    PUBLIC burnish_document burnish_analysis burnish_library burnish_render burnish_ui
    PRIVATE CLI11::CLI11)
target_compile_definitions(burnish_commands PUBLIC BURNISH_VERSION="${PROJECT_VERSION}")

burnish_target(burnish EXECUTABLE SOURCES main.cpp PCH burnish_core_pch
    PRIVATE burnish_commands)
set_target_properties(burnish PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# On Windows a program either has a console or has none, so a double click gets the same one linked the other way.
if(WIN32)
    burnish_target(burnish-editor EXECUTABLE SOURCES main.cpp PCH burnish_core_pch
        PRIVATE burnish_commands)
    set_target_properties(burnish-editor PROPERTIES
        RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} WIN32_EXECUTABLE ON qt_no_entrypoint ON)
endif()
