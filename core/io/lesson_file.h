#pragma once

#include "core/io/fingerprints.h"
#include "core/lesson/lesson.h"

/// In memory a lesson names its data files by absolute paths. In a file they are relative to that file.
namespace admm::io {

struct LessonFile {
    Lesson lesson;
    Fingerprints fingerprints{}; ///< of its data files, when it was saved
};

/// An InputError names the file, the step and the field, or a data file that is missing.
LessonFile loadLessonFile(const std::string& path);
Lesson loadLesson(const std::string& path);
/// As if `utf8` stood in a file at `path`.
Lesson parseLesson(std::string_view utf8, const std::string& path);
std::string lessonText(const Lesson& lesson, const std::string& path, const Fingerprints& data = {});
/// Atomic. A failed write is a std::runtime_error.
void saveLesson(const Lesson& lesson, const std::string& path, const Fingerprints& data = {});
/// Whether there is a file at `path` that holds something else than `saved`.
bool holdsOtherThan(const Lesson& saved, const std::string& path);

/// Whether the file means to be a lesson, even a broken one. False for what cannot be read.
bool isLessonFile(const std::string& path);

struct ShippedLesson {
    std::string name; ///< as the command line takes it
    std::string path;
    std::string title;                    ///< markup
    std::string summary;                  ///< markup
    std::string chapter{};                ///< markup
    std::vector<std::string> steps{};     ///< their titles
    std::vector<std::string> questions{}; ///< the titles of the steps that ask one
};

/// In the order of the course.
const std::vector<ShippedLesson>& shippedLessons();
/// The path of the shipped lesson with this name, unless a file has that name. Otherwise `word` itself.
std::string resolveLessonName(const std::string& word);

} // namespace admm::io
