#include "core/io/lesson_file.h"

#include "core/base/error.h"
#include "core/io/file_source.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/scenario_file.h"

#include <QDir>

namespace admm::io {
namespace {

std::string scenarioOfStep(std::size_t index) {
    return "steps." + std::to_string(index) + ".scenario";
}

LessonFile lessonInFile(std::string_view utf8, const std::string& path) {
    Value given = parseJson(utf8, path);
    try {
        Fingerprints data;
        for (std::size_t i = 0; i < given["steps"].items().size(); ++i)
            if (const std::string step = scenarioOfStep(i); given[step].isObject())
                given = given.with(step, withoutFingerprints(given[step], path, data));
        Lesson lesson = lessonFrom(given);
        const std::string folder = QFileInfo(QString::fromStdString(path)).path().toStdString();
        for (LessonStep& step : lesson.steps)
            step.scenario = withFilesIn(step.scenario, folder);
        return {lesson, fingerprintsAmong(data, dataFilesOf(lesson))};
    } catch (const InputError& error) {
        throw InputError(path, error.what());
    }
}

} // namespace

LessonFile loadLessonFile(const std::string& path) {
    LessonFile file = lessonInFile(readText(path), path);
    const Lesson& lesson = file.lesson;
    // Better now than in the middle of a lecture.
    for (std::size_t i = 0; i < lesson.steps.size(); ++i)
        for (const std::string& name : dataFilesOf({.steps = {lesson.steps[i]}}))
            if (!QFileInfo::exists(QString::fromStdString(splitVariable(name).first)))
                throw InputError(path, stepName(i, lesson.steps[i].title) + ": scenario: its data file " +
                                           name + " is missing; it must travel with the lesson");
    return file;
}

Lesson loadLesson(const std::string& path) {
    return loadLessonFile(path).lesson;
}

Lesson parseLesson(std::string_view utf8, const std::string& path) {
    return lessonInFile(utf8, path).lesson;
}

std::string lessonText(const Lesson& lesson, const std::string& path, const Fingerprints& data) {
    Value value = valueOf(lesson);
    for (std::size_t i = 0; i < lesson.steps.size(); ++i)
        value = value.with(scenarioOfStep(i), storedValue(lesson.steps[i].scenario, path, data));
    return jsonText(value) + "\n";
}

void saveLesson(const Lesson& lesson, const std::string& path, const Fingerprints& data) {
    const std::string text = lessonText(lesson, path, data);
    parseLesson(text, path); // what would not open again must not replace a file that does
    writeAtomically(path, text);
}

bool holdsOtherThan(const Lesson& saved, const std::string& path) {
    try {
        return lessonText(parseLesson(readText(path), path), path) != lessonText(saved, path);
    } catch (const InputError&) {
        return QFileInfo(QString::fromStdString(path)).isFile();
    }
}

bool isLessonFile(const std::string& path) {
    // Only the start of a large file is read, as the window asks this on its own thread.
    constexpr qint64 glance = 1 << 18;
    QByteArray start;
    try {
        start = firstBytes(path, glance);
        const bool isWhole = start.size() < glance;
        // Without its zero bytes, UTF-16 reads as ASCII.
        if (!start.replace('\0', "").left(256).contains('{'))
            return false;
        if (isWhole)
            return claimsToBeLesson(parseJson(readText(path), path));
    } catch (const InputError&) {
        // Whoever opens it will tell of the fault.
    }
    return start.contains("\"admm-lab-lesson/") || start.contains("\"steps\"");
}

const std::vector<ShippedLesson>& shippedLessons() {
    static const std::vector<ShippedLesson> all = [] {
        const QFileInfoList files = QDir(":/lessons").entryInfoList({"*.json"}, QDir::Files, QDir::Name);
        std::vector<ShippedLesson> lessons;
        lessons.reserve(files.size());
        for (const QFileInfo& file : files) {
            const std::string path = file.filePath().toStdString();
            const Value given = parseJson(readBytes(path).toStdString(), path);
            lessons.push_back({file.baseName().section('-', 1).toStdString(), path, given["title"].text(),
                               given["summary"].text(), given["chapter"].text()});
            for (const Value& step : given["steps"].items()) {
                lessons.back().steps.push_back(step["title"].text());
                if (step.find("question"))
                    lessons.back().questions.push_back(step["title"].text());
            }
        }
        return lessons;
    }();
    return all;
}

std::string resolveLessonName(const std::string& word) {
    if (!word.empty() && !QFileInfo(QString::fromStdString(word)).isFile())
        for (const ShippedLesson& lesson : shippedLessons())
            if (lesson.name == word)
                return lesson.path;
    return word;
}

} // namespace admm::io
