burnish_target(burnish EXECUTABLE FOLDER . PCH burnish_core_pch
    PRIVATE burnish_document burnish_explain burnish_export burnish_library burnish_render burnish_ui CLI11::CLI11)
target_compile_definitions(burnish PRIVATE BURNISH_VERSION="${PROJECT_VERSION}")
set_target_properties(burnish PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
