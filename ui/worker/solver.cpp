#include "ui/worker/solver.h"

#include <QElapsedTimer>

#include <condition_variable>
#include <thread>

namespace admm::ui {
namespace {

/// How long a superseded job may run, in milliseconds from its start: to finish, or to deliver at all.
constexpr int graceToFinish = 60;
constexpr int graceToDeliver = 300;

} // namespace

class Solver::Thread {
public:
    struct Request {
        int number = 0;
        Scenario scenario;
        int k = 0;
        Start start = Start::following;
        std::shared_ptr<Job> job;
    };

    Thread(Solver& solver, std::shared_ptr<DataSource> source)
        : solver_(solver), source_(std::move(source)), cache_(std::make_shared<ProblemCache>(source_)),
          thread_([this] { serve(); }) {}

    ~Thread() {
        cancel();
        {
            const std::lock_guard lock(mutex_);
            closing_ = true;
        }
        wake_.notify_one();
        thread_.join();
    }

    void submit(Request request) {
        {
            const std::lock_guard lock(mutex_);
            if (running_ && request.start != Start::following)
                running_->cancel();
            newest_ = request.number;
            waiting_ = std::move(request);
        }
        wake_.notify_one();
    }

    void cancel() {
        const std::lock_guard lock(mutex_);
        if (running_)
            running_->cancel();
        if (waiting_)
            waiting_->job->cancel();
    }

private:
    std::optional<Request> next() {
        std::unique_lock lock(mutex_);
        wake_.wait(lock, [this] { return closing_ || waiting_; });
        if (closing_ || !waiting_)
            return std::nullopt;
        running_ = waiting_->job;
        return std::exchange(waiting_, std::nullopt);
    }

    void serve() {
        while (const auto request = next()) {
            std::optional<Failure> failure;
            try {
                run(*request);
            } catch (const Cancelled&) {
                // Stopping is not a failure.
            } catch (...) {
                failure = Failure::current();
                // Only cancelling and bad input are known to leave the experiment in step with its receiver.
                if (failure->kind == Failure::Kind::other)
                    experiment_.reset();
            }
            post([solver = &solver_, number = request->number, failure] { solver->finish(number, failure); });
        }
    }

    void run(const Request& request) {
        QElapsedTimer clock;
        clock.start();
        bool hasDelivered = false;
        const Progress progress([&](std::string_view stage, double fraction) {
            if (newest_ != request.number &&
                clock.elapsed() > (hasDelivered ? graceToFinish : graceToDeliver))
                request.job->cancel();
            request.job->report(stage, fraction);
        });
        progress.report({}, 0);

        // A new experiment replaces the old one only once it delivers, so a bad file loses nothing.
        const auto cache = request.start == Start::afresh ? std::make_shared<ProblemCache>(source_) : cache_;
        auto fresh = cache != cache_ || !experiment_ ? std::make_unique<Experiment>(cache) : nullptr;
        const auto sink = [&](Update update) {
            if (fresh)
                experiment_ = std::exchange(fresh, nullptr);
            cache_ = cache;
            hasDelivered = true;
            post([solver = &solver_, number = request.number, cache,
                  shared = std::make_shared<Update>(std::move(update))] {
                solver->receive(number, *shared, cache);
            });
        };
        Experiment& experiment = fresh ? *fresh : *experiment_;
        experiment.show(request.scenario, request.k, sink, progress);
    }

    void post(std::function<void()> call) {
        QMetaObject::invokeMethod(&solver_, std::move(call), Qt::QueuedConnection);
    }

    Solver& solver_;
    std::shared_ptr<DataSource> source_;
    std::shared_ptr<ProblemCache> cache_;
    std::unique_ptr<Experiment> experiment_;
    std::atomic<int> newest_ = 0;

    std::mutex mutex_; ///< guards the next three
    std::optional<Request> waiting_;
    std::shared_ptr<Job> running_;
    bool closing_ = false;

    std::condition_variable wake_;
    std::thread thread_;
};

Solver::Solver(std::shared_ptr<DataSource> source)
    : thread_(std::make_unique<Thread>(*this, std::move(source))) {}

Solver::~Solver() {
    cancel();
}

int Solver::request(const Scenario& scenario, int k, Start start) {
    latest_ = std::make_shared<Job>("Solving");
    thread_->submit({++requested_, scenario, k, start, latest_});
    return requested_;
}

void Solver::cancel() {
    thread_->cancel();
    endSearch();
}

std::optional<Activity> Solver::activity() const {
    return isSolving() ? latest_->activity() : search_.activity();
}

void Solver::receive(int number, Update& update, const std::shared_ptr<ProblemCache>& cache) {
    const Value problem = update.snapshot.scenario["problem"];
    if (std::exchange(cache_, cache) != cache || problem != searched_ || !update.snapshot.awaitsReference) {
        endSearch();
        if (update.snapshot.awaitsReference && !latest_->isCancelled())
            search(problem);
    }
    emit delivered(number, update);
}

void Solver::finish(int number, const std::optional<Failure>& failure) {
    ended_ = number;
    if (failure && !isSolving())
        emit failed(*failure);
    // A receiver of the failure may have made a new request.
    if (!isSolving())
        emit ended();
}

void Solver::search(const Value& problem) {
    searched_ = problem;
    search_.start(
        "Searching for the solution",
        [cache = cache_, problem](const Progress& progress) { cache->reference(problem, progress); },
        [this] {
            searched_ = {};
            emit referenceFound();
        },
        [this](const Failure& failure) { emit searchFailed(failure); });
}

void Solver::endSearch() {
    search_.cancel();
    searched_ = {};
}

} // namespace admm::ui
