# The libFuzzer program. The ordinary build makes a test of the same sources, which replays the kept inputs.
if(NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang")
    message(FATAL_ERROR "ADMM_FUZZ needs clang; tests/fuzz/run sets that up")
endif()

# Only the parsers are instrumented. The rest of the core just describes the fields, and builds faster without.
set(instrumented -O1 -gline-tables-only -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS
    -fsanitize=fuzzer-no-link,address,undefined,float-cast-overflow -fno-sanitize-recover=all)
set(parsers base/parameter.cpp base/text.cpp base/value.cpp data/arrays.cpp lesson/lesson.cpp metric/formula.cpp
    run/scenario.cpp typed/names.cpp typed/parser.cpp typed/syntax.cpp)
list(TRANSFORM parsers PREPEND ${PROJECT_SOURCE_DIR}/core/)
set_source_files_properties(${parsers} TARGET_DIRECTORY admm_core PROPERTIES COMPILE_OPTIONS "${instrumented}")
# Those files have other options than the precompiled header.
set_source_files_properties(${parsers} TARGET_DIRECTORY admm_core PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
target_compile_options(admm_io PRIVATE ${instrumented})

add_executable(admm-fuzz)
admm_add_folders(admm-fuzz .)
set_source_files_properties(replay_test.cpp PROPERTIES HEADER_FILE_ONLY ON)
target_link_libraries(admm-fuzz PRIVATE admm_io)
target_compile_options(admm-fuzz PRIVATE -O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS)
target_link_options(admm-fuzz PRIVATE -fsanitize=fuzzer,address,undefined)
