#include "core/gallery/beyond/nonconvex.h"

#include "core/formula/markup.h"
#include "core/gallery/beyond/cycle.h"
#include "core/gallery/fitting/samples.h"
#include "core/gallery/pictures.h"
#include "core/theory/kkt.h"

namespace admm {
namespace {

/// The iterate beside the true optimum, and the misfit of each y_k so far.
class NonconvexPicture {
public:
    NonconvexPicture(Matrix X, Vector w, std::shared_ptr<const NonconvexSet> set)
        : X_(std::move(X)), w_(std::move(w)), set_(std::move(set)) {}

    /// From the data, since the quadratic's three terms cancel in a close fit. Absent outside the set.
    double misfit(const Vector& y) const {
        return set_->value(y) == 0 ? 0.5 * (X_ * y - w_).squaredNorm() : absent;
    }

    Figure figure(const Frame& frame) const {
        Chart entries{.x = {.label = "entry", .whole = true},
                      .series = {entriesNow("$y_k$", Ink::y, frame.z.y)}};
        Chart history{.x = {.label = "iteration $k$", .whole = true}, .series = {misfits(frame.trail)}};
        if (frame.reference) {
            entries.series.push_back(entriesSought("true optimum", frame.reference->z.y));
            const double least = frame.reference->objective;
            history.series.push_back(
                {.label = "its misfit",
                 .weight = Weight::thin,
                 .points = {{0, least}, {std::max(1.0, frame.trail.size() - 1.0), least}}});
        }
        return {"The fit and its misfit", {std::move(entries), std::move(history)}, note(frame)};
    }

private:
    Series misfits(const std::vector<Iterate>& trail) const {
        Series series{"misfit $f(y_k)$", Ink::accent, trail.size() <= 40 ? Stroke::path : Stroke::line};
        for (std::size_t k = 0; k < trail.size(); ++k)
            series.points.push_back({static_cast<double>(k), misfit(trail[k].y)});
        return series;
    }

    std::string valueText(double value) const {
        return markup::number(value < 1e-20 * w_.squaredNorm() ? 0 : value);
    }

    std::string note(const Frame& frame) const {
        std::string text;
        if (const int period = periodAtEnd(frame.trail); period > 0)
            text = (frame.k < Frame::trailLength
                        ? "The run cycles"
                        : "At $k = " + std::to_string(Frame::trailLength - 1) + "$ the run cycled") +
                   " with period " + std::to_string(period) + ". ";
        if (const double now = misfit(frame.z.y); std::isfinite(now))
            text += "Now $f(y_k) = " + valueText(now) + "$. ";
        const double cases = set_->cases(X_.cols());
        const std::string counted =
            "$" + markup::number(cases, cases < 1e7 ? 7 : 2) + "$ " + set_->caseName();
        if (frame.reference)
            return text + "Trying all " + counted + " gives $" + valueText(frame.reference->objective) + "$.";
        return text + (cases > set_->mostCases() ? "The " + counted + " are too many to try." : "");
    }

    Matrix X_;
    Vector w_;
    std::shared_ptr<const NonconvexSet> set_;
};

Reference enumeratedReference(const Problem& problem, const Quadratic& f, const NonconvexSet& set,
                              const Progress& progress) {
    if (set.cases(f.q().size()) > set.mostCases())
        return {};
    const Vector best = set.enumerate(f, progress);
    KktMeter meter(problem);
    return Reference::at({best, best, f.P() * best + f.q()}, problem, meter);
}

/// Apart from the seeds of the data, so that no start repeats their numbers.
Iterate randomStart(const NonconvexSet& set, Index unknowns, int number) {
    if (number == 0)
        return {};
    const Vector y = set.nearestTo(Random((std::uint64_t{1} << 32U) + number).normals(unknowns));
    return {y, y};
}

} // namespace

NonconvexSettings nonconvexFields(const Fields& in, int unknowns, bool countsNonzeros) {
    return {
        in.integer("start", "start", 1, {0, 50}, {0, 1e9},
                   "Each number gives another random point of the set to start from, and 0 starts at zero. "
                   "A vector under Start takes its place."),
        in.integer(
            "unknowns", "unknowns", unknowns, {2, 40}, {1, 200},
            "The entries of $x$. The true optimum is shown while there are few enough to try every case."),
        in.integer("rows", "rows", 12, {2, 100, true}, {1, 2000}, "The number of observations."),
        countsNonzeros ? in.integer("nonzeros", "nonzeros $s$", 4, {1, 10}, {1, 200},
                                    "The most entries of $x$ that may differ from zero.")
                       : 0,
        fitting::noiseField(in, 0.3, 1),
        seedField(in)};
}

Model nonconvexModel(const std::shared_ptr<const NonconvexSet>& set, const std::string& name,
                     const NonconvexSettings& spec, const Context& context) {
    const Index rows = spec.rows;
    const Index unknowns = spec.unknowns;
    Random random(spec.seed);
    const Matrix X =
        fitting::normalMatrix(random, rows, unknowns, context) / std::sqrt(static_cast<double>(rows));
    const Vector truth = set->nearestTo(random.normals(unknowns));
    const Vector w = X * truth + spec.noise * random.normals(rows);
    const auto f = Quadratic::leastSquares(X, w);
    const Problem problem = Problem::split(f, set, Operator::identity(unknowns));
    const auto picture = std::make_shared<const NonconvexPicture>(X, w, set);
    Model model{problem, [picture](const Frame& frame) { return picture->figure(frame); }};
    model.display.needsTrail = true;
    model.search = [=](const Progress& progress) { return enumeratedReference(problem, *f, *set, progress); };
    model.beyondTheory = name + " is not convex, so a run may cycle, or rest at a point that is not the best";
    model.restingOutcome = "Came to rest";
    model.start = randomStart(*set, unknowns, spec.start);
    return model;
}

Value nonconvexDefaults() {
    return Value().with("stop.iterations", 300);
}

} // namespace admm
