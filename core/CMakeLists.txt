# The methods, with the functions and the linear algebra that they call. The gallery's own few proxes are not here.
add_library(admm_core_steps OBJECT)
admm_add_unit(admm_core_steps algebra hpe linalg rate)
admm_add_unit(admm_core_steps methods blocks method metric problem run theory
    typed/atom.cpp typed/direct_function.cpp typed/entrywise.cpp typed/inner_solve.cpp typed/joint_prox.cpp)
admm_optimize_for(admm_core_steps steps)

add_library(admm_core STATIC $<TARGET_OBJECTS:admm_core_steps>)
admm_add_unit(admm_core language base lesson typed)
admm_add_unit(admm_core problems chart data gallery gallery/beyond gallery/fitting gallery/inclusions gallery/programs
    gallery/signals plane study trace views)
admm_optimize_for(admm_core setup)

foreach(part admm_core_steps admm_core)
    target_link_libraries(${part} PUBLIC Eigen3::Eigen Threads::Threads PRIVATE AdmmLab::muparser AdmmLab::fftw)
    target_include_directories(${part} SYSTEM PRIVATE ${SPECTRA_INCLUDE_DIR} ${PEGTL_INCLUDE_DIR})
    target_compile_features(${part} PUBLIC cxx_std_20)
    admm_precompile(${part} ${admm_core_headers})
    # Eigen's allocator depends on the instruction set unless this is fixed, and the core frees its callers' vectors.
    # The padding would hide small overruns from a sanitizer.
    if(NOT ADMM_SANITIZE)
        target_compile_definitions(${part} PUBLIC EIGEN_MAX_ALIGN_BYTES=64)
    endif()
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        target_compile_options(${part} PRIVATE -fopenmp-simd -fno-math-errno -fno-trapping-math)
    endif()
    if(NOT ADMM_READS_DOUBLES)
        target_compile_definitions(${part} PRIVATE ADMM_FAST_FLOAT)
        target_include_directories(${part} SYSTEM PRIVATE ${FAST_FLOAT_INCLUDE_DIR})
    endif()
endforeach()
if(ADMM_CORE_ONLY)
    return()
endif()

add_library(admm_io STATIC)
admm_add_unit(admm_io io io io/readers)
target_link_libraries(admm_io PUBLIC admm_core Qt6::Core
    PRIVATE Qt6::Gui nlohmann_json::nlohmann_json AdmmLab::zip ZLIB::ZLIB)
if(ADMM_MAT)
    target_link_libraries(admm_io PRIVATE AdmmLab::matio AdmmLab::hdf5)
else()
    file(GLOB mat_sources io/readers/mat_*.cpp)
    set_source_files_properties(${mat_sources} PROPERTIES HEADER_FILE_ONLY ON)
    target_compile_definitions(admm_io PRIVATE ADMM_WITHOUT_MAT)
endif()
admm_optimize_for(admm_io setup)

file(GLOB shipped CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/data/*.csv
    ${PROJECT_SOURCE_DIR}/resources/lessons/*.json)
qt_add_resources(admm_io shipped PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${shipped})
