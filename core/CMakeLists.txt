add_library(admm_core STATIC)
admm_add_folders(admm_core base linalg formula data problem problem/functions figure form metric step theory method typed gallery
    gallery/beyond gallery/fitting gallery/inclusions gallery/programs gallery/signals run worst study views lesson)
# Each of these takes as long as a whole batch, which an edit of its neighbours should not wait for.
set_source_files_properties(linalg/dense.cpp study/eigenvalues.cpp typed/parser.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(admm_core PUBLIC Eigen3::Eigen Threads::Threads PRIVATE AdmmLab::muparser AdmmLab::fftw)
# Nothing that the installed headers declare calls DSDP, so their users need not have it.
if(ADMM_DSDP)
    target_link_libraries(admm_core PRIVATE $<BUILD_INTERFACE:AdmmLab::dsdp>)
else()
    target_compile_definitions(admm_core PRIVATE ADMM_WITHOUT_DSDP)
endif()
target_include_directories(admm_core SYSTEM PRIVATE ${SPECTRA_INCLUDE_DIR} ${PEGTL_INCLUDE_DIR})
target_compile_features(admm_core PUBLIC cxx_std_20)
target_precompile_headers(admm_core PRIVATE ${admm_core_headers})
# Eigen's allocator depends on the instruction set unless this is fixed, and the core frees its callers' vectors.
# The padding would hide small overruns from a sanitizer.
if(NOT ADMM_SANITIZE)
    target_compile_definitions(admm_core PUBLIC EIGEN_MAX_ALIGN_BYTES=64)
endif()
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(admm_core PRIVATE -fopenmp-simd -fno-math-errno -fno-trapping-math)
endif()
if(NOT ADMM_READS_DOUBLES)
    target_compile_definitions(admm_core PRIVATE ADMM_FAST_FLOAT)
    target_include_directories(admm_core SYSTEM PRIVATE ${FAST_FLOAT_INCLUDE_DIR})
endif()
if(ADMM_CORE_ONLY)
    return()
endif()

add_library(admm_io STATIC)
admm_add_folders(admm_io io io/readers)
target_link_libraries(admm_io PUBLIC admm_core Qt6::Core
    PRIVATE Qt6::Gui nlohmann_json::nlohmann_json AdmmLab::zip ZLIB::ZLIB)
if(ADMM_MAT)
    target_link_libraries(admm_io PRIVATE AdmmLab::matio AdmmLab::hdf5)
else()
    file(GLOB mat_sources io/readers/mat_*.cpp)
    set_source_files_properties(${mat_sources} PROPERTIES HEADER_FILE_ONLY ON)
    target_compile_definitions(admm_io PRIVATE ADMM_WITHOUT_MAT)
endif()
target_precompile_headers(admm_io PRIVATE ${admm_io_headers})

file(GLOB shipped CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/data/*.csv
    ${PROJECT_SOURCE_DIR}/resources/lessons/*.json)
qt_add_resources(admm_io shipped PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${shipped})
