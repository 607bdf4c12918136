find_package(Qt6 REQUIRED COMPONENTS Test)

set(folders app core core/gallery core/io core/lessons core/methods core/readers core/study core/sweep core/typed
    core/verdict core/worst fuzz
    ui/compare ui/controls ui/lessons ui/map ui/monkey ui/persistence ui/plots ui/robustness ui/study ui/window)

add_executable(admm-tests)
admm_add_folders(admm-tests support ${folders})
set_target_properties(admm-tests PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(admm-tests PRIVATE admm_ui Qt6::Test)
target_compile_definitions(admm-tests PRIVATE ADMM_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    ADMM_PROGRAM="$<TARGET_FILE:admm-lab>" ADMM_READS_MAT=$<BOOL:${ADMM_MAT}>)
target_precompile_headers(admm-tests PRIVATE ${admm_ui_headers} <QProcess> <QSignalSpy> <QTemporaryDir> <QTest>)
# The tests spend their time in the product, so optimizing their own code would only slow the build.
target_compile_options(admm-tests PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>)
admm_draw_offscreen_too(admm-tests)

# CTest runs the program once for each folder.
foreach(folder IN LISTS folders)
    string(MAKE_C_IDENTIFIER test_${folder} name)
    add_test(NAME ${name} COMMAND admm-tests ${folder})
endforeach()

# The rest reads /proc, or runs the compiler.
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
    return()
endif()

add_subdirectory(bench)

# The example is a target here only so that it is linted. The test builds it against an installation.
add_executable(admm-example EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/docs/example/main.cpp)
target_link_libraries(admm-example PRIVATE admm_core)
if(NOT ADMM_SANITIZE)
    add_test(NAME test_installed COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} "-DGENERATOR=${CMAKE_GENERATOR}"
        -DCOMPILER=${CMAKE_CXX_COMPILER} -P ${CMAKE_CURRENT_SOURCE_DIR}/installed.cmake)
endif()
