#include "ui/window/launch.h"

#include "ui/window/file_commands.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QDeadlineTimer>
#include <QScreen>
#include <QThread>

namespace admm::ui {

int runWindow(const std::string& file) {
    MainWindow window;
    // A short wait lets the window open on a finished run.
    for (const QDeadlineTimer deadline(400); window.lab().isBusy() && !deadline.hasExpired();) {
        QThread::msleep(2);
        QApplication::processEvents();
    }
    const QSize room = window.screen()->availableSize();
    window.resize((room * 0.8).expandedTo(window.size()).boundedTo(room));
    if (window.height() > room.height() - 40)
        window.showMaximized();
    else
        window.show();
    if (!file.empty())
        window.files().openFile(QString::fromStdString(file));
    return QApplication::exec();
}

} // namespace admm::ui
