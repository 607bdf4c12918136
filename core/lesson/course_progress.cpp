#include "core/lesson/course_progress.h"

namespace admm {

CourseProgress::CourseProgress(const Value& stored) {
    const auto titles = [](const Value& list) {
        std::set<std::string> texts;
        for (const Value& item : list.items())
            if (item.isText())
                texts.insert(item.text());
        return texts;
    };
    for (const Value& lesson : stored["lessons"].items())
        if (lesson["name"].isText())
            lessons_[lesson["name"].text()] = {titles(lesson["seen"]), titles(lesson["solved"])};
    if (stored["lesson"].isText() && stored["step"].isText())
        last = Place{stored["lesson"].text(), stored["step"].text()};
}

Value CourseProgress::value() const {
    Value::List lessons;
    lessons.reserve(lessons_.size());
    for (const auto& [name, marks] : lessons_)
        lessons.push_back(
            Value::object({{"name", name},
                           {"seen", Value::list({marks.seen.begin(), marks.seen.end()})},
                           {"solved", Value::list({marks.solved.begin(), marks.solved.end()})}}));
    const Value stored = Value::object({{"lessons", Value::list(std::move(lessons))}});
    return last ? stored.with("lesson", last->lesson).with("step", last->step) : stored;
}

const CourseProgress::Marks& CourseProgress::of(const std::string& lesson) const {
    static const Marks none;
    const auto found = lessons_.find(lesson);
    return found == lessons_.end() ? none : found->second;
}

} // namespace admm
