#include "ui/persistence/recovery.h"

#include "core/formula/markup.h"
#include "ui/session/document.h"
#include "ui/session/notices.h"
#include "ui/session/opener.h"
#include "ui/window/actions.h"
#include "ui/window/messages.h"

#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

#include <algorithm>
#include <utility>

namespace admm::ui {
namespace {

/// In milliseconds: the pause in the changes after which a copy is made, and the longest wait.
constexpr int pauseBeforeCopy = 1000;
constexpr int longestWithoutCopy = 5000;

QString contentsOf(const Draft& draft) {
    QStringList lines;
    if (const auto& work = draft.scenario)
        lines << QObject::tr("• the scenario “%1” (%2)")
                     .arg(shownName(work->file.path),
                          QString::fromStdString(work->scenario.kind().kind.title));
    if (const auto& work = draft.lesson)
        lines << QObject::tr("• the lesson “%1”")
                     .arg(QString::fromStdString(markup::toPlain(work->lesson.title)));
    return lines.join('\n');
}

/// The scenario without the fields that opening may repair: files that were located, and steps that were
/// linearized.
Value unmendedPart(const Scenario& scenario) {
    const auto nameless = [](const std::string&) { return std::string(); };
    return scenario.withFiles(nameless).value().without("R").without("S");
}

} // namespace

Recovery::Recovery(QWidget& window, const Document& document, Opener& opener, LessonCommands& lessons,
                   Notices& notices, QMenu& fileMenu, QString folder)
    : QObject(&window), window_(window), document_(document), opener_(opener), lessons_(lessons),
      notices_(notices), folder_(std::move(folder)), own_(DraftFile::createIn(folder_)),
      replaced_(folder_, document.files()) {
    delay_.setSingleShot(true);
    connect(&delay_, &QTimer::timeout, this, &Recovery::keep);
    connect(&document, &Document::fileChanged, this, &Recovery::keepSoon);
    connect(&lessons, &LessonCommands::ownChanged, this, &Recovery::keepSoon);
    connect(&opener, &Opener::opened, this, &Recovery::noticeArrival);

    QAction* action = addCommand(
        window, "recover", tr("Recover &Unsaved Work…"), {},
        tr("Bring back unsaved work that was kept on closing, or when the program ended abruptly"), [this] {
            if (!offer())
                notices_.tell(tr("There is nothing to recover"));
        });
    fileMenu.insertAction(fileMenu.findChild<QAction*>("save"), action);
}

Draft Recovery::unsaved() const {
    return {document_.unsavedWork(), lessons_.unsavedWork()};
}

void Recovery::keepSoon() {
    if (closed_)
        return;
    if (!delay_.isActive())
        due_.setRemainingTime(longestWithoutCopy);
    delay_.start(static_cast<int>(std::min<qint64>(pauseBeforeCopy, due_.remainingTime())));
}

void Recovery::keep() {
    if (writing_.activity())
        return keepSoon();
    const Draft draft = unsaved();
    const std::vector<Document::Work> replaced = document_.replacedWork();
    const auto write = [this, draft, replaced, files = document_.files()](const Progress&) {
        // First, since the copy that is about to be overwritten may be of one of these.
        replaced_.keep(replaced);
        own_->write(fingerprinted(draft, *files));
    };
    if (draft.isEmpty() && replaced.empty())
        return write({}); // which needs no thread, and cannot fail
    writing_.start(
        "Keeping a copy", write, [this] { hasWarned_ = false; },
        [this](const Failure& failure) {
            if (!std::exchange(hasWarned_, true))
                notices_.tell(tr("No copy of your unsaved work can be kept in case of a crash:\n%1")
                                  .arg(failure.message()));
        });
}

bool Recovery::mayClose() {
    const std::vector<Document::Work> works = document_.replacedWork();
    if (works.empty() || fate_ != Fate::undecided)
        return true;
    constexpr qsizetype mostListed = 8;
    QStringList lines;
    for (const Document::Work& work : works)
        lines.prepend(contentsOf({.scenario = work}));
    if (lines.size() > mostListed)
        lines = lines.first(mostListed - 1) << tr("• and %1 more").arg(lines.size() - mostListed + 1);
    const QString question = tr("This work gave way to another file or problem, and was not saved:\n\n%1\n\n"
                                "If you keep it, the next start offers it again.");
    QMessageBox* box =
        newMessageBox(&window_, QMessageBox::Question, question.arg(lines.join('\n')), QMessageBox::Cancel);
    box->setDefaultButton(addAnswer(*box, "replaced:keep", tr("&Keep"), QMessageBox::AcceptRole, this,
                                    [this] { closeWith(Fate::kept); }));
    addAnswer(*box, "replaced:discard", tr("&Discard"), QMessageBox::DestructiveRole, this,
              [this] { closeWith(Fate::discarded); });
    box->open();
    return false;
}

void Recovery::closeWith(Fate fate) {
    writing_.wait();
    try {
        if (fate == Fate::kept)
            replaced_.keep(document_.replacedWork());
    } catch (const std::exception&) {
        return notices_.fail(tr("The work cannot be kept."), Failure::current().message());
    }
    fate_ = fate;
    window_.close();
    fate_ = Fate::undecided; // a later question may have kept the window open
}

void Recovery::forget() {
    closed_ = true;
    delay_.stop();
    writing_.wait();
    if (fate_ == Fate::kept)
        replaced_.release();
    replaced_.keep({});
    own_->write({});
    left_.reset();
}

bool Recovery::offer() {
    awaited_.reset();
    left_.reset();
    left_ = DraftFile::claimFrom(folder_);
    if (!left_)
        return false;
    try {
        ask(left_->read());
    } catch (const std::exception&) {
        const QString cause = Failure::current().message();
        notices_.fail(tr("The recovery copy of your unsaved work cannot be read."),
                      tr("%1\n\nIt is kept as %2").arg(cause, std::exchange(left_, {})->setAside()));
    }
    return true;
}

void Recovery::ask(const Draft& draft) {
    const QString question = tr("This work, last changed on %1, was not saved when ADMM Lab ended:\n\n%2")
                                 .arg(left_->written().toString("d MMMM 'at' HH:mm"), contentsOf(draft));
    QMessageBox* box = newMessageBox(&window_, QMessageBox::Question, question, QMessageBox::NoButton);
    box->setDefaultButton(addAnswer(*box, "recovery:recover", tr("&Recover"), QMessageBox::AcceptRole, this,
                                    [this, draft] { recover(draft); }));
    box->setEscapeButton(addAnswer(*box, "recovery:later", tr("&Not Now"), QMessageBox::RejectRole, this,
                                   [this] { left_.reset(); }));
    addAnswer(*box, "recovery:discard", tr("&Discard"), QMessageBox::DestructiveRole, this, [this] {
        if (left_)
            left_->write({});
        offer();
    });
    box->open();
}

void Recovery::recover(const Draft& draft) {
    if (draft.lesson) {
        if (!lessons_.mayDropOwn())
            return left_.reset();
        lessons_.resume(*draft.lesson);
        shrinkLeftTo({.scenario = draft.scenario, .fingerprints = draft.fingerprints});
        notices_.tell(tr("Your lesson is back, under Lessons › Your Lesson"));
    }
    if (const auto& work = draft.scenario) {
        awaited_ = work->scenario;
        opener_.open(Opening{work->file.path, {work->scenario, draft.fingerprints}, work->file.saved});
    }
}

void Recovery::noticeArrival() {
    if (!awaited_ || unmendedPart(*awaited_) != unmendedPart(document_.scenario()))
        return;
    awaited_.reset();
    shrinkLeftTo({});
    if (DraftFile::claimFrom(folder_))
        notices_.tell(tr("There is more under File › Recover Unsaved Work"));
}

void Recovery::shrinkLeftTo(const Draft& rest) {
    if (!left_)
        return;
    writing_.wait();
    try {
        replaced_.keep(document_.replacedWork());
        own_->write(fingerprinted(unsaved(), *document_.files()));
        left_->write(rest);
    } catch (const std::exception&) {
        left_.reset(); // it stays whole, and will be offered again
    }
}

} // namespace admm::ui
