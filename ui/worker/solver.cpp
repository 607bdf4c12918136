#include "ui/worker/solver.h"

#include "core/base/error.h"
#include "ui/worker/instant_rate.h"
#include "ui/worker/system_tuning.h"

#include <QElapsedTimer>

#include <condition_variable>
#include <thread>

namespace admm::ui {
namespace {

/// How long a superseded job may run, in milliseconds from its start, with and without results so far.
constexpr int graceToFinish = 60;
constexpr int graceToDeliver = 300;
/// How long a cancelled job may keep the next one waiting.
constexpr int graceToStop = 30;
/// The limit is low because each of these threads still holds the memory of its run.
constexpr std::size_t mostRetiredThreads = 2;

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

    Thread(Solver& solver, std::shared_ptr<DataSource> source, std::shared_ptr<ProblemCache> cache)
        : solver_(solver), source_(std::move(source)), cache_(std::move(cache)),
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
                running_->job->cancel();
            newest_ = request.number;
            waiting_ = std::move(request);
        }
        wake_.notify_one();
    }

    void cancel() {
        const std::lock_guard lock(mutex_);
        if (running_)
            running_->job->cancel();
        waiting_.reset();
    }

    bool keepsRequestWaiting() {
        const std::lock_guard lock(mutex_);
        return waiting_.has_value();
    }

    /// If a request waits behind a cancelled job whose work is of no use to it, this thread will end, and the
    /// one that is returned has the request.
    std::unique_ptr<Thread> handOver() {
        const std::lock_guard lock(mutex_);
        if (!waiting_ || !running_ || !running_->job->isCancelled() ||
            (waiting_->scenario == running_->scenario && waiting_->start != Start::afresh))
            return nullptr;
        auto successor = std::make_unique<Thread>(solver_, source_, cache_);
        successor->submit(std::move(*waiting_));
        waiting_.reset();
        closing_ = true;
        return successor;
    }

    bool hasEnded() const { return hasEnded_; }

private:
    struct Session {
        explicit Session(std::shared_ptr<ProblemCache> cache) : experiment(std::move(cache)) {}

        Experiment experiment;
        RunState run;
        InstantRate rate;
        bool startsOver = false; ///< the run was restarted since the last delivery
    };

    std::optional<Request> next() {
        std::unique_lock lock(mutex_);
        running_.reset();
        wake_.wait(lock, [this] { return closing_ || waiting_; });
        if (closing_ || !waiting_)
            return std::nullopt;
        running_ = waiting_;
        return std::exchange(waiting_, std::nullopt);
    }

    void serve() {
        giveWayToWindow();
        while (const auto request = next()) {
            std::optional<Failure> failure;
            try {
                run(*request);
            } catch (const Cancelled&) {
                // Stopping is not a failure.
            } catch (const InputError&) {
                insistOn([&] { failure = Failure::current(); });
            } catch (...) {
                // After any other exception, the experiment may not match what was delivered.
                session_.reset();
                insistOn([&] { failure = Failure::current(); });
            }
            insistOn([&] {
                post([solver = &solver_, number = request->number, failure] {
                    solver->finish(number, failure);
                });
            });
        }
        session_.reset();
        hasEnded_ = true;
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
        auto fresh = cache != cache_ || !session_ ? std::make_unique<Session>(cache) : nullptr;
        Session& session = fresh ? *fresh : *session_;
        const auto sink = [&](Update update) {
            deliver(request, session, std::move(update), cache);
            if (fresh)
                session_ = std::exchange(fresh, nullptr);
            hasDelivered = true;
        };
        session.rate.prepare(request.scenario, source_);
        session.experiment.show(request.scenario, request.k, sink, progress);
    }

    /// Throws Cancelled for a cancelled job, as the window may have been told already that it is over.
    void deliver(const Request& request, Session& session, Update update,
                 const std::shared_ptr<ProblemCache>& cache) {
        session.startsOver = session.startsOver || update.kept == 0;
        session.rate.addTo(update.snapshot, source_);
        RunState& run = session.run;
        run.apply(std::move(update));
        auto delivery = std::make_shared<Delivery>(
            Delivery{{std::move(run.snapshot), run.trace.prefix(run.trace.size())}, session.startsOver});
        const std::lock_guard lock(mutex_);
        if (request.job->isCancelled())
            throw Cancelled();
        session.startsOver = false;
        cache_ = cache;
        post([solver = &solver_, number = request.number, cache, delivery = std::move(delivery)] {
            solver->receive(number, *delivery, cache);
        });
    }

    void post(std::function<void()> call) { solver_.inbox_.post(std::move(call)); }

    Solver& solver_;
    std::shared_ptr<DataSource> source_;
    std::unique_ptr<Session> session_;
    std::atomic<bool> hasEnded_ = false;
    std::atomic<int> newest_ = 0;

    std::mutex mutex_; ///< guards the next four; only this thread changes the cache
    std::shared_ptr<ProblemCache> cache_;
    std::optional<Request> waiting_;
    std::optional<Request> running_;
    bool closing_ = false;

    std::condition_variable wake_;
    std::thread thread_;
};

Solver::Solver(const std::shared_ptr<DataSource>& source)
    : thread_(std::make_unique<Thread>(*this, source, std::make_shared<ProblemCache>(source))) {
    patience_.setInterval(graceToStop);
    connect(&patience_, &QTimer::timeout, this, &Solver::replaceStuckThread);
}

Solver::~Solver() {
    cancel();
}

int Solver::request(const Scenario& scenario, int k, Start start) {
    latest_ = std::make_shared<Job>("Solving");
    thread_->submit({++requested_, scenario, k, start, latest_});
    if (start != Start::following || !patience_.isActive())
        patience_.start();
    return requested_;
}

void Solver::replaceStuckThread() {
    std::erase_if(retired_, [](const std::unique_ptr<Thread>& thread) { return thread->hasEnded(); });
    if (!thread_->keepsRequestWaiting())
        return patience_.stop();
    if (retired_.size() == mostRetiredThreads)
        return;
    try {
        if (std::unique_ptr<Thread> successor = thread_->handOver())
            retired_.push_back(std::exchange(thread_, std::move(successor)));
    } catch (const std::system_error&) {
        patience_.stop(); // without another thread, the request waits its turn
    }
}

void Solver::cancel() {
    thread_->cancel();
    endSearch();
    if (latest_)
        latest_->cancel();
    // Queued, so that it comes after what has been delivered.
    inbox_.post([this, number = requested_] { finish(number, {}); });
}

std::optional<Activity> Solver::activity() const {
    return isSolving() ? latest_->activity() : search_.activity();
}

void Solver::receive(int number, Delivery& delivery, const std::shared_ptr<ProblemCache>& cache) {
    const Value problem = delivery.run.snapshot.scenario.problem();
    if (std::exchange(cache_, cache) != cache || problem != searched_ ||
        !delivery.run.snapshot.awaitsReference) {
        endSearch();
        if (delivery.run.snapshot.awaitsReference && !latest_->isCancelled())
            search(problem);
    }
    emit delivered(number, delivery);
}

void Solver::finish(int number, const std::optional<Failure>& failure) {
    if (number <= ended_)
        return;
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
