#pragma once

#include "core/io/lesson_file.h"
#include "core/lesson/marking.h"
#include "core/views/comparison.h"
#include "tests/support/runs.h"

#include <QRegularExpression>

#include <algorithm>
#include <stdexcept>

/// A lesson's claims are tested in a slot that has its name in camel case, in a suite whose name ends in
/// Claims.
namespace admm::test {

constexpr const char* betaPath = "H.schedule.value";

/// A step of a shipped lesson, with its run.
class Taught {
public:
    /// Steps count from 1, as on the screen.
    Taught(const std::string& lesson, std::size_t number)
        : step(io::loadLesson(pathOf(lesson)).steps.at(number - 1)), run(solved(step.scenario)) {}

    /// The scenario after a student has moved a control, which the step must show.
    Scenario changed(const std::string& path, const Value& value) const {
        const auto shows = [&](const std::string& control) {
            return (path + ".").starts_with(control + ".");
        };
        if (std::ranges::none_of(step.controls, shows))
            throw std::logic_error("the step has no control for " + path);
        return step.scenario.with(path, value);
    }
    RunState tried(const std::string& path, const Value& value) const { return solved(changed(path, value)); }
    RunState pin(std::size_t index) const { return solved(step.scenario.pins().at(index).scenario); }

    /// Whether the text or the try line has this whole number, so that neither can drift from the solver.
    bool quotes(int number) const {
        const QRegularExpression whole(QString(R"((?<![\d.])%1(?!\.?\d))").arg(number));
        return QString::fromStdString(step.text + " " + step.tryThis + " " + step.tryAnswer).contains(whole);
    }

    Solution solution() const { return solutionOf(step, sharedCache()); }
    /// The letter of the right option.
    char rightOption() const {
        const std::vector<bool> right = solution().rightOptions;
        return char('A' + (std::find(right.begin(), right.end(), true) - right.begin()));
    }

    LessonStep step;
    RunState run;

private:
    static std::string pathOf(const std::string& name) {
        for (const io::ShippedLesson& lesson : io::shippedLessons())
            if (lesson.name == name)
                return lesson.path;
        throw std::logic_error("no lesson is named " + name);
    }
};

inline bool converges(const RunState& run) {
    return run.snapshot.status == Status::converged;
}

/// The run has met its stop rule, or come to rest, without a right answer.
inline bool stopsShort(const RunState& run) {
    return run.snapshot.status == Status::ruleMet;
}

/// The iterations to convergence. A run that does not converge takes more than any that does.
inline int countOf(const RunState& run) {
    return converges(run) ? run.trace.size() : 1'000'000'000;
}

inline double countRatio(const RunState& slow, const RunState& fast) {
    return 1.0 * countOf(slow) / countOf(fast);
}

/// The bounds are rigorous to the end, and the run obeys them.
inline bool isCertified(const RunState& run) {
    return run.snapshot.lastGuarantee.isCertified() && !std::isnan(lastOf(run).boundPointwise) &&
           contradiction(run).isEmpty();
}

inline bool hasNoBound(const RunState& run) {
    return !run.snapshot.lastGuarantee.isCertified() && std::isnan(lastOf(run).boundPointwise);
}

inline Iterate iterateAt(const Scenario& scenario, int k) {
    return solved(scenario.with("stop.rule", "none").with("stop.iterations", k)).snapshot.z;
}

inline double distanceToSolution(const RunState& run) {
    return (run.snapshot.z.x - run.snapshot.reference->z.x).norm();
}

/// On log-log axes.
inline double slopeOf(const RunState& run, Quantity quantity, int from, int to) {
    return std::log(run.trace.at(to).*quantity / run.trace.at(from).*quantity) / std::log(1.0 * to / from);
}

/// Whether `holds` is true of every record from iteration `first` on.
template <class Claim>
bool always(const RunState& run, const Claim& holds, int first = 1) {
    for (int k = first; k <= run.trace.size(); ++k)
        if (!holds(run.trace.at(k)))
            return false;
    return run.trace.size() >= first;
}

/// Places of a logarithmic slider, with both ends.
inline std::vector<double> logSpaced(double from, double to, int count) {
    std::vector<double> values(count);
    for (int i = 0; i < count; ++i)
        values[i] = from * std::pow(to / from, i / (count - 1.0));
    return values;
}

} // namespace admm::test

/// The run converges, in a number of iterations that the step states.
#define VERIFY_QUOTED(taught, run)                                                                           \
    QVERIFY2((taught).quotes(countOf(run)), qPrintable(QString("it takes %1").arg(countOf(run))))
