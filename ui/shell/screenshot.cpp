#include "ui/shell/screenshot.h"

#include "core/base/error.h"
#include "core/io/files.h"
#include "ui/lessons/answer_bar.h"
#include "ui/lessons/lecture_mode.h"
#include "ui/lessons/lesson_panel.h"
#include "ui/lessons/lesson_player.h"
#include "ui/session/session.h"
#include "ui/shell/main_window.h"
#include "ui/study/study_controller.h"
#include "ui/study/worst_finder.h"
#include "ui/window/plot_grid.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QMenuBar>
#include <QThread>

namespace admm::ui {
namespace {

/// Some work, such as a map, starts only after a pause.
void waitUntilIdle(MainWindow& window) {
    constexpr int pause = 500;
    for (QDeadlineTimer quiet(pause); !quiet.hasExpired(); QThread::msleep(2)) {
        QCoreApplication::processEvents();
        if (window.session().background.isBusy() || window.worstFinder().isBusy())
            quiet.setRemainingTime(pause);
    }
}

} // namespace

void saveScreenshot(const Screenshot& shot, const std::string& path) {
    if (std::ssize(shot.plots) > PlotGrid::mostPanels)
        throw InputError("--plot",
                         "the window shows at most " + std::to_string(PlotGrid::mostPanels) + " plots");
    MainWindow window;
    Session& session = window.session();
    QString failure;
    QObject::connect(&session.notices, &Notices::failed, &window,
                     [&](const QString&, const QString& cause) { failure = cause; });
    QObject::connect(&session.opener, &Opener::scalingOffered, &window,
                     [&](const Opening&, const QString& cause) { failure = cause; });
    QObject::connect(&session.opener, &Opener::fileMissing, &window,
                     [&](const Opening&, const Failure& missing) { failure = missing.message(); });
    window.appearance().setTheme({shot.dark, shot.lecture ? lectureScale(shot.size) : 1});
    window.menuBar()->setVisible(!shot.lecture);
    window.worstFinder().setReach(shot.lastWorstCase);
    for (const auto& [plot, choices] : shot.choices)
        for (const auto& [key, option] : choices)
            window.studies().choose(plot, key, option);
    window.resize(shot.size);
    window.show();
    if (shot.lesson) {
        window.player().play(*shot.lesson, shot.step);
    } else {
        QObject::connect(&session.opener, &Opener::opened, &window,
                         [&] { window.plots().setPlots(shot.plots); });
        session.opener.open({}, shot.scenario);
    }
    waitUntilIdle(window);
    if (shot.answered) {
        AnswerBar& answers = window.player().panel().answers();
        emit answers.tryAnswerWanted();
        emit answers.answered({});
        waitUntilIdle(window);
    }
    if (const std::optional<Failure>& error = session.document.error())
        failure = error->message();
    if (!failure.isEmpty())
        throw InputError("", failure.toStdString());
    if (window.size() != shot.size)
        throw InputError("--size", QString("the window needs at least %1x%2")
                                       .arg(window.minimumWidth())
                                       .arg(window.minimumHeight())
                                       .toStdString());
    io::writeAtomically(path, [&](QIODevice& file) {
        if (!window.grab().save(&file, "png"))
            throw std::runtime_error(path + ": cannot be written: " + file.errorString().toStdString());
    });
}

} // namespace admm::ui
