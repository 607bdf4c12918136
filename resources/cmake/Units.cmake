# Each unit of compilation parses Qt and Eigen and compiles the same templates again, which in a small one takes
# longer than its own code. So a unit holds many folders, unless memory is short or quick rebuilds matter more.
# Beyond some size, GCC's time for Eigen grows faster than the code, which is why the core has several.
set(unit_megabytes 3000)
cmake_host_system_information(RESULT megabytes QUERY TOTAL_PHYSICAL_MEMORY)
math(EXPR units_at_once "${megabytes} / ${unit_megabytes}")
if(units_at_once LESS 2)
    set(memory_is_short ON)
endif()
option(ADMM_SMALL_UNITS "Compile each folder by itself: a longer first build, but quicker ones after an edit"
    ${memory_is_short})

if(NOT ADMM_SMALL_UNITS AND units_at_once GREATER 0)
    set_property(GLOBAL APPEND PROPERTY JOB_POOLS large_units=${units_at_once})
    set(CMAKE_JOB_POOL_COMPILE large_units)
endif()

# Adds some folders or single files to a target, as one unit. A file stays in the first unit that gets it.
function(admm_add_unit target unit)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    foreach(place IN LISTS ARGN)
        if(place MATCHES "[.]cpp$")
            set(sources ${place})
            cmake_path(GET place PARENT_PATH place)
        else()
            file(GLOB sources CONFIGURE_DEPENDS ${place}/*.cpp ${place}/*.h)
        endif()
        if(ADMM_SMALL_UNITS)
            string(MAKE_C_IDENTIFIER ${place} unit)
        endif()
        foreach(source IN LISTS sources)
            get_source_file_property(taken ${source} UNITY_GROUP)
            if(NOT taken)
                target_sources(${target} PRIVATE ${source})
                set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${unit})
            endif()
        endforeach()
    endforeach()
    admm_set_compiler_options(${target})
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND NOT ADMM_SMALL_UNITS)
        # Most of a unit's memory stays in use, so collecting garbage below 1.5 GB costs time and frees little.
        target_compile_options(${target} PRIVATE --param=ggc-min-heapsize=1500000)
    endif()
endfunction()
