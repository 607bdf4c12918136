#include "ui/session/document.h"

#include "core/io/own_data.h"
#include "core/io/scenario_file.h"
#include "core/typed/examples.h"
#include "ui/session/notices.h"

#include <QFileInfo>

#include <algorithm>
#include <utility>

namespace admm::ui {
namespace {

/// Whether a built-in problem or example takes the place of more than the places of some sliders.
bool displacesWork(const Scenario& old, const Scenario& next) {
    const auto before = typedModelOf(old);
    const auto after = typedModelOf(next);
    const bool isExample = after && (!before || after->model != before->model) &&
                           std::ranges::count(typed::examples(), after->model, &typed::Example::model) > 0;
    return (isExample || &old.kind() != &next.kind()) &&
           ((!old.pins().empty() && next.pins().empty()) || (old.isSteered() && !next.isSteered()) ||
            (io::holdsOwnInput(old) && !io::holdsOwnInput(next)));
}

} // namespace

bool Document::Work::isOvertaken() const {
    return !file.path.isEmpty() && io::holdsOtherThan(file.saved, file.path.toStdString());
}

bool shareProblem(const Scenario& a, const Scenario& b) {
    // The numbers of a typed model's data are its parameters.
    return &a.kind() == &b.kind() && (a.kind().isTyped ? typedModelOf(a)->model == typedModelOf(b)->model
                                                       : a.dataFile() == b.dataFile());
}

void Document::edit(const Scenario& next) {
    if (next == scenario_ && !error_)
        return;
    const bool losesMoves = scenario_.isSteered() && !next.isSteered();
    if (displacesWork(scenario_, next))
        leaveShown();
    remember(next);
    change(next);
    if (losesMoves)
        notices_.tell(tr("The run was restarted, without its steering moves."));
}

void Document::editOnce(const Scenario& next) {
    endGesture();
    edit(next);
    endGesture();
}

void Document::steer(const Scenario& moved) {
    remember(moved);
    const bool begins = std::exchange(gesture_, Gesture::steering) == Gesture::none;
    setError({});
    setScenario(moved);
    emit edited(Change::moves, begins);
}

void Document::remember(const Scenario& next) {
    if (gesture_ == Gesture::none && (next != scenario_ || error_))
        history_.record({scenario_, {}});
}

void Document::change(const Scenario& next) {
    if (next != scenario_ && next.value().without("pins") == scenario_.value().without("pins")) {
        setScenario(next);
        emit edited(Change::pins, false);
        return;
    }
    const Change what = shareProblem(next, scenario_) ? Change::settings : Change::problem;
    const bool begins = std::exchange(gesture_, Gesture::editing) == Gesture::none;
    setError({});
    setScenario(next);
    emit edited(what, begins);
}

void Document::endGesture() {
    gesture_ = Gesture::none;
    history_.dropIdleStep(scenario_);
    emit historyChanged();
}

void Document::undo() {
    endGesture();
    if (history_.canUndo())
        restore(history_.undo(scenario_, file_));
}

void Document::redo() {
    endGesture();
    if (history_.canRedo())
        restore(history_.redo(scenario_, file_));
}

void Document::restore(const History::Step& step) {
    if (step.file || displacesWork(scenario_, step.scenario))
        leaveShown();
    if (step.file)
        returnTo({step.scenario, *step.file});
    change(step.scenario);
    gesture_ = Gesture::none;
}

void Document::returnTo(const Work& work) {
    file_ = work.file;
    lastRunnable_.reset();
    emit returned();
}

void Document::setError(std::optional<Failure> error) {
    if (!error && !error_)
        return;
    error_ = std::move(error);
    emit errorChanged();
}

const Scenario& Document::runnable() const {
    return error_ && lastRunnable_ ? *lastRunnable_ : scenario_;
}

void Document::revertToRunnable() {
    if (lastRunnable_ && *lastRunnable_ != scenario_)
        history_.keepForRedo({scenario_, {}});
    load(lastRunnable_.value_or(scenario_));
    endGesture();
}

/// Changes to a lesson's step are for trying things out, unless the user has saved that step.
bool Document::showsUnsavedWork() const {
    return isModified() && (!aside_ || !file_.path.isEmpty());
}

void Document::leaveShown() {
    if (showsUnsavedWork())
        keepAsReplaced(shownWork());
}

void Document::keepAsReplaced(const Work& work) {
    std::erase_if(replaced_, [&](const Work& old) { return old.scenario == work.scenario; });
    replaced_.push_back(work);
}

std::vector<Document::Work> Document::replacedWork() const {
    std::vector<Work> all = replaced_;
    if (aside_ && showsUnsavedWork())
        all.push_back(shownWork());
    return all;
}

void Document::replace(const Scenario& scenario, const QString& path, const Scenario& stored) {
    leaveShown();
    if (const std::optional<Work> left = unsavedWork()) {
        keepAsReplaced(*left);
        notices_.tell(tr("Undo leads back to your unsaved changes to “%1”").arg(shownName(left->file.path)));
    }
    if (!path.isEmpty())
        notices_.noteFile(path);
    Own before = own();
    aside_.reset();
    history_ = std::move(before.history);
    history_.record({before.work.scenario, before.work.file});
    // A data file or a picture must never be saved over.
    file_ = {path.endsWith(".json", Qt::CaseInsensitive) ? path : QString(), stored};
    load(scenario);
}

bool Document::save(const QString& path) {
    const History::File file{QFileInfo(path).absoluteFilePath(), scenario_};
    if (!write(file))
        return false;
    file_ = file;
    emit fileChanged();
    notices_.tell(
        (error_ ? tr("Saved %1 as it is, though it cannot be run") : tr("Saved %1")).arg(shownName(path)));
    return true;
}

std::optional<Document::Work> Document::unsavedWork() const {
    Work work = aside_ ? aside_->work : shownWork();
    return work.scenario == work.file.saved ? std::nullopt : std::optional(std::move(work));
}

bool Document::saveWork(const QString& path) {
    if (!aside_)
        return save(path);
    const History::File file{QFileInfo(path).absoluteFilePath(), aside_->work.scenario};
    if (!write(file))
        return false;
    aside_->work.file = file;
    emit fileChanged();
    return true;
}

bool Document::write(const History::File& file) {
    try {
        // On this thread, since closing the window waits for the outcome.
        io::saveScenario(file.saved, file.path.toStdString(), files_->fingerprints(file.saved.files()));
    } catch (const std::exception&) {
        notices_.failToSave(file.path, Failure::current());
        return false;
    }
    notices_.noteFile(file.path);
    return true;
}

void Document::showInstead(const Scenario& scenario) {
    if (aside_)
        leaveShown();
    aside_ = own();
    history_ = {};
    file_ = {{}, scenario};
    load(scenario);
}

void Document::bringBackOwn() {
    if (!aside_)
        return;
    leaveShown();
    Own back = *std::exchange(aside_, {});
    history_ = std::move(back.history);
    returnTo(back.work);
    load(back.work.scenario);
}

void Document::load(const Scenario& scenario) {
    gesture_ = Gesture::none;
    setError({});
    setScenario(scenario);
}

void Document::setScenario(const Scenario& scenario) {
    scenario_ = scenario;
    if (!aside_)
        std::erase_if(replaced_, [&](const Work& work) { return work.scenario == scenario; });
    emit scenarioChanged();
    emit fileChanged();
    emit historyChanged();
}

} // namespace admm::ui
