# One target for each layer, so that a dependency against the flow of data does not link.
burnish_precompile(burnish_core_pch HEADERS ${BURNISH_COMMON_HEADERS})

burnish_target(burnish_base FOLDER base PCH burnish_core_pch
    PUBLIC Threads::Threads)

burnish_target(burnish_scene FOLDER scene PCH burnish_core_pch
    PUBLIC burnish_base)

burnish_target(burnish_lighting FOLDER lighting PCH burnish_core_pch
    PUBLIC burnish_scene)
file(GLOB shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*)
qt_add_resources(burnish_lighting shaders PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${shaders})

burnish_target(burnish_mesh FOLDER mesh PCH burnish_core_pch
    PUBLIC burnish_base
    PRIVATE meshoptimizer::meshoptimizer)

burnish_target(burnish_stage FOLDER stage PCH burnish_core_pch
    PUBLIC burnish_mesh burnish_scene Qt6::Gui)

burnish_target(burnish_io FOLDER io PCH burnish_core_pch
    PUBLIC burnish_stage
    PRIVATE burnish_lighting assimp::assimp FastFloat::fast_float nlohmann_json::nlohmann_json stb_image)
file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*)
qt_add_resources(burnish_io examples PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${examples})

burnish_target(burnish_export FOLDER export PCH burnish_core_pch
    PUBLIC burnish_io
    PRIVATE burnish_lighting meshoptimizer::meshoptimizer)

burnish_target(burnish_library FOLDER library PCH burnish_core_pch
    PUBLIC burnish_io)
file(GLOB library CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/presets.json ${PROJECT_SOURCE_DIR}/resources/rigs/*)
qt_add_resources(burnish_library library PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${library})

burnish_target(burnish_render FOLDER render PCH burnish_core_pch
    PUBLIC burnish_stage
    PRIVATE burnish_lighting PkgConfig::epoxy)

burnish_target(burnish_explain FOLDER explain PCH burnish_core_pch
    PUBLIC burnish_lighting burnish_render
    PRIVATE burnish_io)

burnish_target(burnish_document MOC FOLDER document PCH burnish_core_pch
    PUBLIC burnish_io)
