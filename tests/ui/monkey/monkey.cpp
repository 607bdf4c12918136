#include "tests/ui/monkey/monkey.h"

#include "tests/support/runs.h"
#include "tests/ui/monkey/invariants.h"
#include "ui/compare/compare_strip.h"
#include "ui/export/animation.h"
#include "ui/lessons/lesson_commands.h"

#include <QElapsedTimer>
#include <QRegularExpression>

namespace admm::test {
namespace {

/// Shortcuts work while the mouse button is held.
const char* const midDrag = "^(undo|redo|play|step|runToEnd|steer|pin|dark|nextStep)$";

/// Failures that the monkey brings about: by a bad file, by asking for runs of settings that cannot be run,
/// by changing what an export waits for, by asking for the key of a lesson without questions, or by opening a
/// figure without its scenario.
bool isProvoked(const QString& warning) {
    static const QRegularExpression provoked(
        "^“(broken|orphan)\\.json”|^The presets cannot be pinned|"
        "is saved, but it does not hold its data|still waiting for its runs|"
        "so its key would be empty|was exported without its scenario|there is no worst problem, since");
    return provoked.match(warning).hasMatch();
}

bool hasStepThatCannotRun(const Lesson& lesson) {
    return std::ranges::any_of(lesson.steps, [](const LessonStep& step) {
        return !errorOf([&] {
                    solved(step.scenario.with("reference", false).with("stop.iterations", 1));
                }).isEmpty();
    });
}

} // namespace

Monkey::Monkey(int seed, const QString& journal)
    : seed_(seed), hand_(journal), dialogs_(hand_, user_.folder.path()) {
    offerFiles();
    QObject::connect(&user_.background, &ui::Background::started, &dialogs_, [this] { ++jobs_; });
    QObject::connect(&user_.find<QAction>("cancel"), &QAction::triggered, &dialogs_,
                     [this] { hasCancelled_ = true; });
    QObject::connect(&user_.window.lessons(), &ui::LessonCommands::ownChanged, &dialogs_, [this] {
        if (const auto work = user_.window.lessons().unsavedWork())
            hasMadeBrokenStep_ = hasMadeBrokenStep_ || hasStepThatCannotRun(work->lesson);
    });
}

void Monkey::offerFiles() {
    // Copies, because Save writes over the file that is open.
    for (const QString name : {"formats/admm-lab-1/box.json", "formats/admm-lab-1/qp.json",
                               "formats/admm-lab-lesson-1/sample.json", "optima/signals/table.csv",
                               "optima/signals/image.png", "tables/german.csv", "programs/free.qps"}) {
        const QString copy = user_.folder.filePath(QFileInfo(name).fileName());
        if (!QFile::copy(QString::fromStdString(dataPath(name.toStdString())), copy))
            qFatal("Cannot write %s.", qPrintable(copy));
        dialogs_.openable << copy;
    }
    dialogs_.openable << user_.write("broken.json", "{\"format\": ")
                      << user_.write("orphan.json", "{\"format\": \"admm-lab/1\", \"problem\": "
                                                    "{\"kind\": \"lasso\", \"data\": \"gone.csv\"}}");
}

std::vector<Monkey::Habit> Monkey::habits() {
    const auto commands = [this](const char* pattern) { return [this, pattern] { command(pattern); }; };
    const auto controls = [this](const char* pattern) { return [this, pattern] { control(pattern); }; };
    return {
        {"slider", 30, controls(":slider$")},
        {"number box", 12, controls(":(box|text)$")},
        {"problem", 8, controls("^problem\\.kind:choice$")},
        {"preset", 7, controls("^preset:choice$")},
        {"shape or schedule", 12, controls("^[HRSM]\\..*:choice$")},
        {"fix", 8, controls("^error:fix$")},
        {"any control", 16, controls("^(?!status:cancel)")},
        {"play", 18, commands("^(play|step|stepBack|reset|runToEnd|faster|slower)$")},
        {"timeline", 7, controls("^timeline$")},
        {"sub-steps", 3, commands("^substeps$")},
        {"steer", 8, [this] { steer(); }},
        {"pin", 5, commands("^pin$")},
        {"pin table", 5, controls("^pinTable$")},
        {"pins", 3, commands("^(pinPresets|removePins|pinTableShown|copyPins)$")},
        {"sweep", 3, [this] { sweep(); }},
        {"undo", 12, commands("^(undo|redo)$")},
        {"cancel", 3, commands("^cancel$")},
        {"choose a plot", 8, commands("^plot:")},
        {"use a plot", 12, [this] { usePlot(hand_.below(user_.window.plots().count())); }},
        {"view", 6, commands("^(proof|usualPlots|logLog|semilog|ghost|resetZoom|maximize.|dark|lecture)$")},
        {"lesson", 1, commands("^lesson:")},
        {"lesson step", 5, commands("^(nextStep|previousStep|restoreStep|closeLesson|allControls)$")},
        {"own lesson", 2, commands("^(addStep|playOwn|editStep|replaceStep|deleteStep|saveLesson)$")},
        {"export", 4, commands("^(exportFigure|exportTrace|exportPins|copyFigure)$")},
        {"export a figure", 1, commands("^exportFigure$")},
        {"save or open", 3, commands("^(save|saveAs|open)$")},
        {"drop a file", 1, [this] { user_.drop(hand_.oneOf(dialogs_.openable)); }},
        {"any command", 4, commands("^(?!quit$|plot:|lesson:).")},
        {"resize", 1, [this] { user_.window.resize(700 + hand_.below(800), 450 + hand_.below(500)); }},
        {"wait", 2, [] { QTest::qWait(100); }},
        {"inspect", 10, [this] { inspect(); }},
    };
}

void Monkey::act(int number) {
    hand_.reseed(seed_ << 32 | number);
    int total = 0;
    for (const Habit& habit : habits_)
        total += habit.weight;
    auto habit = habits_.begin();
    for (int lot = hand_.below(total); lot >= habit->weight; ++habit)
        lot -= habit->weight;
    hand_.note(QString("%1. %2").arg(number).arg(habit->name));
    habit->perform();
    hand_.linger();
    awaitDialogs();
}

/// In a pattern of the form ^(a|b|c)$, each name counts by itself.
template <class Part>
void Monkey::lookFor(const QString& pattern) {
    const bool isList = pattern.startsWith("^(") && pattern.endsWith(")$");
    for (const QString& name : isList ? pattern.sliced(2).chopped(2).split('|') : QStringList(pattern))
        if (bool& found = namesFound_[name]; !found)
            found = !user_.window.findChildren<Part*>(QRegularExpression(isList ? "^" + name + "$" : name))
                         .isEmpty();
}

void Monkey::command(const QString& pattern) {
    lookFor<QAction>(pattern);
    QList<QAction*> actions = user_.window.findChildren<QAction*>(QRegularExpression(pattern));
    actions.removeIf(
        [](const QAction* action) { return !action->isEnabled() || action->objectName().startsWith("qt_"); });
    hand_.trigger(hand_.oneOf(actions));
}

void Monkey::control(const QString& pattern) {
    lookFor<QWidget>(pattern);
    hand_.use(hand_.pick(user_.window, pattern), [this] { command(midDrag); });
}

void Monkey::usePlot(int panel) {
    hand_.use(&user_.view(panel), [this] { command(midDrag); });
}

void Monkey::steer() {
    if (!user_.editor.isSteering() || hand_.chance(0.2))
        command("^steer$");
    command("^step$");
    QTest::qWait(hand_.below(20));
    control("^[HRSM]\\.schedule.*:(slider|choice)$");
}

void Monkey::sweep() {
    command("^map$");
    // Long enough for some cells, one of which may then be clicked.
    QTest::qWait(hand_.below(150));
    awaitDialogs();
    control("^map:");
    // A map that stays is computed again after every edit, which takes most of the time.
    if (hand_.chance(0.7)) {
        usePlot(user_.window.plots().count() - 1);
        command("^usualPlots$");
    }
}

void Monkey::awaitDialogs() {
    if (dialogs_.anyOpen() && !QTest::qWaitFor([this] { return !dialogs_.anyOpen(); }, 120'000))
        check("dialogs", "one stays open");
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    if (!user_.window.isActiveWindow())
        user_.window.activateWindow();
    for (const QString& warning : std::exchange(dialogs_.warnings, {})) {
        const bool printsBrokenStep =
            hasMadeBrokenStep_ && warning.contains(".pdf” cannot be written.\n\nstep ");
        check("failure dialog", isProvoked(warning) || printsBrokenStep ? QString() : warning);
        dialogs_.saved.removeIf([&](const QString& path) {
            return warning.startsWith("“" + QFileInfo(path).fileName() + "” ") &&
                   warning.contains(" written");
        });
    }
}

void Monkey::check(const QString& subject, const QString& fault) {
    ++tally_[subject];
    if (!fault.isEmpty())
        throw std::runtime_error((subject + ": " + fault).toStdString());
}

void Monkey::inspect() {
    settle();
    check("display", faultOfDisplay(user_.window));
    const RunState& run = user_.run.state();
    check("run", faultOfRun(run));
    tally_["run with bounds"] += run.snapshot.guarantee.bounds().has_value();
    tally_["steered run"] += !run.snapshot.scenario["moves"].items().empty();
    if (const std::vector<PinState>& pins = user_.window.compare().runs().states(); !pins.empty()) {
        const PinState& pin = pins[hand_.below(std::ssize(pins))];
        if (pin.run)
            check("pinned run", pin.run->snapshot.scenario == pin.pin.scenario ? faultOfRun(*pin.run)
                                                                               : "it is of another scenario");
    }
    checkFiles();
    checkUndo();
}

/// Work that is long but advances is cancelled, as a user would. Work that stands still or keeps starting
/// over is a fault.
void Monkey::settle() {
    constexpr int patience = 500;
    constexpr int patienceForFiles = 20'000; // so that nearly all get written and checked
    constexpr int standstill = 120'000;
    constexpr int mostJobs = 50;
    const int jobsBefore = jobs_;
    QElapsedTimer clock;
    clock.start();
    std::optional<double> fraction;
    while (user_.background.isBusy() || user_.playhead.playback().isPlaying() || dialogs_.anyOpen()) {
        if (user_.playhead.playback().isPlaying())
            command("^play$");
        const ui::Activity now = user_.background.activity().value_or(ui::Activity{});
        const bool advances = std::exchange(fraction, now.fraction).value_or(now.fraction) != now.fraction;
        if (advances &&
            clock.elapsed() > (user_.background.writing().activity() ? patienceForFiles : patience)) {
            ++tally_["long work cancelled"];
            command("^cancel$");
        }
        if (clock.elapsed() > standstill || jobs_ > jobsBefore + mostJobs)
            check("settling", "it is still busy with " + QString::fromStdString(now.stage));
        QTest::qWait(2);
    }
    awaitDialogs();
}

void Monkey::checkFiles() {
    for (QString path : std::exchange(dialogs_.saved, {})) {
        if (const QString frame = QString::fromStdString(ui::framePath(path.toStdString(), 1));
            QFile::exists(frame))
            path = frame;
        if (hasCancelled_ && !QFile::exists(path))
            continue;
        check(QFileInfo(path).suffix() + " file", faultOfFile(path));
        if (path.endsWith(".json") || path.endsWith(".png"))
            dialogs_.openable << path;
    }
    hasCancelled_ = false;
}

void Monkey::checkUndo() {
    if (!user_.document.history().canUndo())
        return;
    const Scenario before = user_.document.scenario();
    const QString file = user_.document.filePath();
    command("^undo$");
    command("^redo$");
    check("undo and redo", user_.document.scenario() == before && user_.document.filePath() == file
                               ? ""
                               : "they lead elsewhere");
}

} // namespace admm::test
