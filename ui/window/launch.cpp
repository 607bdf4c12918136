#include "ui/window/launch.h"

#include "ui/window/file_commands.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QDeadlineTimer>
#include <QScreen>
#include <QThread>

#include <cstdlib>
#include <future>

namespace admm::ui {
namespace {

void showWindow(MainWindow& window) {
    // A short wait lets the window open on a finished run.
    for (const QDeadlineTimer deadline(400); window.lab().isBusy() && !deadline.hasExpired();) {
        QThread::msleep(2);
        QApplication::processEvents();
    }
    QApplication::processEvents(); // hands the run to the plots
    const QSize room = window.screen()->availableSize();
    window.resize((room * 0.8).expandedTo(window.size()).boundedTo(room));
    if (window.height() > room.height() - 40)
        window.showMaximized();
    else
        window.show();
}

/// A thread in a long factorization cannot be stopped, and nobody wants its result. Only files are waited
/// for.
void disposeOf(std::unique_ptr<MainWindow> window, int status) {
    window->lab().cancel();
    window->lab().writing().wait();
    std::promise<void> gone;
    std::thread watch([status, done = gone.get_future()] {
        if (done.wait_for(std::chrono::milliseconds(80)) == std::future_status::timeout)
            std::_Exit(status);
    });
    window.reset();
    gone.set_value();
    watch.join();
}

} // namespace

int runWindow(const std::string& file) {
    auto window = std::make_unique<MainWindow>();
    showWindow(*window);
    if (!file.empty())
        window->files().openFile(QString::fromStdString(file));
    const int status = QApplication::exec();
    disposeOf(std::move(window), status);
    return status;
}

} // namespace admm::ui
