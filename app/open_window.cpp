#include "app/open_window.h"

#include "app/terminal.h"
#include "ui/window/application.h"
#include "ui/window/launch.h"

#include <QIcon>

#include <array>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/resource.h>
#endif

namespace admm::app {
namespace {

/// When no platform plugin starts, Qt aborts and advises to install the program again.
void explainStartFailure(QtMsgType type, const QMessageLogContext&, const QString& message) {
    static QString firstWarning;
    if (type != QtFatalMsg) {
        if (firstWarning.isEmpty() && type == QtWarningMsg)
            firstWarning = message.trimmed();
        return;
    }
    tell("the window cannot open, as there is no display that it can use (" +
         (firstWarning.isEmpty() ? message : firstWarning).toStdString() +
         ").\nThe commands, such as \"solve\" and \"export\", need none; see admm-lab --help.");
    std::_Exit(1);
}

} // namespace

int openWindow(char* programName, const std::string& file) {
#ifdef __GLIBC__
    // Otherwise each thread keeps the large vectors that it has freed: 50 MB for an image of 512 × 512.
    mallopt(M_MMAP_THRESHOLD, 1 << 20);
    mallopt(M_TRIM_THRESHOLD, 8 << 20);
    // A heap for each thread would use up limited addresses, 64 MB at a time, until drawing text crashed.
    if (rlimit addresses{}; getrlimit(RLIMIT_AS, &addresses) == 0 && addresses.rlim_cur != RLIM_INFINITY)
        mallopt(M_ARENA_MAX, 1);
#endif
    std::array<char*, 2> argv{programName, nullptr};
    int argc = 1;
    const QtMessageHandler usual = qInstallMessageHandler(explainStartFailure);
    ui::Application application(argc, argv.data());
    qInstallMessageHandler(usual);
    QApplication::setDesktopFileName("admm-lab");
    QApplication::setWindowIcon(QIcon(":/admm-lab.svg"));
    return ui::runWindow(application, file);
}

} // namespace admm::app
