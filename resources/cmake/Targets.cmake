if(ADMM_SANITIZE)
    add_compile_options(-fsanitize=${ADMM_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${ADMM_SANITIZE})
    add_compile_definitions(ADMM_SANITIZED)
endif()

function(admm_set_compiler_options target)
    target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        # Designated initializers leave members at their defaults on purpose.
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wno-missing-field-initializers
            $<$<BOOL:${ADMM_WERROR}>:-Werror>)
    endif()
    if(MSVC)
        target_compile_options(${target} PUBLIC /utf-8 /bigobj /Zc:__cplusplus /permissive-)
    elseif(MINGW)
        target_compile_options(${target} PRIVATE -Wa,-mbig-obj)
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        # These misfire: on std::string and std::variant in GCC 12, and on anonymous namespaces in an included .cpp.
        target_compile_options(${target} PRIVATE -Wno-restrict -Wno-array-bounds -Wno-stringop-overflow
            -Wno-maybe-uninitialized -Wno-subobject-linkage)
    endif()
endfunction()

# A static Qt links only the desktop's own platform, but commands and tests draw without a display.
function(admm_draw_offscreen_too target)
    if(NOT QT6_IS_SHARED_LIBS_BUILD)
        qt_import_plugins(${target} INCLUDE Qt6::QOffscreenIntegrationPlugin)
    endif()
endfunction()
