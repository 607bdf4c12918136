find_package(Qt6 REQUIRED COMPONENTS Test)

add_library(admm_test_main OBJECT EXCLUDE_FROM_ALL support/main.cpp)
admm_add_folders(admm_test_main)
target_link_libraries(admm_test_main PUBLIC Qt6::Test Qt6::Widgets PRIVATE admm_core)
admm_optimize_lightly(admm_test_main -O0)
target_precompile_headers(admm_test_main PRIVATE ${admm_test_headers})
target_compile_definitions(admm_test_main PUBLIC ADMM_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    ADMM_READS_MAT=$<BOOL:${ADMM_MAT}>)

# AUTOMOC would have moc read Qt's and Eigen's headers for each test, which takes a tenth of the whole build.
function(admm_moc_tests target folder)
    set(generated ${CMAKE_CURRENT_BINARY_DIR}/${target}_moc)
    file(MAKE_DIRECTORY ${generated})
    target_include_directories(${target} PRIVATE ${generated})
    file(GLOB suites CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    foreach(suite IN LISTS suites)
        cmake_path(GET suite STEM name)
        add_custom_command(OUTPUT ${generated}/${name}.moc DEPENDS ${suite} VERBATIM
            COMMAND Qt6::moc -i ${suite} -o ${generated}/${name}.moc)
        target_sources(${target} PRIVATE ${generated}/${name}.moc)
    endforeach()
endfunction()

# One program for each folder of tests.
function(admm_add_tests folder library)
    string(MAKE_C_IDENTIFIER test_${folder} target)
    add_executable(${target})
    admm_add_folders(${target} ${folder})
    admm_moc_tests(${target} ${folder})
    set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(${target} PRIVATE admm_test_main ${library})
    admm_optimize_lightly(${target} -O0)
    target_precompile_headers(${target} REUSE_FROM admm_test_main)
    admm_draw_offscreen_too(${target})
    add_test(NAME ${target} COMMAND ${target})
endfunction()

foreach(folder core core/gallery core/io core/lessons core/methods core/readers core/study core/sweep core/typed fuzz)
    admm_add_tests(${folder} admm_io)
endforeach()
foreach(folder ui/compare ui/controls ui/lessons ui/map ui/monkey ui/persistence ui/plots ui/robustness ui/study ui/window)
    admm_add_tests(${folder} admm_ui)
endforeach()

admm_add_tests(app admm_io)
add_dependencies(test_app admm-lab)
target_compile_definitions(test_app PRIVATE ADMM_PROGRAM="$<TARGET_FILE:admm-lab>")

# The rest reads /proc, or runs the compiler.
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
    return()
endif()

# Benchmarks depend on the machine, so they are built with the tests but are none.
add_executable(admm-bench)
admm_add_folders(admm-bench bench)
target_link_libraries(admm-bench PRIVATE admm_ui)
# As the program is. The linker prefers these copies of inline functions to those of the core.
admm_optimize_lightly(admm-bench -O1)
# Eigen's solver is compiled here, and must be optimized as ours is.
set_source_files_properties(bench/factorization.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O2)
target_compile_definitions(admm-bench PRIVATE ADMM_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    ADMM_PROGRAM="$<TARGET_FILE:admm-lab>")
add_dependencies(admm-bench admm-lab)
find_package(osqp QUIET CONFIG)
if(osqp_FOUND)
    target_compile_definitions(admm-bench PRIVATE ADMM_WITH_OSQP)
    target_link_libraries(admm-bench PRIVATE $<IF:$<TARGET_EXISTS:osqp::osqpstatic>,osqp::osqpstatic,osqp::osqp>)
endif()

# The benchmark loads these itself, so they are not linked.
function(admm_add_rival name library)
    target_compile_definitions(admm-bench PRIVATE ADMM_WITH_${name}="$<TARGET_FILE:${library}>")
    target_include_directories(admm-bench SYSTEM PRIVATE $<TARGET_PROPERTY:${library},INTERFACE_INCLUDE_DIRECTORIES>)
    target_link_libraries(admm-bench PRIVATE ${CMAKE_DL_LIBS})
endfunction()
find_package(scs QUIET CONFIG)
if(scs_FOUND)
    admm_add_rival(SCS scs::scsdir)
endif()
find_package(piqp QUIET CONFIG)
if(TARGET piqp::piqp_c AND piqp_VERSION VERSION_GREATER_EQUAL 0.6)
    admm_add_rival(PIQP piqp::piqp_c)
endif()

admm_find_library(cholmod cholmod.h NAMES cholmod SUFFIXES suitesparse)
if(TARGET AdmmLab::cholmod)
    target_compile_definitions(admm-bench PRIVATE ADMM_WITH_CHOLMOD)
    target_link_libraries(admm-bench PRIVATE AdmmLab::cholmod)
endif()

# The example is a target here only so that it is linted. The test builds it against an installation.
add_executable(admm-example EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/docs/example/main.cpp)
target_link_libraries(admm-example PRIVATE admm_core)
if(NOT ADMM_SANITIZE)
    add_test(NAME test_installed COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} "-DGENERATOR=${CMAKE_GENERATOR}"
        -DCOMPILER=${CMAKE_CXX_COMPILER} -P ${CMAKE_CURRENT_SOURCE_DIR}/installed.cmake)
endif()
