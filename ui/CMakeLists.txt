add_library(admm_ui STATIC)
admm_add_unit(admm_ui ui compare controls data export help lessons look map persistence plots session shell study window worker)
admm_moc(admm_ui "[.]h$")
target_link_libraries(admm_ui PUBLIC admm_io Qt6::Widgets
    PRIVATE GIF::GIF Qt6::PrintSupport ${admm_svg} ${admm_qcustomplot})
admm_optimize_for(admm_ui support)
admm_precompile(admm_ui ${admm_ui_headers})

# The program holds its fonts, so that it looks the same on every system. They come from the one that builds it.
find_path(ADMM_FONT_DIR DejaVuMathTeXGyre.ttf REQUIRED DOC "The folder of the DejaVu fonts"
    PATHS /usr/share/fonts /Library/Fonts PATH_SUFFIXES truetype/dejavu dejavu TTF NO_CMAKE_FIND_ROOT_PATH)
set(fonts DejaVuMathTeXGyre.ttf DejaVuSans.ttf DejaVuSans-Bold.ttf)
list(TRANSFORM fonts PREPEND ${ADMM_FONT_DIR}/)
qt_add_resources(admm_ui fonts PREFIX /fonts BASE ${ADMM_FONT_DIR} FILES ${fonts} OPTIONS --no-compress)
