#include "core/run/instances.h"

#include "core/base/error.h"
#include "core/data/arrays.h"
#include "core/linalg/random.h"
#include "core/method/method.h"
#include "core/run/start.h"
#include "core/run/sweep.h"

namespace admm {
namespace {

using Varied = InstanceSettings::Varied;

Iterate usualStart(const Scenario& scenario, const SolvedProblem& problem) {
    const Context context{problem.source};
    const Task& task = *problem.model;
    return task.isInclusion() ? Iterate{startOfInclusion(scenario.settings().start, task, context)}
                              : startOfBlocks(scenario.settings().start, task, context);
}

/// The roots of the weights in which a length does not depend on the units. An inclusion has none.
Iterate naturalScales(const SolvedProblem& problem, Index size) {
    if (problem.model->isInclusion())
        return {Vector::Ones(size)};
    const LazyUnits units(problem.model->problem(), problem.reference ? problem.reference->units : nullptr);
    return {units.get()->R.cwiseSqrt(), units.get()->S.cwiseSqrt(),
            units.get()->H.cwiseSqrt().cwiseInverse()};
}

} // namespace

std::vector<std::string> variedSeeds(const Scenario& scenario) {
    if (scenario.settings().instances.varied == Varied::starts)
        return {};
    std::vector<std::string> paths = sweepablePaths(scenario);
    std::erase_if(paths, [](const std::string& path) { return path != "seed" && !path.ends_with(".seed"); });
    return paths;
}

Scenario withSeedsOf(const Scenario& scenario, int instance) {
    const InstanceSettings& instances = scenario.settings().instances;
    if (instances.count == 1)
        return scenario;
    const std::vector<std::string> paths = variedSeeds(scenario);
    if (paths.empty() && instances.varied == Varied::seeds)
        throw InputError("instances.vary", "only the seeds are to vary, but this problem has no seed");
    Scenario varied = scenario;
    for (const std::string& path : paths)
        varied = varied.with(path, std::fmod(scenario[path].number() + instance, 1e9 + 1));
    return varied;
}

Scenario withStartOf(const Scenario& scenario, int instance, const SolvedProblem& problem) {
    if (instance == 0 || scenario.settings().instances.varied == Varied::seeds)
        return scenario;
    const Iterate usual = usualStart(scenario, problem);
    const Iterate scales = naturalScales(problem, usual.x.size());
    const bool isSolved = problem.reference && problem.reference->isVerified();
    Random random(instance);
    Iterate centre;
    Iterate direction;
    double squaredRadius = 0;
    double squaredLength = 0;
    constexpr std::array parts{&Iterate::x, &Iterate::y, &Iterate::gamma};
    for (const auto part : parts) {
        const Index size = (usual.*part).size();
        centre.*part = isSolved && size > 0 ? problem.reference->z.*part : Vector::Zero(size);
        direction.*part = random.normals(size);
        squaredRadius += (usual.*part - centre.*part).cwiseProduct(scales.*part).squaredNorm();
        squaredLength += (direction.*part).squaredNorm();
    }
    const double stretch = std::sqrt((squaredRadius > 0 ? squaredRadius : 1) / squaredLength);
    for (const auto part : parts)
        centre.*part += stretch * (direction.*part).cwiseQuotient(scales.*part);
    return startedFrom(scenario, centre);
}

std::string instancesText(const Scenario& scenario) {
    const InstanceSettings& instances = scenario.settings().instances;
    return std::to_string(instances.count) + (instances.varied == Varied::seeds ? " seeds"
                                              : variedSeeds(scenario).empty()   ? " starts"
                                                                                : " seeds and starts");
}

Quartiles Quartiles::of(std::vector<double> values) {
    std::ranges::sort(values);
    const auto at = [&](std::size_t quarters) { return values[(quarters * values.size() + 3) / 4 - 1]; };
    return {at(1), at(2), at(3)};
}

std::vector<std::vector<double>> ratiosToBest(std::vector<std::vector<double>> costs) {
    for (std::size_t instance = 0; !costs.empty() && instance < costs.front().size(); ++instance) {
        double best = infinity;
        for (const std::vector<double>& row : costs)
            best = std::min(best, row[instance]);
        for (std::vector<double>& row : costs)
            row[instance] = std::isinf(row[instance]) ? infinity
                            : row[instance] == best   ? 1
                                                      : row[instance] / best;
    }
    return costs;
}

double shareWithin(const std::vector<double>& ratios, double factor) {
    return double(std::ranges::count_if(ratios, [factor](double ratio) { return ratio <= factor; })) /
           double(ratios.size());
}

} // namespace admm
