#include "ui/persistence/draft_file.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/json.h"

#include <QDir>
#include <QUuid>

namespace admm::ui {
namespace {

constexpr auto draftFormat = "admm-lab-draft/1";

QString originOf(const Value& part) {
    return part["file"].isText() ? QString::fromStdString(part["file"].text()) : QString();
}

/// Unlike a scenario's own file, it names data files by their absolute paths.
Value draftValue(const Draft& draft) {
    Value value = Value().with("format", draftFormat);
    if (const auto& work = draft.scenario)
        value = value.with("scenario", Value::object({{"file", work->file.path.toStdString()},
                                                      {"unsaved", work->scenario.value()},
                                                      {"saved", work->file.saved.value()}}));
    if (const auto& work = draft.lesson) {
        value = value.with("lesson", Value::object({{"file", work->path.toStdString()},
                                                    {"unsaved", valueOf(work->lesson)}}));
        if (!work->saved.steps.empty())
            value = value.with("lesson.saved", valueOf(work->saved));
    }
    return value.with("fingerprints", Value::object({draft.fingerprints.begin(), draft.fingerprints.end()}));
}

Draft draftFrom(const Value& value) {
    if (value["format"] != draftFormat)
        throw InputError("format",
                         "must be " + inQuotes(draftFormat) + ", but is " + value["format"].describe());
    Draft draft;
    if (const Value* part = value.find("scenario"))
        draft.scenario = {Scenario((*part)["unsaved"]), {originOf(*part), Scenario((*part)["saved"])}};
    if (const Value* part = value.find("lesson"))
        draft.lesson = {lessonFrom((*part)["unsaved"]), originOf(*part),
                        part->find("saved") ? lessonFrom((*part)["saved"]) : Lesson()};
    for (const auto& [file, fingerprint] : value["fingerprints"].members())
        if (fingerprint.isText())
            draft.fingerprints[file] = fingerprint.text();
    if (draft.isEmpty())
        throw InputError("", "it holds neither a scenario nor a lesson");
    return draft;
}

} // namespace

Draft fingerprinted(Draft draft, io::FileSource& files) {
    if (draft.scenario)
        draft.fingerprints = files.fingerprints(draft.scenario->scenario.files());
    return draft;
}

DraftFile::DraftFile(const QString& path) : path_(path), lock_(path + ".lock") {
    lock_.setStaleLockTime(0); // however old, a lock holds while its process lives
}

std::unique_ptr<DraftFile> DraftFile::createIn(const QString& folder) {
    return std::make_unique<DraftFile>(folder + "/" + QUuid::createUuid().toString(QUuid::Id128) + ".json");
}

std::unique_ptr<DraftFile> DraftFile::claimFrom(const QString& folder) {
    for (const QFileInfo& found : QDir(folder).entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        auto file = std::make_unique<DraftFile>(found.filePath());
        // Its window may have closed since the folder was listed.
        if (file->lock_.tryLock() && QFileInfo::exists(file->path_))
            return file;
    }
    return nullptr;
}

QDateTime DraftFile::written() const {
    return QFileInfo(path_).lastModified();
}

Draft DraftFile::read() const {
    const std::string name = QFileInfo(path_).fileName().toStdString();
    const Value value = io::parseJson(io::readBytes(path_.toStdString()).toStdString(), name);
    try {
        return draftFrom(value);
    } catch (const InputError& error) {
        throw InputError(name, error.what());
    }
}

void DraftFile::write(const Draft& draft) {
    if (draft.isEmpty()) {
        QFile::remove(path_);
        lock_.unlock();
        return;
    }
    const QString folder = QFileInfo(path_).path();
    if (!lock_.isLocked() && !(QDir().mkpath(folder) && lock_.tryLock()))
        throw std::runtime_error(folder.toStdString() + " is full or read-only");
    const std::string text = io::jsonText(draftValue(draft)) + "\n";
    io::writeAtomically(path_.toStdString(), text);
}

QString DraftFile::setAside() {
    const QString aside = path_ + ".unreadable";
    return QFile::rename(path_, aside) ? aside : path_;
}

} // namespace admm::ui
