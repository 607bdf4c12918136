#include "core/method/inclusion_step.h"

#include "core/data/arrays.h"
#include "core/formula/markup.h"
#include "core/formula/symbols.h"
#include "core/metric/shapes.h"

namespace admm {

InclusionStep::InclusionStep(const RunSetup& setup, Resolvent::Field field, bool isCoupled)
    : inclusion(setup.task.form.inclusion()),
      M(inclusion,
        shapeFrom(setup.settings.metrics.M, inclusion.size(), "the entries of z", setup.context)
            .base.toDense(),
        isCoupled),
      schedule_(setup.settings.metrics.M, setup.settings.metrics.moves, setup.settings.stop.iterations),
      provenAgainst_(setup.provenAgainst()), isMeasuredFully_(setup.detail != Detail::pointwise),
      resolvent_(inclusion, M, field), now_{.level = schedule_.start(),
                                            .error = Comoment(inclusion.size()),
                                            .residualSum = Vector::Zero(inclusion.size())} {
    setState(startOfInclusion(setup.settings.start, setup.task, setup.context));
    memory.keep(now_);
}

// What may double or halve in a step is the level's distance from the singular one.
MetricChange InclusionStep::moveMetric(int k) {
    const double from = level();
    schedule_.aim(now_.level, k);
    const double floor = std::min(from, now_.level.target) > M.singularLevel() ? M.singularLevel() : 0;
    now_.level.follow((2 * from - floor) / from, 2 * from / (from + floor));
    return {.c = M.change(from, level()), .moved = 'M'};
}

int InclusionStep::advance() {
    now_.previous = now_.z;
    return move(now_.previous, now_.tilde, now_.z);
}

int InclusionStep::setState(const Vector& z) {
    now_.z = now_.previous = now_.tilde = z;
    return 0;
}

void InclusionStep::begin(Certificate& certificate) {
    checkMetric(0, certificate);
    certificate.expect(sigma(), 0);
}

void InclusionStep::certify(const MetricChange& change, Record& record, Certificate& certificate) {
    const int k = record.k;
    checkMetric(k, certificate);
    certificate.checkChange(k, change.c, change.moved);
    now_.sigma = std::max(now_.sigma, sigma());
    if (now_.sigma >= 1 - 1e-12)
        certificate.breach(k, "the step is too long at $k = " + std::to_string(k) +
                                  "$: $σ = " + markup::number(now_.sigma) + "$ is not below 1");
    if (!isSolved_)
        certificate.breach(k, "the subproblem has no solution at $k = " + std::to_string(k) + "$");

    const Vector weights = M.weights(level());
    const auto squared = [&](const Vector& d) { return M.coordinates(d).cwiseAbs2().dot(weights); };
    record.resStep = record.resX = std::sqrt(squared(now_.previous - now_.z));
    record.resY = record.resGamma = 0;
    certificate.observe({.c = change.c,
                         .allowance = {std::min(now_.sigma, 1.0)},
                         .paper = {std::min(now_.sigma, 1.0)},
                         .before = squared(now_.previous - now_.tilde),
                         .after = squared(now_.z - now_.tilde),
                         .distance = provenAgainst_ ? squared(provenAgainst_->x - now_.z) : absent,
                         .magnitude = k == 1 ? squared(now_.z) : 0},
                        record);
    if (isMeasuredFully_)
        measureMeans(record, weights);
}

double InclusionStep::distanceTo(const Iterate& z) {
    const Vector offset = z.x.size() > 0 ? Vector(z.x - now_.z) : now_.z;
    return std::sqrt(M.coordinates(offset).cwiseAbs2().dot(M.weights(level())));
}

void InclusionStep::checkMetric(int k, Certificate& certificate) const {
    if (level() < M.singularLevel())
        certificate.breach(std::max(k, 1), "$M$ is not positive semidefinite at $k = " + std::to_string(k) +
                                               "$, since $m < 1$");
}

void InclusionStep::measureMeans(Record& record, const Vector& weights) {
    const Vector r = M.at(level()).lazyProduct(now_.previous - now_.z);
    now_.error.add(r, now_.tilde, record.k);
    now_.residualSum += weights.cwiseProduct(M.coordinates(now_.previous - now_.z));
    const double squared =
        (weights.array() > 0).select(now_.residualSum.array().square() / weights.array(), 0).sum();
    record.ergLargest = record.ergX = std::sqrt(squared) / record.k;
    record.epsSum = record.epsX = now_.error.sum / record.k;
    record.ergY = record.ergGamma = record.epsY = 0;
    record.primal = (now_.previous - now_.z).norm();
    record.dual = r.norm();
}

formula::Expr ProximalPointStep::update() {
    using namespace formula::symbols;
    return isIn(symbol("M")[k] * (z[k - 1] - z[k]), symbol("T")(z[k]));
}

int ProximalPointStep::move(const Vector& previous, Vector& tilde, Vector& z) {
    resolve(previous, tilde);
    z = tilde;
    return 1;
}

formula::Expr projectedStep() {
    using namespace formula::symbols;
    return symbol("P").sub("C")(z[k - 1] - inverse(symbol("M")[k]) * (symbol("F") * z[k - 1] + symbol("q")));
}

MethodKind entryOf(InclusionMethod given) {
    given.kind.fields = {metricParameter(MetricName::M, Schedules::fixed), startParameter({"z"})};
    MethodKind method{.kind = std::move(given.kind),
                      .form = FormKind::inclusion,
                      .makeStep = std::move(given.makeStep),
                      .columns = columnsOf({&Record::objective, &Record::primal,     &Record::dual,
                                            &Record::resX,      &Record::resBest,    &Record::boundPointwise,
                                            &Record::ergX,      &Record::ergLargest, &Record::boundErgodic,
                                            &Record::epsSum,    &Record::boundEps,   &Record::c,
                                            &Record::CS,        &Record::CP,         &Record::sigma,
                                            &Record::hpeSlack,  &Record::resStep,    &Record::distance,
                                            &Record::work,      &Record::levelH}),
                      .paper = &PaperTheory::ofHpe(),
                      .updates = std::move(given.updates),
                      .variants = std::move(given.variants),
                      .objectiveName = "natural residual",
                      .results = {{"z", &Iterate::x}}};
    method.ownColumn(&Record::objective).label = "$‖z_k − P_C(z_k − Fz_k − q)‖$";
    method.ownColumn(&Record::primal).label = "$‖z_{k−1} − z_k‖$";
    method.ownColumn(&Record::dual).label = "$‖r_k‖$";
    method.ownColumn(&Record::resX).label = "$r_k$";
    method.ownColumn(&Record::ergX).label = "mean of the $r_k$";
    method.ownColumn(&Record::distance).label = "$‖z_k − z^*‖$";
    ColumnSpec& epsilon = method.ownColumn(&Record::epsSum);
    epsilon = {epsilon.quantity, epsilon.name, "$ε$", "The error of the mean.", Ink::x};
    return method;
}

MethodVariant variantAtLevel(Kind kind, double level) {
    return {std::move(kind),
            [level](const Value& scenario, const Value& /*automatic*/) {
                return scenario.with("M", metricValue("identity", constantSchedule(level)));
            },
            [](const Settings& /*settings*/) { return true; }};
}

} // namespace admm
