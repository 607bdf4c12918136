# Benchmarks depend on the machine, so they are no tests. `./run lint` builds them, to keep them compiling.
add_executable(admm-bench EXCLUDE_FROM_ALL)
admm_add_unit(admm-bench bench .)
target_link_libraries(admm-bench PRIVATE admm_ui)
# As the program is. The linker prefers these copies of inline functions to those of the core.
admm_optimize_for(admm-bench support)
# Eigen's solver is compiled here, and must be optimized as ours is.
set_source_files_properties(factorization.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O2)
target_compile_definitions(admm-bench PRIVATE ADMM_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    ADMM_PROGRAM="$<TARGET_FILE:admm-lab>")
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
