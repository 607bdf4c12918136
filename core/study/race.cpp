#include "core/study/race.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/gallery/gallery.h"
#include "core/gallery/splitting.h"
#include "core/method/method.h"
#include "core/problem/quadratic.h"
#include "core/run/instances.h"
#include "core/run/presets.h"
#include "core/run/run.h"
#include "core/run/start.h"
#include "core/study/step_search.h"
#include "core/typed/typed_problem.h"

#include <chrono>
#include <numeric>

namespace admm {
namespace {

/// The work that a run may do for each iteration that it is allowed. Only inner iterations reach it.
constexpr double workForAnIteration = 20;

/// Each method with its defaults, and again with each of its switches on.
std::vector<Entrant> methodEntrants(const Scenario& scenario) {
    std::vector<Entrant> entrants;
    for (const MethodKind& method : methods()) {
        if (method.form != scenario.kind().form)
            continue;
        const Scenario own = scenario.withMethod(method.kind.name);
        entrants.push_back({method.kind.title, own});
        for (const Parameter& field : method.kind.fields)
            if (field.type == Parameter::Type::flag)
                entrants.push_back({method.kind.title + " with " + field.label, own.with(field.key, true)});
    }
    return entrants;
}

std::vector<Entrant> splittingEntrants(const Scenario& scenario, const Model& usual) {
    const Scenario plain = withUsualStart(scenario.withMethod(scenario.method().kind.name));
    std::vector<Entrant> entrants;
    const auto add = [&](const std::string& name, const Scenario& own, const std::string& remark) {
        entrants.push_back({name, own.with("problem.exchanged", false)});
        entrants.back().remark = remark;
        entrants.push_back({name + ", exchanged", own.with("problem.exchanged", true)});
    };
    if (usual.account) {
        for (const auto& [name, cost] : usual.account->offers)
            add(kindNamed(typed::splittingKinds(), name, "").title,
                plain.with("problem.splitting", name).with("problem.in_g", {}), cost);
        if (!typedModelOf(scenario)->inG.value.items().empty())
            add("With your moved terms", plain, "");
        return entrants;
    }
    for (const SplittingKind& kind : scenario.kind().splittings)
        add(kind.kind.title.substr(0, kind.kind.title.find(':')),
            plain.with("problem.splitting", kind.kind.name), kind.cost);
    if (entrants.empty())
        add("As written", plain, "");
    return entrants;
}

Scenario atLevel(const Scenario& scenario, double beta) {
    return scenario.value().find("H.schedule.value") ? scenario.with("H.schedule.value", beta)
                                                     : scenario.with("H.schedule", constantSchedule(beta));
}

/// The work of a trial. It follows the size of the problem, so that a race takes seconds and not minutes.
double trialWork(const Model& model) {
    const Problem& p = model.problem();
    auto entries = p.stepWork + double(model.form.otherEntries() + p.A.storedEntries() + p.B.storedEntries() +
                                       10 * (p.A.columns() + p.b.size()));
    for (const ConvexFunction* h : {p.f.get(), p.g.get()})
        if (const auto* quadratic = h->quadratic())
            entries += double(quadratic->P().stored().storedEntries());
    return std::clamp(1e8 / entries, 200.0, 20'000.0);
}

/// One run of an entrant.
struct Heat {
    std::vector<Entrant::Lap> laps;
    bool finished = false;
    bool diverged = false;
    std::string reason; ///< why no theorem covers it
};

class Racecourse {
public:
    Racecourse(const Scenario& scenario, ProblemCache& cache, RaceRules rules, const Progress& progress)
        : rules_(rules), cache_(cache), source_(cache.source()), progress_(progress),
          spec_(comparesSplittings() ? inUsualSplitting(scenario.problem()) : scenario.problem()),
          model_(cache.model(spec_, progress)),
          solution_(rules.measure == Measure::kkt ? nullptr : cache.reference(spec_, progress)),
          yardstick_(model_->problem(), solution_.get(), rules.measure),
          tolerance_(scenario.stop().tolerance), limit_(scenario.stop().iterations),
          timings_(scenario.settings().instances.count > 1 ? 1 : 5) {
        if (!model_->beyondTheory.empty())
            throw InputError("", "There is no race on this problem, since " +
                                     markup::toPlain(model_->beyondTheory));
        if (solution_ && !solution_->isVerified())
            throw InputError("", "No solution could be verified, so only the KKT residual can be measured");
    }

    const Model& model() const { return *model_; }
    bool solutionIsOneOfMany() const { return solution_ && solution_->isOneOfMany; }

    /// `from` and `to` are its share of the progress.
    void enter(Entrant& entrant, double from, double to) {
        Track track = trackFor(entrant.scenario, *model_, !comparesSplittings());
        // The splittings of a typed model have different variables, so each is measured in its own.
        std::optional<Yardstick> own;
        std::shared_ptr<const Reference> ownSolution;
        if (model_->account && comparesSplittings()) {
            ownSolution = solution_ ? cache_.reference(entrant.scenario.problem(), progress_) : nullptr;
            if (ownSolution && !ownSolution->isVerified()) {
                entrant.remark = "left out: no solution could be verified";
                return;
            }
            track.yardstick = &own.emplace(track.model->problem(), ownSolution.get(), rules_.measure);
        }
        fraction_ = from;
        const std::string refusal = whyNot(entrant.scenario.method(), entrant.scenario.kind(), *track.model);
        if (!refusal.empty()) {
            const std::string& title = entrant.scenario.method().kind.title;
            entrant.remark =
                "left out: " +
                markup::literal(comparesSplittings() ? refusal : refusal.substr(title.size() + 1));
            return;
        }
        try {
            if (rules_.field != RaceRules::Field::pins)
                tune(entrant, track, (to - from) / (triedSteps + 1));
            Heat heat = runHeat(entrant.scenario, track, limit_, workForAnIteration * limit_);
            entrant.laps = std::move(heat.laps);
            entrant.finished = heat.finished;
            entrant.diverged = heat.diverged;
            if (heat.diverged)
                entrant.remark = "diverged" + (heat.reason.empty() ? "" : ": " + heat.reason);
            else
                time(entrant);
        } catch (const InputError& error) {
            if (error.where().starts_with("start"))
                throw;
            entrant.laps.clear();
            entrant.remark = "left out: " + markup::literal(error.cause());
        }
    }

private:
    struct Track {
        std::shared_ptr<const Model> model;
        IterateMap toMeasured;          ///< empty if the yardstick is for this very problem
        Yardstick* yardstick = nullptr; ///< if not that of the course
    };

    bool comparesSplittings() const { return rules_.field == RaceRules::Field::splittings; }

    Track trackFor(const Scenario& scenario, const Model& base, bool isSplit) const {
        if (isSplit)
            return {std::make_shared<const Model>(base), {}};
        if (base.account)
            return {std::make_shared<const Model>(buildModel(scenario.problem(), source_, progress_)), {}};
        SplitModel split = inSplitting(base, scenario.problem(), source_, progress_);
        return {std::make_shared<const Model>(std::move(split.model)), std::move(split.toUsual)};
    }

    Run begin(const Scenario& scenario, const Track& track) const {
        return {scenario, track.model, nullptr, source_, Detail::pointwise};
    }

    /// The yardstick decides when a run ends.
    static Scenario unstopped(const Scenario& scenario) {
        return scenario.with("stop.rule", "none").with("stop.iterations", double(limits::iterations));
    }

    /// An error that only dips below the tolerance does not finish: it must stay there for a quarter as many
    /// iterations again.
    Heat runHeat(const Scenario& scenario, const Track& track, double mostIterations, double mostWork) {
        Run run = begin(unstopped(scenario), track);
        Heat heat;
        int within = 0; // the first iteration of the present stretch within the tolerance
        while (run.status() == Status::running) {
            progress_.report("Racing", fraction_);
            const double work = run.step().work;
            const Iterate z = run.engine().iterate();
            heat.laps.push_back({(track.yardstick ? *track.yardstick
                                                  : yardstick_)(track.toMeasured ? track.toMeasured(z) : z),
                                 work});
            within = !(heat.laps.back().error <= tolerance_) ? 0 : within > 0 ? within : run.k();
            heat.finished = within > 0 && run.k() >= within + std::max(2, within / 4);
            if (heat.finished || (within == 0 && (run.k() >= mostIterations || work >= mostWork)))
                break;
        }
        if (heat.finished)
            heat.laps.resize(within);
        heat.diverged = !heat.finished && run.status() == Status::diverged;
        if (!heat.finished && hasNoSolution(run.status()))
            throw InputError("", "the problem is " + std::string(nameOf(run.status())));
        if (!run.guarantee().bounds() && run.guarantee().brokenAt > 0)
            heat.reason = run.guarantee().reason;
        return heat;
    }

    /// Also linearizes a step that has no closed form.
    StepAdvice adviceOf(Entrant& entrant, const Track& track) const {
        for (;;) {
            try {
                const Run run = begin(entrant.scenario, track);
                const StepAdvice* advice = run.engine().step().advice();
                return advice ? *advice : StepAdvice{entrant.scenario.metrics().H.schedule.level};
            } catch (const NoClosedForm& error) {
                const Scenario mended = withClosedForm(entrant.scenario, error);
                if (mended == entrant.scenario)
                    throw;
                entrant.scenario = mended;
            }
        }
    }

    void tune(Entrant& entrant, const Track& track, double share) {
        double mostIterations = limit_;
        double mostWork = std::min(trialWork(*model_), workForAnIteration * limit_);
        std::optional<std::tuple<bool, bool, double, double>> best;
        entrant.beta = searchStep(adviceOf(entrant, track), [&](double beta) {
            const Heat heat = runHeat(atLevel(entrant.scenario, beta), track, mostIterations, mostWork);
            fraction_ += share;
            const Entrant::Lap& last = heat.laps.back();
            const double cost = rules_.tunesIterations ? double(heat.laps.size()) : last.work;
            // A step so short that nothing happens is no better than one that diverges.
            const bool fails =
                heat.diverged || (!heat.finished && last.error > 0.9 * heat.laps.front().error);
            const std::tuple score(!heat.finished, fails, heat.finished ? cost : 0, fails ? 0 : last.error);
            if (best && !(score < *best))
                return false;
            best = score;
            // A later trial is given up once it cannot win.
            if (heat.finished)
                (rules_.tunesIterations ? mostIterations : mostWork) = cost;
            return true;
        });
        entrant.scenario = atLevel(entrant.scenario, entrant.beta);
        const Preset* preset = matchingPreset(entrant.scenario);
        if (entrant.remark.empty() && !comparesSplittings() && preset)
            entrant.remark = preset->title;
    }

    /// Repeats the run with nothing measured. A model keeps its factorizations, so each timing builds a new
    /// one. Short runs are timed several times, and each iteration counts with its least time.
    void time(Entrant& entrant) const {
        using Clock = std::chrono::steady_clock;
        const auto since = [](Clock::time_point start) {
            return std::chrono::duration<double>(Clock::now() - start).count();
        };
        const Scenario scenario = unstopped(entrant.scenario);
        std::vector<double> seconds(std::max<std::size_t>(entrant.laps.size(), 2), infinity);
        const Clock::time_point first = Clock::now();
        for (int round = 0; round < timings_ && since(first) < 0.05; ++round) {
            const Track track =
                trackFor(scenario, buildModel(spec_, source_, progress_), !comparesSplittings());
            Clock::time_point start = Clock::now();
            Run run = begin(scenario, track);
            for (double& least : seconds) {
                if (run.status() == Status::running)
                    run.step();
                least = std::min(least, since(start));
                progress_.report("Racing", fraction_);
                start = Clock::now();
            }
        }
        std::partial_sum(seconds.begin(), seconds.end(), seconds.begin());
        for (std::size_t i = 0; i < entrant.laps.size(); ++i)
            entrant.laps[i].seconds = seconds[i];
        entrant.iterationSeconds = (seconds.back() - seconds.front()) / double(seconds.size() - 1);
        entrant.setupSeconds = std::max(0.0, seconds.front() - entrant.iterationSeconds);
    }

    RaceRules rules_;
    ProblemCache& cache_;
    DataSource* source_;
    const Progress& progress_;
    Value spec_; ///< of the problem in which errors are measured
    std::shared_ptr<const Model> model_;
    std::shared_ptr<const Reference> solution_;
    Yardstick yardstick_;
    double tolerance_;
    int limit_;
    int timings_; ///< the most of one run
    double fraction_ = 0;
};

void checkForm(const Scenario& scenario) {
    if (scenario.kind().form != FormKind::twoBlocks)
        throw InputError("",
                         "The race is for problems with two blocks, x and y, and this one has another form");
}

Scenario instanceOf(const Scenario& scenario, int instance, ProblemCache& cache, const Progress& progress) {
    Scenario seeded = withSeedsOf(scenario, instance);
    if (instance == 0 || scenario.settings().instances.varied == InstanceSettings::Varied::seeds)
        return seeded;
    return withStartOf(seeded, instance, cache.solved(seeded.problem(), true, progress));
}

/// The current run and the pins that are shown, each on a course of its own.
void racePins(RaceResult& race, const Scenario& scenario, int instance, ProblemCache& cache,
              const Progress& progress) {
    race.entrants = {{.scenario = scenario.with("pins", Value::list({}))}};
    for (std::size_t i = 0; i < scenario.pins().size(); ++i)
        if (const Pin& pin = scenario.pins()[i]; !pin.hidden)
            race.entrants.push_back({.scenario = pin.scenario, .ink = runInk(i)});
    const auto count = double(race.entrants.size());
    for (std::size_t i = 0; i < race.entrants.size(); ++i) {
        Entrant& entrant = race.entrants[i];
        try {
            checkForm(entrant.scenario);
            for (const char* path : {"instances", "stop.tolerance", "stop.iterations"})
                entrant.scenario = entrant.scenario.with(path, scenario[path]);
            entrant.scenario = instanceOf(entrant.scenario, instance, cache, progress);
            Racecourse course(entrant.scenario, cache, race.rules, progress);
            course.enter(entrant, double(i) / count, double(i + 1) / count);
            race.solutionIsOneOfMany = race.solutionIsOneOfMany || course.solutionIsOneOfMany();
        } catch (const InputError& error) {
            if (i == 0)
                throw;
            entrant.remark = "left out: " + markup::literal(error.cause());
        }
    }
}

RaceResult raceOnce(const Scenario& scenario, int instance, ProblemCache& cache, RaceRules rules,
                    const Progress& progress) {
    RaceResult race{rules, scenario.stop().tolerance, scenario.method().kind.title};
    if (rules.field == RaceRules::Field::pins) {
        racePins(race, scenario, instance, cache, progress);
        return race;
    }
    const Scenario alone = instanceOf(scenario.with("pins", Value::list({})), instance, cache, progress);
    Racecourse course(alone, cache, rules, progress);
    race.solutionIsOneOfMany = course.solutionIsOneOfMany();
    race.entrants = rules.field == RaceRules::Field::methods ? methodEntrants(alone)
                                                             : splittingEntrants(alone, course.model());
    // There are more methods than colours for runs.
    constexpr std::array spare{Ink::strong, Ink::warning, Ink::data, Ink::good, Ink::accent, Ink::bound};
    const auto count = double(race.entrants.size());
    for (std::size_t i = 0; i < race.entrants.size(); ++i) {
        race.entrants[i].ink = i < 8 ? runInk(i) : spare.at((i - 8) % spare.size());
        course.enter(race.entrants[i], double(i) / count, double(i + 1) / count);
    }
    return race;
}

} // namespace

double costOf(const Entrant& entrant, std::size_t lap, Cost cost) {
    return cost == Cost::iterations ? double(lap + 1)
           : cost == Cost::work     ? entrant.laps[lap].work
                                    : entrant.laps[lap].seconds;
}

std::vector<const Entrant*> ranking(const RaceResult& race, Cost cost) {
    std::vector<const Entrant*> ranked;
    ranked.reserve(race.entrants.size());
    for (const Entrant& entrant : race.entrants)
        ranked.push_back(&entrant);
    std::ranges::stable_sort(ranked, {}, [cost](const Entrant* entrant) {
        if (entrant->laps.empty() || entrant->diverged)
            return std::pair(entrant->diverged ? 2 : 3, 0.0);
        return entrant->finished ? std::pair(0, costOf(*entrant, entrant->laps.size() - 1, cost))
                                 : std::pair(1, entrant->laps.back().error);
    });
    return ranked;
}

RaceResult runRace(const Scenario& scenario, ProblemCache& cache, RaceRules rules, const Progress& progress) {
    checkForm(scenario);
    const int count = scenario.settings().instances.count;
    // The splittings have different variables, so they share no start but the usual one.
    const bool keepsStart = rules.field == RaceRules::Field::splittings && count > 1;
    if (keepsStart && variedSeeds(scenario).empty())
        throw InputError(
            "", "The splittings share no random start, so their race needs seeds to vary, or one instance");
    const Scenario varied = keepsStart ? scenario.with("instances.vary", "seeds") : scenario;
    RaceResult race;
    for (int instance = 0; instance < count; ++instance) {
        const RaceResult one =
            raceOnce(varied, instance, cache, rules, Progress([&](std::string_view stage, double part) {
                         progress.report(stage, (instance + part) / count);
                     }));
        if (instance == 0)
            race = one;
        for (std::size_t i = 0; i < race.entrants.size() && count > 1; ++i)
            race.entrants[i].tally.add(i < one.entrants.size() ? one.entrants[i] : Entrant());
    }
    race.instances = count > 1 ? instancesText(varied) : "";
    return race;
}

Value raceInputs(const Scenario& scenario, RaceRules rules) {
    const bool ofMethods = rules.field == RaceRules::Field::methods;
    if (rules.field == RaceRules::Field::pins)
        return Value::list({scenario.value(), int(rules.measure)});
    return Value::list({ofMethods ? scenario.problem() : inUsualSplitting(scenario.problem()),
                        scenario[ofMethods ? "start" : "method"], scenario.stop().tolerance,
                        scenario.stop().iterations, int(rules.measure), rules.tunesIterations,
                        scenario["instances"]});
}

} // namespace admm
