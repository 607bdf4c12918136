add_library(admm_ui STATIC)
admm_add_folders(admm_ui compare controls data export help lessons look map persistence plots session shell study window worker)
set_target_properties(admm_ui PROPERTIES AUTOMOC ON)
target_link_libraries(admm_ui PUBLIC admm_io Qt6::Widgets
    PRIVATE GIF::GIF Qt6::PrintSupport ${admm_svg} ${admm_qcustomplot})
target_precompile_headers(admm_ui PRIVATE ${admm_ui_headers})

# The program holds its fonts, so that it looks the same on every system. They come from the one that builds it.
find_path(ADMM_FONT_DIR DejaVuMathTeXGyre.ttf REQUIRED DOC "The folder of the DejaVu fonts"
    PATHS /usr/share/fonts /Library/Fonts PATH_SUFFIXES truetype/dejavu dejavu TTF NO_CMAKE_FIND_ROOT_PATH)
set(fonts DejaVuMathTeXGyre.ttf DejaVuSans.ttf DejaVuSans-Bold.ttf)
list(TRANSFORM fonts PREPEND ${ADMM_FONT_DIR}/)
qt_add_resources(admm_ui fonts PREFIX /fonts BASE ${ADMM_FONT_DIR} FILES ${fonts} OPTIONS --no-compress)
