# A file spends most of its compile time on the templates of Eigen and Qt, so a few files of one folder share them
# as a unity batch. Larger batches shorten the first build, and smaller ones the build after an edit.
set(ADMM_FILES_PER_UNIT 8 CACHE STRING "The most source files of one folder that are compiled together")

# Adds the sources of some folders to a target.
function(admm_add_folders target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    foreach(folder IN LISTS ARGN)
        file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
        file(GLOB headers CONFIGURE_DEPENDS ${folder}/*.h)
        target_sources(${target} PRIVATE ${sources} ${headers})
        list(LENGTH sources count)
        math(EXPR batches "(${count} + ${ADMM_FILES_PER_UNIT} - 1) / ${ADMM_FILES_PER_UNIT}")
        set(place 0)
        foreach(source IN LISTS sources)
            math(EXPR batch "${place} * ${batches} / ${count}")
            math(EXPR place "${place} + 1")
            string(MAKE_C_IDENTIFIER ${folder}_${batch} unit)
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${unit})
        endforeach()
    endforeach()
    admm_set_compiler_options(${target})
endfunction()

# Only other people's headers are precompiled, so that no edit of ours makes them stale.
set(admm_core_headers <Eigen/Core> <Eigen/SparseCore> <algorithm> <any> <array> <cmath> <functional> <map> <memory>
    <mutex> <numbers> <optional> <set> <string> <variant> <vector>)
set(admm_io_headers ${admm_core_headers} <QBuffer> <QDateTime> <QDir> <QFileInfo> <QRegularExpression> <QStringList>)
set(admm_ui_headers ${admm_io_headers} <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QFileDialog> <QKeyEvent>
    <QLabel> <QLineEdit> <QMainWindow> <QMenu> <QMessageBox> <QPainter> <QPushButton> <QTimer> <QToolButton>)
