# One target for each layer, so that a dependency against the flow of data does not link.
burnish_precompile(burnish_core_pch HEADERS ${BURNISH_COMMON_HEADERS})

burnish_target(burnish_base FOLDER base PCH burnish_core_pch
    PUBLIC Threads::Threads)

burnish_target(burnish_scene FOLDER scene PCH burnish_core_pch
    PUBLIC burnish_base)

burnish_target(burnish_lighting FOLDER lighting PCH burnish_core_pch
    PUBLIC burnish_scene)
burnish_optimize_when_sanitized(burnish_lighting)
file(GLOB shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*)
qt_add_resources(burnish_lighting shaders PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${shaders})

burnish_target(burnish_mesh FOLDER mesh PCH burnish_core_pch
    PUBLIC burnish_base
    PRIVATE meshoptimizer::meshoptimizer)
burnish_optimize_when_sanitized(burnish_mesh)

burnish_target(burnish_stage FOLDER stage PCH burnish_core_pch
    PUBLIC burnish_mesh burnish_scene Qt6::Gui)

burnish_target(burnish_edit FOLDER edit PCH burnish_core_pch
    PUBLIC burnish_stage)

burnish_target(burnish_assets FOLDER assets PCH burnish_core_pch
    PUBLIC burnish_stage
    PRIVATE burnish_lighting PkgConfig::webp stb_image)
file(GLOB user_shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/user-shaders/*)
qt_add_resources(burnish_assets user_shaders PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${user_shaders})

# libzip must come before Assimp, whose version 6 exports a zip_open and a zip_close of its own.
burnish_target(burnish_formats FOLDER formats PCH burnish_core_pch
    PUBLIC burnish_assets burnish_edit
    PRIVATE burnish_lighting PkgConfig::libzip assimp::assimp draco::draco FastFloat::fast_float
        meshoptimizer::meshoptimizer nlohmann_json::nlohmann_json pugixml::pugixml)
file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*)
qt_add_resources(burnish_formats examples PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${examples})

burnish_target(burnish_library FOLDER library PCH burnish_core_pch
    PUBLIC burnish_formats)
file(GLOB library CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/presets.json ${PROJECT_SOURCE_DIR}/resources/rigs/*)
qt_add_resources(burnish_library library PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${library})

burnish_target(burnish_render FOLDER render PCH burnish_core_pch
    PUBLIC burnish_lighting burnish_stage
    PRIVATE PkgConfig::epoxy)

burnish_target(burnish_analysis FOLDER analysis PCH burnish_core_pch
    PUBLIC burnish_assets burnish_lighting burnish_render
    PRIVATE burnish_formats)

burnish_target(burnish_checks FOLDER checks PCH burnish_core_pch
    PUBLIC burnish_formats
    PRIVATE burnish_lighting)

burnish_target(burnish_document MOC FOLDER document PCH burnish_core_pch
    PUBLIC burnish_checks)
