# Needs no Qt, so it also runs where only the core is built.
add_executable(test_portable)
admm_add_folders(test_portable .)
target_link_libraries(test_portable PRIVATE admm_core nlohmann_json::nlohmann_json)
target_compile_definitions(test_portable PRIVATE ADMM_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
set_target_properties(test_portable PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
add_test(NAME test_portable COMMAND test_portable)
