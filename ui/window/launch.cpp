#include "ui/window/launch.h"

#include "core/io/scenario_file.h"
#include "ui/persistence/preferences.h"
#include "ui/persistence/recent_files.h"
#include "ui/persistence/recovery.h"
#include "ui/window/application.h"
#include "ui/window/file_commands.h"
#include "ui/window/main_window.h"

#include <QDeadlineTimer>
#include <QScreen>
#include <QStandardPaths>
#include <QThread>

#include <cstdlib>
#include <future>

namespace admm::ui {
namespace {

void showWindow(MainWindow& window, const Preferences& preferences) {
    // A short wait lets the window open on a finished run.
    for (const QDeadlineTimer deadline(400); window.lab().isBusy() && !deadline.hasExpired();) {
        QThread::msleep(2);
        QApplication::processEvents();
    }
    QApplication::processEvents(); // hands the run to the plots
    if (preferences.restoreGeometry())
        return window.show();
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

int runWindow(Application& application, const std::string& file) {
    auto window = std::make_unique<MainWindow>();
    QObject::connect(&application, &Application::failed, window.get(), &MainWindow::survive,
                     Qt::QueuedConnection);
    // Only here does a window get the user's settings. They are written as it closes, so _Exit loses none.
    const SettingsFile settings(QStandardPaths::writableLocation(QStandardPaths::AppConfigLocation) +
                                "/settings.json");
    new RecentFiles(*window, settings);
    auto* recovery = new Recovery(
        *window, QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/unsaved");
    showWindow(*window, *new Preferences(*window, settings));
    if (const std::optional<Scenario> named = io::problemByName(file))
        window->lab().open({}, *named);
    else if (!file.empty())
        window->files().openFile(QString::fromStdString(file));
    recovery->offer();
    const int status = QApplication::exec();
    disposeOf(std::move(window), status);
    return status;
}

} // namespace admm::ui
