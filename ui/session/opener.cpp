#include "ui/session/opener.h"

#include "core/base/error.h"
#include "core/run/presets.h"
#include "ui/session/document.h"
#include "ui/session/live_run.h"
#include "ui/session/notices.h"
#include "ui/worker/task_runner.h"

#include <QFileInfo>

namespace admm::ui {

void Opener::open(const QString& path) {
    const QString absolute = QFileInfo(path).absoluteFilePath();
    stopReading();
    loading_.start(
        "Opening", [file = absolute.toStdString()](const Progress&) { return io::loadScenarioFile(file); },
        [this, absolute](const io::ScenarioFile& file) {
            open(Opening{absolute, file, file.scenario});
        },
        [this, absolute](const Failure& failure) { notices_.failToOpen(absolute, failure); });
}

void Opener::open(const QString& path, const Scenario& scenario) {
    open(Opening{path, {.scenario = scenario, .isData = true}, scenario});
}

void Opener::open(const Opening& opening) {
    stopReading();
    run_.tryOut(opening.file.scenario,
                {[this, opening](const Scenario& running) {
                     document_.replace(running, opening.path, opening.stored);
                 },
                 [this, opening] { arrive(opening); },
                 [this, opening](const Failure& failure) { refuse(opening, failure); }});
}

void Opener::openToMend(const Opening& opening, const Failure& failure) {
    document_.replace(opening.file.scenario, opening.path, opening.stored);
    run_.showRefused(failure);
    arrive(opening);
}

void Opener::arrive(const Opening& opening) {
    emit opened();
    const QString path = opening.path;
    if (opening.file.lacksPins)
        notices_.tell(
            tr("“%1” was exported without the pins that have its author's own data").arg(shownName(path)));
    const io::Fingerprints saved =
        io::fingerprintsAmong(opening.file.fingerprints, opening.file.scenario.files());
    if (!saved.empty())
        loading_.start(
            "Checking the data", [saved](const Progress&) { return io::changedFiles(saved); },
            [this, path](const std::vector<std::string>& changed) {
                notices_.warnOfChangedData(path, changed);
            },
            [this, path](const Failure& failure) {
                notices_.fail(tr("The data of “%1” cannot be checked.").arg(shownName(path)),
                              failure.message());
            });
}

void Opener::stopReading() {
    loading_.cancel();
}

void Opener::refuse(const Opening& opening, const Failure& failure) {
    const QString where = QString::fromStdString(failure.where);
    const Scenario& scenario = opening.file.scenario;
    Opening mended = opening;
    if (failure.kind == Failure::Kind::imageTooLarge) {
        mended.file.scenario = scenario.with(ImageTooLarge::field, true);
        if (opening.file.isData)
            mended.stored = mended.file.scenario;
        return emit scalingOffered(mended, QString::fromStdString(failure.cause));
    }
    if (failure.kind == Failure::Kind::missingFile && where != opening.path)
        return emit fileMissing(opening, failure);
    if (failure.kind == Failure::Kind::noClosedForm)
        mended.file.scenario = withClosedForm(scenario, NoClosedForm(failure.where, failure.cause));
    if (mended.file.scenario != scenario) {
        open(mended);
        notices_.tell(tr("A step of “%1” has no closed form, so %2 was linearized")
                          .arg(shownName(opening.path), where));
    } else if (opening.file.isData || failure.kind == Failure::Kind::other) {
        notices_.failToOpen(opening.path, failure);
    } else {
        openToMend(opening, failure);
    }
}

} // namespace admm::ui
