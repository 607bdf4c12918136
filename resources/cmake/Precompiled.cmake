# What nearly every unit of a target would parse: Eigen, Qt, and those of our headers that seldom change.
set(admm_core_headers <algorithm> <any> <array> <cmath> <map> <mutex> <numbers> <core/base/error.h>
    <core/base/parameter.h> <core/chart/chart.h> <core/data/data_source.h> <core/problem/problem.h>)
set(admm_ui_headers ${admm_core_headers} <QBuffer> <QDateTime> <QDir> <QFileInfo> <QStringList>
    <core/run/run_state.h> <QApplication> <QBoxLayout> <QComboBox> <QDialog>
    <QFileDialog> <QKeyEvent> <QLabel> <QLineEdit> <QMainWindow> <QMenu> <QMessageBox> <QPainter> <QPushButton>
    <QTimer> <QToolButton>)
set(admm_test_headers ${admm_ui_headers} <QProcess> <QSignalSpy> <QTemporaryDir> <QTest>)

# Making them takes as long as parsing them two or three times, so they pay only with small units. Targets do not
# share them, because GCC takes the level of optimization from them without a warning.
function(admm_precompile target)
    if(ADMM_SMALL_UNITS)
        target_precompile_headers(${target} PRIVATE ${ARGN})
    endif()
endfunction()
