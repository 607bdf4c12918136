add_executable(admm-lab)
admm_add_folders(admm-lab .)
target_link_libraries(admm-lab PRIVATE admm_ui)
target_compile_definitions(admm-lab PRIVATE ADMM_VERSION="${PROJECT_VERSION}")
admm_optimize_lightly(admm-lab -O1)
qt_add_resources(admm-lab icon PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources/desktop
    FILES ${PROJECT_SOURCE_DIR}/resources/desktop/admm-lab.svg)
