#pragma once

#include "core/base/value.h"

#include <map>
#include <optional>
#include <set>

namespace admm {

/// Which steps a student has seen and solved. Steps go by their titles, so a revised lesson keeps its marks.
class CourseProgress {
public:
    struct Marks {
        std::set<std::string> seen;
        std::set<std::string> solved;
    };
    struct Place {
        std::string lesson;
        std::string step;
    };

    CourseProgress() = default;
    /// From what value() gave. It skips whatever is damaged.
    explicit CourseProgress(const Value& stored);
    Value value() const;

    const Marks& of(const std::string& lesson) const;
    void see(const Place& place) { lessons_[place.lesson].seen.insert(place.step); }
    void solve(const Place& place) { lessons_[place.lesson].solved.insert(place.step); }

    std::optional<Place> last; ///< where to go on in the shipped course

private:
    std::map<std::string, Marks> lessons_;
};

} // namespace admm
