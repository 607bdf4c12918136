# Each unit of compilation parses Qt and Eigen and compiles the same templates again, which in a small one takes
# longer than its own code. So a unit holds many folders, unless memory is short or quick rebuilds matter more.
set(unit_megabytes 2500)
cmake_host_system_information(RESULT megabytes QUERY TOTAL_PHYSICAL_MEMORY)
math(EXPR units_at_once "${megabytes} / ${unit_megabytes}")
if(units_at_once LESS 3)
    set(memory_is_short ON)
endif()
option(ADMM_SMALL_UNITS "Compile each folder by itself: a longer first build, but quicker ones after an edit"
    ${memory_is_short})

if(NOT ADMM_SMALL_UNITS AND units_at_once GREATER 0)
    set_property(GLOBAL APPEND PROPERTY JOB_POOLS large_units=${units_at_once})
    set(CMAKE_JOB_POOL_COMPILE large_units)
endif()

# Adds the sources of some folders to a target, as one unit.
function(admm_add_unit target unit)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    foreach(folder IN LISTS ARGN)
        file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        if(ADMM_SMALL_UNITS)
            string(MAKE_C_IDENTIFIER ${folder} unit)
        endif()
        target_sources(${target} PRIVATE ${sources})
        set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${unit})
    endforeach()
    admm_set_compiler_options(${target})
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND NOT ADMM_SMALL_UNITS)
        # Most of a unit's memory stays in use, so collecting garbage below 1.5 GB costs time and frees little.
        target_compile_options(${target} PRIVATE --param=ggc-min-heapsize=1500000)
    endif()
endfunction()
