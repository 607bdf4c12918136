#include "tests/bench/contest.h"

#include "core/run/presets.h"
#include "tests/bench/bench.h"
#include "tests/support/no_files.h"

#include <QDir>

namespace admm::bench {
namespace {

class OneProgram : public test::NoFiles {
public:
    explicit OneProgram(std::shared_ptr<const QuadraticProgram> program) : program_(std::move(program)) {}

    std::shared_ptr<const QuadraticProgram> program(const std::string&, const Progress&) override {
        return program_;
    }

private:
    std::shared_ptr<const QuadraticProgram> program_;
};

} // namespace

Contest::Contest(std::shared_ptr<const QuadraticProgram> given)
    : scenario(Value()
                   .with("format", std::string(Scenario::format))
                   .with("reference", false)
                   .with("problem.kind", "qp")
                   .with("problem.data", "program")),
      fastest(presetNamed("fastest").apply(scenario)), program(std::move(given)), peer(*program) {}

std::shared_ptr<const Model> Contest::build() const {
    OneProgram source(program);
    Context context{&source};
    return std::make_shared<const Model>(scenario.kind().build(scenario["problem"], context));
}

std::pair<Status, Record> Contest::solve(const Scenario& settings) const {
    Run run(settings, build(), nullptr);
    Record last;
    while (run.status() == Status::running)
        last = run.step();
    return {run.status(), last};
}

std::vector<std::pair<std::string, std::string>> furtherPrograms() {
    std::vector<std::pair<std::string, std::string>> programs;
    if (const QString folder = qEnvironmentVariable("ADMM_PROGRAMS"); !folder.isEmpty())
        for (const QFileInfo& file : QDir(folder).entryInfoList({"*.mat", "*.qps"}, QDir::Files, QDir::Name))
            programs.emplace_back(file.baseName().toStdString(), file.filePath().toStdString());
    return programs;
}

std::vector<double> leastTimes(const std::vector<std::function<void()>>& works) {
    std::vector<double> least(works.size(), infinity);
    std::vector<double> spent(works.size());
    constexpr int mostTurns = 300;
    for (int turn = 0; turn < mostTurns; ++turn)
        for (std::size_t i = 0; i < works.size(); ++i) {
            if (spent[i] > (turn < 3 ? 1 : 0.05))
                continue;
            // Quick work runs several times in a row, or it would only ever meet the others' caches.
            for (double stretch = 0; stretch < 2e-4;) {
                // On a virtual machine the thread's clock can stand still, and a zero would win any
                // comparison.
                if (const double seconds = processorSecondsOf(works[i]); seconds > 0) {
                    least[i] = std::min(least[i], seconds);
                    spent[i] += seconds;
                    stretch += seconds;
                }
            }
        }
    return least;
}

std::pair<double, double> sideBySide(const std::function<void()>& ours, const std::function<void()>& theirs) {
    const std::vector<double> least = leastTimes({ours, theirs});
    return {least[0], least[1]};
}

} // namespace admm::bench
