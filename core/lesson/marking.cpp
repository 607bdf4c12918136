#include "core/lesson/marking.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/lesson/check.h"
#include "core/run/pins.h"
#include "core/views/exhibit.h"

#include <algorithm>
#include <cmath>

namespace admm {
namespace {

/// The first field in which two scenarios differ although no control of the step sets it.
std::string strayChange(const LessonStep& step, const Scenario& scenario) {
    const auto isOffered = [&](const std::string& path) {
        return std::ranges::any_of(step.controls, [&](const std::string& control) {
            return (path + ".").starts_with(control + ".");
        });
    };
    // A kind brings its own fields, so only those that both have can be compared.
    std::string stray;
    const std::function<void(const Value&, const Value&, const std::string&)> compare =
        [&](const Value& given, const Value& now, const std::string& path) {
            const bool isTask = path.starts_with("problem") || path.starts_with("st");
            const bool isFree = step.controls.empty() || std::ranges::count(step.controls, "preset") > 0;
            if (!stray.empty() || path == "pins" || isOffered(path) || (isFree && !isTask && !path.empty()))
                return;
            if (!given.isObject() && given != now)
                stray = path;
            for (const auto& [key, value] : given.members())
                if (const Value* other = now.find(key))
                    compare(value, *other, joinPath(path, key));
        };
    compare(step.scenario.value(), scenario.value(), "");
    return stray;
}

class Examiner {
public:
    Examiner(const LessonStep& step, const std::shared_ptr<ProblemCache>& cache, const Progress& progress)
        : step_(step), question_(step.question.value()), cache_(cache), progress_(progress) {}

    Solution solution() const {
        Solution solution{.shown = step_};
        solution.shown.scenario = withChanges(step_.scenario, question_.changes);
        solution.shown.k = k();
        if (solution.shown.k == 0)
            solution.shown.substep = Substep::whole;
        try {
            if (question_.kind == Question::Kind::choice)
                solveChoice(solution);
            else if (question_.kind == Question::Kind::number)
                solveNumber(solution);
            else
                solveGoal(solution);
        } catch (const InputError& error) {
            throw InputError("question", error.what());
        }
        return solution;
    }

    Marking attempt(const Scenario& scenario) const {
        if (const std::string stray = strayChange(step_, scenario); !stray.empty())
            return {Marking::Result::notYet, "Not yet: the goal is to be reached without a change of “" +
                                                 markup::literal(stray) +
                                                 "”. Restore the step and try again."};
        const Condition goal(question_.check);
        const auto exhibit = exhibitOf(scenario);
        return goal.holdsFor(exhibit->run())
                   ? Marking{Marking::Result::right, "Reached. " + goal.evidenceFrom(exhibit->run())}
                   : Marking{Marking::Result::notYet, "Not yet. " + goal.evidenceFrom(exhibit->run())};
    }

private:
    std::optional<int> k() const { return question_.k ? question_.k : step_.k; }

    std::unique_ptr<Exhibit> exhibitOf(const Scenario& scenario) const {
        auto exhibit = std::make_unique<Exhibit>(withPins(scenario, {}), cache_, progress_);
        if (const std::optional<int> at = k())
            exhibit->goTo(std::min(*at, exhibit->run().trace.size()), progress_);
        return exhibit;
    }

    void solveNumber(Solution& solution) const {
        const auto exhibit = exhibitOf(solution.shown.scenario);
        solution.number = measured(question_.check, exhibit->run());
        solution.answer = measurementText(question_.check, exhibit->run()) + ".";
        if (!std::isfinite(solution.number))
            throw InputError("", "no number is right. " + markup::toPlain(solution.answer));
    }

    void solveGoal(Solution& solution) const {
        if (const Marking marking = attempt(solution.shown.scenario);
            marking.result != Marking::Result::right)
            throw InputError("set",
                             "these changes do not reach the goal. " + markup::toPlain(marking.remark));
        const Scenario& scenario = solution.shown.scenario;
        std::vector<std::string> settings;
        forEachField(Scenario::description(), scenario.value(),
                     [&](const std::string& path, const Parameter& field, const Value& value) {
                         if (std::string text = settingText(field, value, path); !text.empty())
                             settings.push_back(std::move(text));
                     });
        solution.answer = "One way: " + joined(settings) + ". " +
                          Condition(question_.check).evidenceFrom(exhibitOf(scenario)->run());
    }

    /// Empty unless that one field differs from the step's.
    std::string settingText(const Parameter& field, const Value& value, const std::string& path) const {
        const Value& before = step_.scenario[path];
        if (field.type == Parameter::Type::variant && value[field.tag] != before[field.tag])
            return field.label + ": " + kindNamed(field.kinds, value[field.tag], path).title;
        if (value == before || value.isObject() || path.starts_with("pins"))
            return {};
        if (field.type == Parameter::Type::choice)
            return field.label + ": " + kindNamed(field.kinds, value, path).title;
        std::vector<std::string> numbers;
        for (const Value& entry : value.isList() ? value.items() : Value::List{value})
            numbers.push_back(entry.isNumber() ? "$" + markup::number(entry.number()) + "$"
                                               : markup::literal(entry.describe()));
        return field.label + " $=$ " + (value.isList() ? "(" + joined(numbers) + ")" : numbers.front());
    }

    void solveChoice(Solution& solution) const {
        const auto contest = question_.contest();
        std::vector<Pin> runs;
        std::vector<double> scores; // the least is best
        std::vector<std::string> evidence;
        std::unique_ptr<Exhibit> exhibit;
        for (const Question::Option& option : question_.options) {
            const Scenario scenario = withPins(withChanges(solution.shown.scenario, option.changes), {});
            if (!exhibit || runs.back().scenario != scenario)
                exhibit = exhibitOf(scenario);
            runs.push_back({scenario, markup::toPlain(option.text)});
            const std::string& check = question_.checkOf(option);
            const RunState& run = exhibit->run();
            if (contest) {
                scores.push_back((contest->second ? 1 : -1) * measured(contest->first, run));
                evidence.push_back(measurementText(contest->first, run) + ".");
            } else {
                scores.push_back(!check.empty() && Condition(check).holdsFor(run) ? 0 : infinity);
                evidence.push_back(check.empty() ? "" : Condition(check).evidenceFrom(run));
            }
        }
        const std::size_t best = std::ranges::min_element(scores) - scores.begin();
        if (scores[best] == infinity)
            throw InputError("options",
                             "none is right for this run. " + markup::toPlain(joined(evidence, " ")));
        std::vector<std::string> right;
        for (std::size_t i = 0; i < scores.size(); ++i) {
            solution.rightOptions.push_back(scores[i] == scores[best]);
            if (scores[i] == scores[best])
                right.push_back(optionLetter(i) + " (" + question_.options[i].text + ")");
        }
        solution.answer = "The answer is " + joined(right, " or ") + "." +
                          (evidence[best].empty() ? "" : " " + evidence[best]);
        const Scenario winner = runs[best].scenario;
        std::erase_if(runs, [&](const Pin& run) { return run.scenario == winner; });
        solution.shown.scenario = withPins(winner, runs.empty() ? step_.scenario.pins() : runs);
    }

    const LessonStep& step_;
    const Question& question_;
    const std::shared_ptr<ProblemCache>& cache_;
    const Progress& progress_;
};

} // namespace

Solution solutionOf(const LessonStep& step, const std::shared_ptr<ProblemCache>& cache,
                    const Progress& progress) {
    return Examiner(step, cache, progress).solution();
}

Marking marked(const LessonStep& step, const Answer& answer, const std::shared_ptr<ProblemCache>& cache,
               const Progress& progress) {
    const Examiner examiner(step, cache, progress);
    if (const auto* scenario = std::get_if<Scenario>(&answer))
        return examiner.attempt(*scenario);
    const Solution solution = examiner.solution();
    std::string verdict;
    bool isRight = false;
    if (const auto* option = std::get_if<std::size_t>(&answer)) {
        isRight = solution.rightOptions.at(*option);
        verdict = isRight ? "Right. " : "Not " + optionLetter(*option) + ". ";
    } else if (const auto* number = std::get_if<double>(&answer)) {
        // The floor lets 0 pass for an answer that is only round-off.
        const double allowed = step.question.value().tolerance * std::abs(solution.number) + 1e-9;
        isRight = std::abs(*number - solution.number) <= allowed;
        verdict = isRight ? "Right. " : "Not $" + markup::number(*number) + "$. ";
    }
    return {verdict.empty() ? Marking::Result::told
            : isRight       ? Marking::Result::right
                            : Marking::Result::wrong,
            verdict + solution.answer, solution.shown};
}

} // namespace admm
