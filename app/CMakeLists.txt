add_executable(admm-lab)
admm_add_folders(admm-lab .)
target_link_libraries(admm-lab PRIVATE admm_ui)
target_compile_definitions(admm-lab PRIVATE ADMM_VERSION="${PROJECT_VERSION}")
qt_add_resources(admm-lab icon PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources/desktop
    FILES ${PROJECT_SOURCE_DIR}/resources/desktop/admm-lab.svg)
admm_draw_offscreen_too(admm-lab)
set_target_properties(admm-lab PROPERTIES WIN32_EXECUTABLE ON MACOSX_BUNDLE ON
    MACOSX_BUNDLE_INFO_PLIST ${PROJECT_SOURCE_DIR}/resources/desktop/Info.plist.in
    MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})

if(WIN32)
    set(ADMM_WINDOWS_ICON "" CACHE FILEPATH "An .ico file for the program")
    if(ADMM_WINDOWS_ICON)
        set(icon "IDI_ICON1 ICON \"${ADMM_WINDOWS_ICON}\"")
    endif()
    enable_language(RC)
    configure_file(windows/admm-lab.rc.in admm-lab.rc @ONLY)
    target_sources(admm-lab PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/admm-lab.rc)
    target_link_options(admm-lab PRIVATE $<$<CXX_COMPILER_ID:MSVC>:/MANIFEST:NO>)

    add_executable(admm-lab-console windows/console.cpp)
    set_target_properties(admm-lab-console PROPERTIES OUTPUT_NAME admm-lab SUFFIX .com)
    add_dependencies(admm-lab admm-lab-console)
endif()
