#include "core/run/sweep_runner.h"

#include "core/base/error.h"
#include "core/method/method.h"
#include "core/run/run.h"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <thread>

namespace admm {
namespace {

/// One problem of a sweep, built by the first thread that needs it.
struct SweptProblem {
    std::mutex mutex;
    std::shared_ptr<const Model> model;
    std::shared_ptr<const Reference> reference;
    std::optional<InputError> refusal;
};

/// The threads of one sweep. They stop when it goes.
class SweepCrew {
public:
    SweepCrew(const Sweep& sweep, int instance, ProblemCache& cache, const SweepOptions& options)
        : sweep_(sweep), instance_(instance), cache_(cache), options_(options),
          order_(sweep.order()), result_{std::vector<SweepCell>(sweep.size())} {}
    SweepCrew(const SweepCrew&) = delete;
    ~SweepCrew() { stop(); }

    void start(int threads) {
        threads_.reserve(threads);
        for (int i = 0; i < threads; ++i)
            threads_.emplace_back([this] { work(); });
    }

    void stop() {
        stopping_ = true;
        for (std::thread& thread : threads_)
            if (thread.joinable())
                thread.join();
    }

    /// Waits a moment for the end, and returns how many cells are done. Throws what a thread has thrown.
    int wait() {
        std::unique_lock lock(mutex_);
        ended_.wait_for(lock, std::chrono::milliseconds(15),
                        [this] { return failure_ || result_.isComplete(); });
        if (failure_)
            std::rethrow_exception(failure_);
        return result_.done;
    }

    SweepResult result() {
        const std::lock_guard lock(mutex_);
        return result_;
    }

    /// After stop().
    void throwIfAllRefused() const {
        if (std::ranges::all_of(result_.cells, &SweepCell::refused))
            std::rethrow_exception(refusal_);
    }

private:
    struct Turn {
        int cell = 0;
        std::shared_ptr<SweptProblem> problem;
    };

    void work() {
        try {
            while (const std::optional<Turn> turn = take()) {
                try {
                    deliver(turn->cell, runCell(*turn));
                } catch (const InputError& error) {
                    refuse(turn->cell, error);
                }
            }
        } catch (const Cancelled&) {
            return;
        } catch (...) {
            const std::lock_guard lock(mutex_);
            failure_ = std::current_exception();
            ended_.notify_one();
        }
    }

    std::optional<Turn> take() {
        const std::lock_guard lock(mutex_);
        if (stopping_ || next_ == order_.size())
            return std::nullopt;
        const int cell = order_[next_];
        if (next_ == 0 || sweep_.problemOf(cell) != sweep_.problemOf(order_[next_ - 1]))
            problem_ = std::make_shared<SweptProblem>();
        ++next_;
        return Turn{cell, problem_};
    }

    void throwIfStopping() const {
        if (stopping_.load(std::memory_order_relaxed))
            throw Cancelled();
    }

    void prepare(SweptProblem& problem, const Scenario& scenario) {
        const std::lock_guard lock(problem.mutex);
        throwIfStopping();
        if (!problem.model && !problem.refusal) {
            const Progress progress([this](std::string_view, double) { throwIfStopping(); });
            try {
                auto model = cache_.model(scenario.problem(), progress);
                // z* can decide how a run ends, so a cell needs it as the single run does.
                if (scenario.settings().seeksReference)
                    problem.reference = cache_.reference(scenario.problem(), progress);
                problem.model = std::move(model);
            } catch (const InputError& error) {
                problem.refusal = error;
            }
        }
        if (problem.refusal)
            throw InputError(*problem.refusal);
    }

    SweepCell runCell(const Turn& turn) {
        const Scenario seeded = withSeedsOf(sweep_.cellScenario(turn.cell), instance_);
        prepare(*turn.problem, seeded);
        const SolvedProblem problem{turn.problem->model, turn.problem->reference, cache_.source()};
        const Scenario scenario = withStartOf(seeded, instance_, problem);
        const Progress progress([this](std::string_view, double) { throwIfStopping(); });
        if (options_.evaluate)
            return options_.evaluate(scenario, problem, progress);
        Run run(scenario, turn.problem->model, turn.problem->reference, cache_.source(), Detail::pointwise);
        while (run.status() == Status::running) {
            throwIfStopping();
            run.step(progress);
        }
        return {.status = run.status(),
                .covered = run.guarantee().brokenAt == 0,
                .iterations = run.k(),
                .objective = turn.problem->model->inOwnSense(run.engine().step().objective())};
    }

    void deliver(int cell, const SweepCell& outcome) {
        const std::lock_guard lock(mutex_);
        result_.cells[cell] = outcome;
        ++result_.done;
        if (result_.isComplete())
            ended_.notify_one();
    }

    void refuse(int cell, const InputError& error) {
        if (const std::lock_guard lock(mutex_); cell < firstRefused_) {
            firstRefused_ = cell;
            refusal_ = std::current_exception();
            result_.refusal = error.what();
        }
        deliver(cell, {.refused = true});
    }

    const Sweep& sweep_;
    int instance_;
    ProblemCache& cache_;
    const SweepOptions& options_;
    const std::vector<int> order_;
    std::atomic<bool> stopping_ = false;
    std::vector<std::thread> threads_;

    std::mutex mutex_; ///< for all below
    std::condition_variable ended_;
    std::size_t next_ = 0;
    std::shared_ptr<SweptProblem> problem_;
    SweepResult result_;
    int firstRefused_ = std::numeric_limits<int>::max();
    std::exception_ptr refusal_;
    std::exception_ptr failure_;
};

/// `sink` may be empty.
SweepResult sweepOnce(const Sweep& sweep, int instance, ProblemCache& cache, const Progress& progress,
                      const SweepOptions& options, const std::function<void(SweepResult)>& sink) {
    const int cores = static_cast<int>(std::thread::hardware_concurrency());
    const int count = sweep.base().settings().instances.count;
    SweepCrew crew(sweep, instance, cache, options);
    crew.start(std::clamp(cores - options.spareCores, 1, sweep.size()));
    try {
        int delivered = 0;
        for (int round = 1, done = crew.wait(); done < sweep.size(); done = crew.wait(), ++round) {
            progress.report("Mapping", (instance + static_cast<double>(done) / sweep.size()) / count);
            if (sink && round % 3 == 0 && std::exchange(delivered, done) != done)
                sink(crew.result());
        }
    } catch (const Cancelled&) {
        crew.stop();
        if (sink)
            sink(crew.result());
        throw;
    }
    crew.stop();
    if (instance == 0)
        crew.throwIfAllRefused();
    return crew.result();
}

void addInstance(SweepResult& all, SweepResult one) {
    all.instances.push_back(std::move(one.cells));
    all.refusal = all.refusal.empty() ? one.refusal : all.refusal;
    std::vector<SweepCell> runs(all.instances.size());
    for (std::size_t cell = 0; cell < all.cells.size(); ++cell) {
        std::ranges::transform(all.instances, runs.begin(),
                               [cell](const auto& cells) { return cells[cell]; });
        std::ranges::stable_sort(runs, {}, &SweepCell::cost);
        all.cells[cell] = runs[(runs.size() - 1) / 2];
        all.cells[cell].covered = std::ranges::all_of(runs, &SweepCell::covered);
    }
}

} // namespace

std::vector<double> SweepResult::costsOf(int cell) const {
    std::vector<double> costs;
    costs.reserve(instances.size());
    for (const std::vector<SweepCell>& one : instances)
        costs.push_back(one[cell].cost());
    return costs;
}

SweepResult runSweep(const Sweep& sweep, ProblemCache& cache, const Progress& progress,
                     const SweepOptions& options) {
    const int count = sweep.base().settings().instances.count;
    const auto deliver = [&](SweepResult part) {
        part.awaitedInstances = count - std::max(1, int(part.instances.size()));
        options.sink(part);
    };
    SweepResult all =
        sweepOnce(sweep, 0, cache, progress, options, options.sink ? std::function(deliver) : nullptr);
    if (count > 1)
        addInstance(all, all);
    for (int instance = 1; instance < count; ++instance) {
        if (options.sink)
            deliver(all);
        progress.report("Mapping", double(instance) / count);
        addInstance(all, sweepOnce(sweep, instance, cache, progress, options, nullptr));
    }
    return all;
}

} // namespace admm
