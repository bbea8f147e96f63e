find_package(Qt6 REQUIRED COMPONENTS Test)
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS "")
find_package(Python3 REQUIRED)
include(skipped_on_windows.cmake)

burnish_precompile(burnish_test_pch LINKS Qt6::Test Qt6::Widgets
    HEADERS ${BURNISH_COMMON_HEADERS} <QImage> <QProcess> <QTemporaryDir> <QUndoStack>
        ${CMAKE_CURRENT_SOURCE_DIR}/support/qt_test.h <random>)

burnish_target(burnish_fuzz_targets FOLDER fuzz/targets PCH burnish_core_pch
    PUBLIC burnish_formats)

# This part of the support needs no file format, which keeps the build for ThreadSanitizer short.
set(runner_sources support/gl_spies.cpp support/own_display.cpp support/read_texture.cpp support/suite.cpp)
burnish_target(burnish_test_runner SOURCES ${runner_sources} PCH burnish_test_pch
    PUBLIC burnish_render PkgConfig::epoxy Qt6::Test Qt6::Widgets)

file(GLOB support_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} support/*.cpp)
list(REMOVE_ITEM support_sources ${runner_sources})
burnish_target(burnish_test_support SOURCES ${support_sources} PCH burnish_test_pch
    PUBLIC PkgConfig::libzip assimp::assimp burnish_document burnish_library burnish_lighting burnish_test_runner)
burnish_optimize_when_sanitized(burnish_test_support)
target_compile_definitions(burnish_test_support PRIVATE
    BURNISH_SOURCE_DIR="${PROJECT_SOURCE_DIR}" BURNISH_PROGRAM="$<TARGET_FILE:burnish>"
    BURNISH_REFUSING_DRIVER="$<TARGET_FILE:refusing_driver>")

add_library(refusing_driver MODULE refusing_driver/refusing_driver.cpp support/gl_spies.cpp)
target_link_libraries(refusing_driver PRIVATE burnish_options PkgConfig::epoxy)
set_target_properties(refusing_driver PROPERTIES COMPILE_WARNING_AS_ERROR "${BURNISH_WARNINGS_AS_ERRORS}")
burnish_lint_unit(refusing_driver refusing_driver/refusing_driver.cpp)

# add_suites(FOLDER LIBRARY...) makes FOLDER_tests, and a test of each *_test.cpp in it.
function(add_suites folder)
    burnish_target(${folder}_tests EXECUTABLE MOC FOLDER ${folder} PCH burnish_test_pch
        PRIVATE ${ARGN})
    # The suites only call and compare, so optimising them fully would cost more time than it saves.
    target_compile_options(${folder}_tests PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU>>:-Og>)
    # GCC takes each source of a unity build for a header, in which an unnamed namespace would be a mistake.
    target_compile_options(${folder}_tests PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
    file(GLOB_RECURSE suites CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    foreach(suite ${suites})
        cmake_path(GET suite STEM stem)
        string(REGEX REPLACE "_test$" "" name ${folder}/${stem})
        if(WIN32 AND DEFINED SKIPPED_ON_WINDOWS_${stem})
            add_test(NAME ${name} COMMAND ${CMAKE_COMMAND} -E echo "SKIP   : ${name}: ${SKIPPED_ON_WINDOWS_${stem}}")
            set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION SKIP)
        else()
            add_test(NAME ${name} COMMAND ${folder}_tests ${stem})
        endif()
        set_tests_properties(${name} PROPERTIES LABELS ${folder})
    endforeach()
endfunction()

add_suites(core burnish_test_support burnish_fuzz_targets)
add_suites(render burnish_test_support burnish_analysis)
add_suites(threads burnish_test_runner)
add_suites(app burnish_test_support)
add_suites(ui burnish_test_support burnish_ui)
add_test(NAME source/includes COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/check-includes ${PROJECT_SOURCE_DIR})
add_test(NAME source/portability COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/check-portability ${PROJECT_SOURCE_DIR})
if(NOT WIN32)
    add_test(NAME docs/fields
        COMMAND diff --unified ${PROJECT_SOURCE_DIR}/docs/fields.md ${PROJECT_BINARY_DIR}/packaging/fields.md)
endif()

# Each window test starts a display of its own. They take turns, since a software driver needs all the cores.
get_directory_property(window_tests TESTS)
list(FILTER window_tests INCLUDE REGEX "^ui/")
set_tests_properties(${window_tests} PROPERTIES RESOURCE_LOCK window)
# glibc overwrites freed memory, so that a use of it shows even inside the driver, where no sanitizer looks.
set_tests_properties(${window_tests} threads/render_thread PROPERTIES ENVIRONMENT MALLOC_PERTURB_=165)

# These compile hundreds of shaders for tiny pictures, so llvmpipe would spend most of their time on optimising those.
set_tests_properties(render/comparison render/copied_shader render/equation_on_gpu render/fixed_function render/probe
    render/user_shader PROPERTIES ENVIRONMENT GALLIVM_PERF=nopt)

set(program $<TARGET_FILE:burnish>)
if(WIN32 AND CMAKE_CROSSCOMPILING)
    set(program ${PROJECT_BINARY_DIR}/burnish-under-wine)
    # The checker runs outside Wine, where the drive Z: is the root.
    file(GENERATE OUTPUT ${program}
        CONTENT "#!/bin/bash\nset -o pipefail\nwine '$<TARGET_FILE:burnish>' \"$@\" | sed 's,\"Z:/,\"/,g'\n"
        FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
endif()
foreach(kind lighting import)
    add_test(NAME cases/${kind} COMMAND Python3::Interpreter cases/check ${program} cases/${kind}
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
endforeach()

add_executable(fuzzer EXCLUDE_FROM_ALL fuzz/fuzzer.cpp)
target_link_libraries(fuzzer PRIVATE burnish_fuzz_targets)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
burnish_lint_unit(fuzzer fuzz/fuzzer.cpp)
