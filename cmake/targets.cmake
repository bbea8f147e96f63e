# The settings that all of Burnish's targets share.

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Without this sloppiness, ccache refuses every file that uses a precompiled header.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
endif()

add_library(burnish_options INTERFACE)
target_include_directories(burnish_options INTERFACE ${PROJECT_SOURCE_DIR})
target_compile_definitions(burnish_options INTERFACE QT_NO_KEYWORDS)
target_link_libraries(burnish_options INTERFACE Qt6::Core glm::glm)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # Designated initialisers leave members at their defaults on purpose.
    target_compile_options(burnish_options INTERFACE
        -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wno-missing-field-initializers)
endif()

if(MINGW)
    # A batch of sources has more sections than the usual object format can count.
    target_compile_options(burnish_options INTERFACE -Wa,-mbig-obj)
endif()

if(BURNISH_SANITIZE)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
endif()

# burnish_precompile(NAME HEADERS header... [LINKS library...]) makes a precompiled header for targets to share.
function(burnish_precompile name)
    cmake_parse_arguments(ARG "" "" "HEADERS;LINKS" ${ARGN})
    file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
    add_library(${name} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
    target_link_libraries(${name} PRIVATE burnish_options ${ARG_LINKS})
    target_precompile_headers(${name} PRIVATE ${ARG_HEADERS})
endfunction()

# burnish_target(NAME [EXECUTABLE] [MOC] FOLDER folder|SOURCES file... PCH name [PUBLIC library...] [PRIVATE ...])
# makes a target of all the sources in and below its folder, or of those named.
function(burnish_target name)
    cmake_parse_arguments(ARG "EXECUTABLE;MOC" "FOLDER;PCH" "SOURCES;PUBLIC;PRIVATE" ${ARGN})
    set(sources ${ARG_SOURCES})
    if(ARG_FOLDER)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${ARG_FOLDER}/*.cpp)
    endif()
    if(ARG_EXECUTABLE)
        add_executable(${name} ${sources} $<$<BOOL:${WIN32}>:$<TARGET_OBJECTS:burnish_windows_resources>>)
    else()
        add_library(${name} STATIC ${sources})
    endif()
    target_link_libraries(${name} PUBLIC burnish_options ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
    target_precompile_headers(${name} REUSE_FROM ${ARG_PCH})
    set_target_properties(${name} PROPERTIES
        AUTOMOC ${ARG_MOC} AUTOGEN_ORIGIN_DEPENDS OFF COMPILE_WARNING_AS_ERROR "${BURNISH_WARNINGS_AS_ERRORS}"
        UNITY_BUILD ${BURNISH_UNITY_BUILD} UNITY_BUILD_BATCH_SIZE 12)
    burnish_lint_unit(${name} ${sources})
endfunction()

# burnish_rasterize(SVG SIDE PNG) draws a picture at build time, for where Qt cannot or Windows needs pixels.
function(burnish_rasterize svg side png)
    find_program(RSVG_CONVERT rsvg-convert REQUIRED)
    add_custom_command(OUTPUT ${png} COMMAND ${RSVG_CONVERT} -w ${side} -h ${side} -o ${png} ${svg} DEPENDS ${svg})
endfunction()

# Instrumented code takes three times as long to optimise, so the sanitize preset does that only for heavy arithmetic.
function(burnish_optimize_when_sanitized name)
    if(BURNISH_SANITIZE)
        target_compile_options(${name} PRIVATE -O1)
        set_target_properties(${name} PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
    endif()
endfunction()

# What clang-tidy needs to have been generated.
add_custom_target(lint_inputs)

# Small targets that clang-tidy reads together.
foreach(name base scene lighting mesh stage edit assets library analysis checks document)
    set(BURNISH_LINT_UNIT_OF_burnish_${name} core)
endforeach()
foreach(name burnish_test_runner burnish_test_support burnish_fuzz_targets fuzzer)
    set(BURNISH_LINT_UNIT_OF_${name} test_support)
endforeach()
file(REMOVE_RECURSE ${PROJECT_BINARY_DIR}/lint)

# clang-tidy spends most of its time in Qt's headers, so it reads each target as one file. That file is never built,
# only listed in compile_commands.json. Clang's analyser follows included sources if it is named UnifiedSource.
function(burnish_lint_unit name)
    set(unit ${name})
    if(BURNISH_LINT_UNIT_OF_${name})
        set(unit ${BURNISH_LINT_UNIT_OF_${name}})
    endif()
    set(file ${PROJECT_BINARY_DIR}/lint/UnifiedSource-${unit}.cpp)
    foreach(source ${ARGN})
        file(APPEND ${file} "#include \"${CMAKE_CURRENT_SOURCE_DIR}/${source}\" // NOLINT(*-suspicious-include)\n")
    endforeach()
    if(NOT TARGET ${unit}_lint)
        add_library(${unit}_lint OBJECT EXCLUDE_FROM_ALL ${file})
    endif()
    target_link_libraries(${unit}_lint PRIVATE $<TARGET_PROPERTY:${name},LINK_LIBRARIES>)
    target_compile_definitions(${unit}_lint PRIVATE $<TARGET_PROPERTY:${name},COMPILE_DEFINITIONS>)
    target_include_directories(${unit}_lint SYSTEM PRIVATE
        ${CMAKE_CURRENT_BINARY_DIR}/${name}_autogen/include ${CMAKE_CURRENT_BINARY_DIR}/include)
    if(ARG_MOC)
        add_dependencies(lint_inputs ${name}_autogen)
    endif()
endfunction()

# Qt's per-module macros are left out so that targets with different modules can share a precompiled header.
foreach(module DBus Gui OpenGL OpenGLWidgets Svg Widgets)
    if(TARGET Qt6::${module})
        set_target_properties(Qt6::${module} PROPERTIES INTERFACE_COMPILE_DEFINITIONS "")
    endif()
endforeach()

set(BURNISH_COMMON_HEADERS
    <QDir> <QHash> <QMap> <QObject> <QString> <QStringList> <glm/glm.hpp>
    <algorithm> <array> <functional> <map> <memory> <optional> <span> <variant> <vector>)
