find_package(Qt6 REQUIRED COMPONENTS Test)
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS "")
find_package(Python3 REQUIRED)
find_program(XVFB_RUN xvfb-run)

burnish_precompile(burnish_test_pch LINKS Qt6::Test Qt6::Widgets
    HEADERS ${BURNISH_COMMON_HEADERS} <QImage> <QProcess> <QTemporaryDir> <QUndoStack>
        ${CMAKE_CURRENT_SOURCE_DIR}/support/qt_test.h <random>)

burnish_target(burnish_fuzz_targets FOLDER fuzz/targets PCH burnish_core_pch
    PUBLIC burnish_io)

burnish_target(burnish_test_support FOLDER support PCH burnish_test_pch
    PUBLIC assimp::assimp burnish_document burnish_export burnish_library burnish_lighting Qt6::Test Qt6::Widgets)
target_compile_definitions(burnish_test_support PRIVATE
    BURNISH_SOURCE_DIR="${PROJECT_SOURCE_DIR}" BURNISH_PROGRAM="${PROJECT_BINARY_DIR}/burnish")

# add_suites(FOLDER [LINKS library...] [UNDER command...]) makes FOLDER_tests, and a test of each *_test.cpp in it.
function(add_suites folder)
    cmake_parse_arguments(ARG "" "" "LINKS;UNDER" ${ARGN})
    burnish_target(${folder}_tests EXECUTABLE MOC FOLDER ${folder} PCH burnish_test_pch
        PRIVATE burnish_test_support ${ARG_LINKS})
    file(GLOB_RECURSE suites CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    foreach(suite ${suites})
        cmake_path(GET suite STEM stem)
        string(REGEX REPLACE "_test$" "" name ${folder}/${stem})
        add_test(NAME ${name} COMMAND ${ARG_UNDER} $<TARGET_FILE:${folder}_tests> ${stem})
        set_tests_properties(${name} PROPERTIES LABELS ${folder})
    endforeach()
endfunction()

add_suites(core LINKS burnish_fuzz_targets)
add_suites(render LINKS burnish_explain PkgConfig::epoxy)
add_suites(app)
add_test(NAME docs/fields
    COMMAND diff --unified ${PROJECT_SOURCE_DIR}/docs/fields.md ${PROJECT_BINARY_DIR}/packaging/fields.md)
if(XVFB_RUN)
    set(own_display ${XVFB_RUN} --auto-servernum "--server-args=-screen 0 2600x1600x24")
endif()
add_suites(ui LINKS burnish_ui PkgConfig::epoxy UNDER ${own_display})
get_directory_property(window_tests TESTS)
list(FILTER window_tests INCLUDE REGEX "^ui/")
set_tests_properties(${window_tests} PROPERTIES RESOURCE_LOCK display)

foreach(kind lighting import)
    add_test(NAME cases/${kind} COMMAND Python3::Interpreter cases/check $<TARGET_FILE:burnish> cases/${kind}
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
endforeach()

add_custom_target(fuzzers)
foreach(reader Obj Mtl Json)
    string(TOLOWER fuzz_${reader} fuzzer)
    add_executable(${fuzzer} EXCLUDE_FROM_ALL fuzz/fuzzer.cpp)
    target_compile_definitions(${fuzzer} PRIVATE BURNISH_FUZZ_TARGET=fuzz${reader})
    target_link_libraries(${fuzzer} PRIVATE burnish_fuzz_targets)
    target_link_options(${fuzzer} PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers ${fuzzer})
endforeach()
burnish_lint_unit(fuzz_obj fuzz/fuzzer.cpp)
