#include "core/study/tally.h"

#include "core/study/race.h"

namespace admm {

// Late laps lie close together on a log axis, so one in every hundredth of the way is enough.
void Tally::add(const Entrant& entrant) {
    Course& course =
        courses_.emplace_back(Course{.finished = entrant.finished, .diverged = entrant.diverged});
    const std::size_t count = entrant.laps.size();
    for (std::size_t lap = 0; lap < count;
         lap = lap + 1 == count ? count : std::min(count - 1, lap + 1 + lap / 100)) {
        for (const Cost cost : {Cost::iterations, Cost::work, Cost::seconds})
            course.costs.at(std::size_t(cost)).push_back(costOf(entrant, lap, cost));
        course.errors.push_back(std::isnan(entrant.laps[lap].error) ? infinity : entrant.laps[lap].error);
    }
}

int Tally::failures() const {
    return int(std::ranges::count(courses_, false, &Course::finished));
}

std::vector<double> Tally::costs(Cost cost) const {
    std::vector<double> all;
    all.reserve(courses_.size());
    for (const Course& course : courses_)
        all.push_back(course.finished ? course.costs.at(std::size_t(cost)).back() : infinity);
    return all;
}

double Tally::Course::errorAt(Cost cost, double spent, double tolerance) const {
    const std::vector<double>& own = costs.at(std::size_t(cost));
    const auto laps = std::size_t(std::ranges::upper_bound(own, spent) - own.begin());
    if (laps == 0 || (laps == own.size() && diverged))
        return infinity;
    return std::max(tolerance, errors[laps - 1]);
}

std::vector<Tally::Cut> Tally::cuts(Cost cost, double tolerance) const {
    constexpr int pieces = 150;
    Extent spent;
    for (const Course& course : courses_)
        if (const std::vector<double>& own = course.costs.at(std::size_t(cost));
            !own.empty() && !course.diverged) {
            spent.add(own.front());
            spent.add(own.back());
        }
    if (!(spent.high > 0))
        return {};
    // The curves must end just where the median and the quartiles finish.
    const Quartiles finish = Quartiles::of(costs(cost));
    std::vector<double> places{finish.low, finish.median, finish.high, spent.high};
    for (int i = 0; i < pieces; ++i) {
        const double place =
            spent.leastPositive * std::pow(spent.high / spent.leastPositive, double(i) / pieces);
        places.push_back(cost == Cost::seconds ? place : std::round(place));
    }
    std::ranges::sort(places);
    places.erase(std::unique(places.begin(), places.end()), places.end());
    std::erase_if(places, [&](double place) { return place > std::min(finish.high, spent.high); });
    std::vector<Cut> all;
    std::vector<double> errors(courses_.size());
    for (const double place : places) {
        std::ranges::transform(courses_, errors.begin(),
                               [&](const Course& course) { return course.errorAt(cost, place, tolerance); });
        all.push_back({place, Quartiles::of(errors)});
    }
    return all;
}

} // namespace admm
