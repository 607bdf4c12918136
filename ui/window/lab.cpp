#include "ui/window/lab.h"

#include "core/base/error.h"
#include "core/io/file_source.h"
#include "core/io/scenario_file.h"
#include "core/run/presets.h"
#include "core/run/steering.h"

#include <QFileInfo>

namespace admm::ui {

QString shownName(const QString& path) {
    return path.isEmpty() ? Lab::tr("Untitled") : QFileInfo(path).fileName();
}

bool Lab::shareProblem(const Scenario& a, const Scenario& b) {
    return a["problem.kind"] == b["problem.kind"] && a["problem.data"] == b["problem.data"];
}

Lab::Lab() : files_(io::makeFileSource()), solver_(files_) {
    connect(&solver_, &Solver::delivered, this, &Lab::receive);
    connect(&solver_, &Solver::failed, this, &Lab::fail);
    connect(&solver_, &Solver::ended, this, &Lab::settle);
    connect(&solver_, &Solver::referenceFound, this, [this] {
        if (!opening_)
            request();
    });
    connect(&solver_, &Solver::searchFailed, this, [this](const Failure& failure) {
        emit failed(tr("The search for the solution failed, so there are no bounds."), failure.message());
    });
    connect(&playback_, &Playback::ticked, this, &Lab::advance);
    for (const TaskRunner* runner : {&loading_, &tasks_, &writing_})
        connect(runner, &TaskRunner::started, this, &Lab::workStarted);
    request();
}

bool Lab::isAtEnd() const {
    return run_.snapshot.status != Status::running && k() >= run_.trace.size() && partsLeft_ == 0;
}

void Lab::open(const QString& path) {
    const QString absolute = QFileInfo(path).absoluteFilePath();
    loading_.cancel();
    loading_.start(
        "Opening", [file = absolute.toStdString()](const Progress&) { return io::loadScenario(file); },
        [this, absolute](const Scenario& scenario) { open(absolute, scenario); },
        [this, absolute](const Failure& failure) { failToOpen(absolute, failure); });
}

void Lab::open(const QString& path, const Scenario& scenario) {
    loading_.cancel();
    pause();
    cancelled_ = false;
    opening_ = {solver_.request(scenario, Experiment::end, Solver::Start::afresh), path, scenario, {}};
    emit workStarted();
}

void Lab::openMended(const QString& path, const Scenario& scenario, const Scenario& stored) {
    open(path, scenario);
    if (opening_)
        opening_->stored = stored;
}

bool Lab::openLinearized(const Opening& opening, const Failure& failure) {
    if (failure.kind != Failure::Kind::noClosedForm)
        return false;
    const Scenario mended = withClosedForm(opening.scenario, NoClosedForm(failure.where, failure.cause));
    if (mended == opening.scenario)
        return false;
    openMended(opening.path, mended, opening.stored.value_or(opening.scenario));
    emit noticed(tr("A step of “%1” has no closed form, so %2 was linearized")
                     .arg(shownName(opening.path), QString::fromStdString(failure.where)));
    return true;
}

void Lab::failToOpen(const QString& path, const Failure& failure) {
    emit failed(tr("“%1” cannot be opened.").arg(shownName(path)), failure.message());
}

bool Lab::write(const Scenario& scenario, const QString& path) {
    try {
        // On this thread, since closing the window waits for the outcome.
        io::saveScenario(scenario, path.toStdString());
    } catch (const std::exception&) {
        emit failed(tr("“%1” cannot be saved.").arg(shownName(path)), Failure::current().message());
        return false;
    }
    emit fileUsed(path);
    return true;
}

bool Lab::save(const QString& path) {
    const QString absolute = QFileInfo(path).absoluteFilePath();
    if (!write(savable(), absolute))
        return false;
    saved_ = savable();
    path_ = absolute;
    emit fileChanged();
    emit noticed((isModified() ? tr("Saved %1 without the change that cannot be run") : tr("Saved %1"))
                     .arg(shownName(path)));
    return true;
}

std::optional<Lab::Work> Lab::unsavedWork() const {
    Work work = aside_ ? Work{aside_->scenario, aside_->file} : Work{savable(), {path_, saved_}};
    return work.scenario == work.file.saved ? std::nullopt : std::optional(std::move(work));
}

bool Lab::saveWork(const QString& path) {
    if (!aside_)
        return save(path);
    const History::File file{QFileInfo(path).absoluteFilePath(), aside_->scenario};
    if (!write(file.saved, file.path))
        return false;
    aside_->file = file;
    emit fileChanged();
    return true;
}

void Lab::play() {
    target_ = isAtEnd() ? 0 : k();
    targetPartsLeft_ = partsLeft_;
    request(Solver::Start::atOnce);
    playback_.setPlaying(true);
}

void Lab::pause() {
    rewindTo_.reset();
    playback_.setPlaying(false);
}

void Lab::step() {
    pause();
    aimAhead(1);
}

void Lab::stepBack() {
    pause();
    aimAhead(-1);
}

void Lab::aimAhead(int steps) {
    const int parts = inSubsteps() ? 3 : 1;
    const bool wasRunningOn = target_ == Experiment::end;
    // Steps that are asked for faster than they are made add up, though not beyond the end.
    const bool beyond = isAtEnd() && target_ > k() && run_.snapshot.scenario == scenario_;
    const bool underWay = solver_.isSolving() && !wasRunningOn && !beyond;
    const int from = underWay ? parts * target_ - targetPartsLeft_ : parts * k() - partsLeft_;
    const int to = std::max(0, from + steps);
    target_ = (to + parts - 1) / parts;
    targetPartsLeft_ = parts * target_ - to;
    request(wasRunningOn ? Solver::Start::atOnce : Solver::Start::following);
}

void Lab::setSubsteps(bool on) {
    if (std::exchange(substeps_, on) == on)
        return;
    if (inSubsteps()) {
        playback_.slowTo(1);
        // At the end of a run, the steps are too short to see.
        goTo(isAtEnd() ? 1 : std::max(1, k()));
        targetPartsLeft_ = 2;
    } else {
        playback_.resumeSpeed();
        targetPartsLeft_ = partsLeft_ = 0;
        emit runChanged();
    }
    emit modeChanged();
}

Substep Lab::substep() const {
    if (!inSubsteps() || k() == 0)
        return Substep::whole;
    return partsLeft_ == 2 ? Substep::x : partsLeft_ == 1 ? Substep::y : Substep::multiplier;
}

void Lab::goTo(int k) {
    pause();
    targetPartsLeft_ = 0;
    const bool wasRunningOn = std::exchange(target_, k) == Experiment::end;
    request(wasRunningOn ? Solver::Start::atOnce : Solver::Start::following);
}

void Lab::advance() {
    if (solver_.isSolving())
        return;
    if (const int due = playback_.takeDue(); due > 0)
        aimAhead(due);
}

std::optional<Activity> Lab::activity() const {
    for (const TaskRunner* runner : {&loading_, &writing_, &tasks_})
        if (auto activity = runner->activity())
            return activity;
    return solver_.activity();
}

void Lab::cancel() {
    pause();
    cancelled_ = solver_.isSolving();
    loading_.cancel();
    tasks_.cancel();
    writing_.cancel();
    solver_.cancel();
}

const Scenario& Lab::runnable() const {
    return error_ && hasRun() ? lastRunnable_ : scenario_;
}

const Scenario& Lab::savable() const {
    return error_ && error_->kind == Failure::Kind::noClosedForm ? scenario_ : runnable();
}

int Lab::request(Solver::Start start) {
    opening_.reset();
    cancelled_ = false;
    const int number = solver_.request(runnable(), target_, start);
    emit workStarted();
    return number;
}

void Lab::receive(int number, Delivery& delivery) {
    const Scenario& next = delivery.run.snapshot.scenario;
    const bool opened = opening_ && opening_->request == number;
    const bool staging = opened && isStaging();
    const bool leavesStage = opened && !staging && aside_;
    if (opened) {
        if (const std::optional<Work> left = unsavedWork(); left && !staging)
            emit noticed(
                tr("Undo leads back to your unsaved changes to “%1”").arg(shownName(left->file.path)));
        if (!opening_->path.isEmpty())
            emit fileUsed(opening_->path);
        takeOver(*opening_);
        // A data file or a picture must never be saved over.
        path_ = opening_->path.endsWith(".json", Qt::CaseInsensitive) ? opening_->path : QString();
        saved_ = opening_->stored.value_or(next);
        opening_.reset();
        target_ = Experiment::end;
        gesture_ = Gesture::none;
        setError({});
        setScenario(next);
    }
    if (opened || !shareProblem(next, run_.snapshot.scenario)) {
        ghost_.reset();
        ghostFrom_.reset();
        substeps_ = false;
        emit problemReplaced();
    } else if (ghostFrom_ && number >= *ghostFrom_ && next != run_.snapshot.scenario) {
        ghostFrom_.reset();
        if (delivery.startsOver && run_.trace.size() > 0)
            ghost_ = std::make_unique<RunState>(std::exchange(run_, {}));
    }
    if (number >= firstOwnRequest_)
        lastRunnable_ = next;
    run_ = std::move(delivery.run);
    partsLeft_ = inSubsteps() && k() == target_ ? targetPartsLeft_ : 0;
    if (!scenario_["moves"].items().empty())
        followCursor();
    if (rewindTo_ && run_.snapshot.status != Status::running)
        rewindToCue();
    if (staging || leavesStage) {
        emit modeChanged();
        emit staging ? staged() : stageLeft();
    }
    emit runChanged();
}

void Lab::fail(const Failure& failure) {
    pause();
    if (opening_) {
        const Opening opening = *opening_;
        request(); // the attempt may have cut the run short
        if (opening.cue)
            emit stagingFailed(failure);
        else if (failure.kind == Failure::Kind::imageTooLarge)
            emit scalingOffered(opening.path, opening.scenario.with(ImageTooLarge::field, true),
                                QString::fromStdString(failure.cause));
        else if (failure.kind == Failure::Kind::missingFile && failure.where != opening.path.toStdString())
            emit fileMissing(opening.path, opening.scenario, QString::fromStdString(failure.where));
        else if (!openLinearized(opening, failure))
            failToOpen(opening.path, failure);
    } else if (failure.kind == Failure::Kind::other) {
        cancelled_ = true;
        emit failed(tr("The run had to end."), failure.message());
    } else {
        setError(failure);
    }
}

void Lab::settle() {
    opening_.reset();
    if (std::exchange(cancelled_, false) && hasRun()) {
        if (!isAtEnd())
            target_ = k();
        setError({});
        setScenario(lastRunnable_);
        endGesture();
        // The plots of another experiment must not stay under these controls.
        if (lastRunnable_ != run_.snapshot.scenario)
            reset();
    }
    if (isAtEnd())
        pause();
}

void Lab::setScenario(const Scenario& scenario) {
    scenario_ = scenario;
    followCursor();
    emit scenarioChanged();
    emit fileChanged();
    emit historyChanged();
}

void Lab::followCursor() {
    inForce_ = inForceAfter(scenario_, k());
    emit inForceChanged();
}

void Lab::setError(std::optional<Failure> error) {
    if (!error && !error_)
        return;
    error_ = std::move(error);
    emit errorChanged();
}

} // namespace admm::ui
