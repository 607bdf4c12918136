#include "ui/lessons/lesson_commands.h"

#include "core/base/error.h"
#include "core/io/lesson_file.h"
#include "ui/lessons/lesson_player.h"
#include "ui/lessons/step_dialog.h"
#include "ui/look/rich_text.h"
#include "ui/session/background.h"
#include "ui/session/live_run.h"
#include "ui/session/notices.h"
#include "ui/session/playhead.h"
#include "ui/window/actions.h"
#include "ui/window/appearance.h"
#include "ui/window/file_dialogs.h"
#include "ui/window/messages.h"

#include <QDir>
#include <QMenu>
#include <QRegularExpression>

#include <algorithm>
#include <tuple>

namespace admm::ui {
namespace {

QString plainWords(const std::string& text) {
    return toPlainText(text);
}

QString fileStemOf(const Lesson& lesson) {
    return plainWords(lesson.title)
        .toLower()
        .split(QRegularExpression("[^\\p{L}\\p{N}]+"), Qt::SkipEmptyParts)
        .join('-')
        .left(60);
}

} // namespace

LessonCommands::LessonCommands(QWidget& window, LessonPlayer& player, const LiveRun& run, Playhead& playhead,
                               Background& background, Notices& notices, FileDialogs& dialogs,
                               const Appearance& appearance, QMenu& menu)
    : QObject(&window), window_(window), player_(player), run_(run), playhead_(playhead),
      background_(background), notices_(notices), dialogs_(dialogs), appearance_(appearance) {
    addCommand(menu, "openLesson", tr("&Open Lesson…"), {}, tr("Open a lesson file"), [this] {
        const QString path = dialogs_.askToOpen(tr("Open Lesson"), tr("Lessons (*.json);;All files (*)"));
        if (!path.isEmpty())
            open(path);
    });
    menu.addSeparator();
    player.addCommands(menu);
    menu.addSeparator();
    addAuthoring(menu);
    addExports(menu);
    connect(&player, &LessonPlayer::changed, this, &LessonCommands::enable);
    connect(this, &LessonCommands::ownChanged, this, &LessonCommands::enable);
    enable();
}

void LessonCommands::addExports(QMenu& lessons) {
    QMenu& menu = *lessons.addMenu(tr("&Export as PDF"));
    const auto add = [&](Printout kind, const char* name, const QString& text, const QString& help) {
        exports_ << addCommand(menu, name, text + "…", {}, help, [this, kind, text] {
            const QString path = dialogs_.askToSave(
                &window_, tr("Export %1").arg(QString(text).remove('&')), "PDF", "pdf",
                QString("-") + printoutNames.at(static_cast<std::size_t>(kind)), fileStemOf(toExport()));
            if (!path.isEmpty())
                exportAs(kind, path);
        });
    };
    add(Printout::handout, "exportHandout", tr("&Handout"), tr("The lesson's text, answers and figures"));
    add(Printout::worksheet, "exportWorksheet", tr("&Worksheet"), tr("The lesson with room for the answers"));
    add(Printout::key, "exportKey", tr("Answer &Key"),
        tr("The answers to the worksheet, from the real runs"));
    add(Printout::slides, "exportSlides", tr("&Slides"), tr("One wide page for each step and each answer"));
}

void LessonCommands::addAuthoring(QMenu& lessons) {
    addCommand(lessons, "addStep", tr("&Add This State as a Step…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_A},
               tr("Append what the window shows to your own lesson"), [this] {
                   finishTyping(window_);
                   if (own_.steps.size() >= Lesson::mostSteps)
                       notices_.tell(tr("A lesson has at most %1 steps").arg(Lesson::mostSteps));
                   else if (run_.hasResults())
                       editStep(player_.currentState(), own_.steps.size());
               });
    QMenu& menu = *lessons.addMenu(tr("&Your Lesson"));
    needSteps_ << addCommand(menu, "playOwn", tr("&Play from the Start"), {}, tr("Show your lesson"),
                             [this] { player_.play(own_); });
    needShownStep_ << addCommand(menu, "editStep", tr("&Edit This Step…"), {},
                                 tr("Change the step's words and controls"),
                                 [this] { editStep(own_.steps.at(player_.index()), player_.index()); })
                   << addCommand(menu, "replaceStep", tr("&Replace This Step's State"), {},
                                 tr("Keep the step's words, with what the window shows now"),
                                 [this] { replaceStep(); })
                   << addCommand(menu, "deleteStep", tr("&Delete This Step"), {},
                                 tr("Take the step out of your lesson"), [this] { deleteStep(); });
    menu.addSeparator();
    needSteps_ << addCommand(menu, "newLesson", tr("Begin a &New Lesson"), {},
                             tr("Close your lesson, so that the next step you add starts a new one"),
                             [this] {
                                 if (!mayDropOwn())
                                     return;
                                 if (playsOwn())
                                     player_.close();
                                 adopt({}, {});
                             })
               << addCommand(menu, "saveLessonAs", tr("Save &As…"), {},
                             tr("Save your lesson under another name"), [this] { saveAs(); })
               << addCommand(lessons, "saveLesson", tr("&Save Lesson"), {}, tr("Save your own lesson"),
                             [this] { saveInPlace(); });
}

bool LessonCommands::playsOwn() const {
    return player_.isPlaying() && !player_.shipped() && player_.lesson() == own_;
}

const Lesson& LessonCommands::toExport() const {
    return player_.isPlaying() ? player_.lesson() : own_;
}

void LessonCommands::enable() {
    for (QAction* action : needSteps_)
        action->setEnabled(!own_.steps.empty());
    for (QAction* action : needShownStep_)
        action->setEnabled(playsOwn());
    for (QAction* action : exports_)
        action->setEnabled(player_.isPlaying() || !own_.steps.empty());
}

void LessonCommands::adopt(const Lesson& lesson, const QString& path) {
    own_ = saved_ = lesson;
    path_ = path;
    emit ownChanged();
    if (!path.isEmpty())
        notices_.noteFile(path);
}

std::optional<LessonCommands::Work> LessonCommands::unsavedWork() const {
    return own_ == saved_ || own_.steps.empty() ? std::nullopt : std::optional(Work{own_, path_, saved_});
}

void LessonCommands::resume(const Work& work) {
    own_ = work.lesson;
    saved_ = work.saved;
    path_ = work.path;
    emit ownChanged();
}

void LessonCommands::open(const QString& path) {
    const QFileInfo file(path);
    const std::string name = file.absoluteFilePath().toStdString();
    const std::vector<io::ShippedLesson>& shipped = io::shippedLessons();
    if (const auto found = std::ranges::find(shipped, name, &io::ShippedLesson::path); found != shipped.end())
        return player_.playShipped(static_cast<int>(found - shipped.begin()));
    // Asked first, because the answer may save over the very file that is to be opened.
    if (!mayDropOwn())
        return;
    background_.tasks().start(
        "Opening",
        [name](const Progress&) {
            const io::LessonFile read = io::loadLessonFile(name);
            return std::pair(read.lesson, io::changedFiles(read.fingerprints));
        },
        [this, file](const std::pair<Lesson, std::vector<std::string>>& read) {
            adopt(read.first, file.absoluteFilePath());
            player_.play(read.first);
            notices_.warnOfChangedData(file.filePath(), read.second);
        },
        [this, file](const Failure& failure) { notices_.failToOpen(file.filePath(), failure); });
}

void LessonCommands::editStep(const LessonStep& step, std::size_t index) {
    playhead_.pause();
    const bool adds = index == own_.steps.size();
    auto* dialog = new StepDialog(own_.title.empty() ? Lesson{"My lesson"} : own_, step, appearance_.theme(),
                                  run_.files(), &window_);
    dialog->setWindowTitle((adds ? tr("Add Step %1") : tr("Edit Step %1")).arg(index + 1));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog, index, adds] {
        const bool shown = playsOwn();
        own_.title = dialog->lessonTitle();
        own_.summary = dialog->lessonSummary();
        const std::size_t place = std::min(index, own_.steps.size());
        (place < own_.steps.size() ? own_.steps[place] : own_.steps.emplace_back()) = dialog->step();
        if (shown)
            player_.revise(own_, static_cast<int>(place));
        if (adds)
            notices_.tell(tr("Added step %1 to “%2”").arg(place + 1).arg(plainWords(own_.title)));
        emit ownChanged();
    });
    dialog->open();
}

void LessonCommands::replaceStep() {
    finishTyping(window_);
    LessonStep& step = own_.steps.at(player_.index());
    LessonStep now = player_.currentState();
    std::tie(now.title, now.text, now.tryThis, now.tryAnswer, now.question, now.controls) =
        std::tie(step.title, step.text, step.tryThis, step.tryAnswer, step.question, step.controls);
    try {
        if (now.question)
            questionFrom(valueOf(*now.question), now.scenario);
    } catch (const InputError& error) {
        return notices_.fail(tr("The step's question does not fit what the window shows."), error.what());
    }
    step = now;
    emit ownChanged();
    player_.revise(own_, player_.index());
    notices_.tell(tr("Step %1 was updated to what the window shows").arg(player_.index() + 1));
}

void LessonCommands::deleteStep() {
    const int index = player_.index();
    const QString name = QString::fromStdString(stepName(index, own_.steps.at(index).title));
    if (ask(&window_, tr("Delete %1?").arg(name), QMessageBox::Yes) != QMessageBox::Yes)
        return;
    own_.steps.erase(own_.steps.begin() + index);
    emit ownChanged();
    if (own_.steps.empty())
        return player_.close();
    const int next = std::min(index, static_cast<int>(own_.steps.size()) - 1);
    player_.revise(own_, next);
    player_.play(own_, next);
}

bool LessonCommands::isOvertaken() const {
    return !path_.isEmpty() && io::holdsOtherThan(saved_, path_.toStdString());
}

void LessonCommands::saveInPlace() {
    if (path_.isEmpty())
        saveAs();
    else if (isOvertaken())
        askAboutOvertakenFile(
            &window_, shownName(path_), [this] { save(path_); }, [this] { saveAs(); });
    else
        save(path_);
}

bool LessonCommands::saveAs() {
    const QString path =
        dialogs_.askToSave(&window_, tr("Save Lesson"), tr("Lessons"), "json", {}, fileStemOf(own_));
    return !path.isEmpty() && save(path);
}

bool LessonCommands::save(const QString& path) {
    const QFileInfo file(path);
    try {
        // On this thread, since closing the window waits for the outcome.
        io::saveLesson(own_, file.absoluteFilePath().toStdString(),
                       run_.files()->fingerprints(dataFilesOf(own_)));
    } catch (const std::exception&) {
        notices_.failToSave(path, Failure::current());
        return false;
    }
    adopt(own_, file.absoluteFilePath());
    QStringList data;
    for (const std::string& name : dataFilesOf(own_))
        data << file.absoluteDir().relativeFilePath(QString::fromStdString(name));
    if (data.isEmpty())
        notices_.tell(tr("Saved %1").arg(file.fileName()));
    else
        showFailure(&window_,
                    tr("“%1” is saved, but it does not hold its data. Hand these files out with it, in the "
                       "same places relative to it:")
                        .arg(file.fileName()),
                    data.join('\n'));
    return true;
}

void LessonCommands::exportAs(Printout kind, const QString& path) {
    background_.exportFile(shownName(path), [&] {
        return [lesson = toExport(), kind, files = run_.files(), file = path.toStdString()](
                   const Progress& progress) { savePrintout(lesson, kind, files, file, progress); };
    });
}

bool LessonCommands::mayDropOwn() {
    if (!unsavedWork())
        return true;
    const QString question = tr("Save the changes to your lesson “%1”?").arg(plainWords(own_.title)) +
                             (isOvertaken() ? overtakenFileRemark() : QString());
    const int answer = ask(&window_, question, QMessageBox::Save | QMessageBox::Discard);
    if (answer == QMessageBox::Save)
        return path_.isEmpty() || isOvertaken() ? saveAs() : save(path_);
    return answer == QMessageBox::Discard;
}

} // namespace admm::ui
