#include "core/metric/natural_units.h"

#include "core/linalg/entries.h"

#include <algorithm>
#include <array>

namespace admm {
namespace {

/// Numbers that each tell of one class.
class ClassSamples {
public:
    void add(int owner, double value) { samples_.emplace_back(owner, value); }

    /// NaN for a class with none. A median ignores a few bounds of 1e10 that stand for no bound. Samples more
    /// than `depth` below the largest of their class do not count.
    Vector medians(Index classes, double depth = infinity) {
        std::ranges::sort(samples_);
        Vector middle = Vector::Constant(classes, std::nan(""));
        for (auto first = samples_.begin(); first != samples_.end();) {
            const auto end = std::find_if(first, samples_.end(),
                                          [&](const auto& sample) { return sample.first != first->first; });
            first = std::lower_bound(first, end, std::pair(first->first, end[-1].second - depth));
            middle[first->first] = first[(end - first - 1) / 2].second;
            first = end;
        }
        return middle;
    }

private:
    std::vector<std::pair<int, double>> samples_;
};

/// Of the entries that are numbers. NaN without any.
double medianOfKnown(const Vector& values) {
    ClassSamples known;
    for (const double value : values)
        if (!std::isnan(value))
            known.add(0, value);
    return known.medians(1)[0];
}

double logOfSquare(double value) {
    return 2 * std::log(std::abs(value));
}

/// Works on one weight for each row, each entry of x and each entry of y, in that order. A row of weight h
/// and a column of weight r fit together if r = h·K², where K is their entry of A or B.
class UnitFinder {
public:
    explicit UnitFinder(const Problem& problem)
        : b_(problem.b),
          rows_(b_.size()), sides_{Side{*problem.f, problem.A, problem.f->scales(problem.A.columns()), rows_},
                                   Side{*problem.g, problem.B, problem.g->scales(problem.B.columns()),
                                        rows_ + problem.A.columns()}},
          weights_(Vector::Ones(sides_[1].first + problem.B.columns())), joined_(weights_.size()) {
        forEachEdge(true, [&](Index row, Index column, double) { joined_.join(row, column); });
        for (const Side& side : sides_)
            joined_.joinAs(side.scales.tied, [&](Index j) { return side.first + j; });
    }

    Vector find(const Eigen::VectorXi& groupOfRow) {
        const Eigen::VectorXi classes = joined_.classes();
        if (!sides_[0].K.isDiagonal() || !sides_[1].K.isDiagonal()) {
            balanceMeans();
            anchor(classes);
            balanceLargest();
        }
        anchor(classes);
        settleRows(groupOfRow);
        const Vector columns = largestOfColumns(true);
        return (columns.array() > 0).select(columns, weights_);
    }

    Eigen::VectorXi groupsOfRows() const {
        Partition groups(rows_);
        for (const Side& side : sides_) {
            const bool hasTies =
                side.K.columns() > 0 && side.scales.tied.classes().maxCoeff() + 1 < side.K.columns();
            const bool needsDiagonal = side.h.needsDiagonalMetric();
            const bool isImage = side.K.grid().isImage(); // see cosine_solver.h
            if (side.K.isDiagonal())
                groups.joinAs(side.scales.tied, std::identity());
            else if (isImage || (needsDiagonal && (hasTies || !hasOneEntryInEachRow(side.K))))
                groups.joinStretch(0, rows_);
        }
        return groups.classes();
    }

    Eigen::VectorXi parts() const {
        Partition parts = joined_;
        for (const Side& side : sides_)
            parts.joinAs(side.scales.linked, [&](Index j) { return side.first + j; });
        return parts.classes();
    }

    Vector sizesOfData(const Vector& weights, const Eigen::VectorXi& partOf) const {
        Vector sizes = Vector::Zero(partOf.size() > 0 ? partOf.maxCoeff() + 1 : 0);
        const auto raise = [&](Index place, double size) {
            sizes[partOf[place]] = std::max(sizes[partOf[place]], size);
        };
        for (Index i = 0; i < rows_; ++i)
            raise(i, std::abs(b_[i]) * std::sqrt(weights[i]));
        for (const Side& side : sides_)
            for (Index j = 0; j < side.K.columns(); ++j) {
                const double root = std::sqrt(weights[side.first + j]);
                raise(side.first + j, std::max({side.scales.length[j] * root, side.scales.slope[j] / root,
                                                side.scales.position[j] * root}));
            }
        return sizes;
    }

private:
    struct Side {
        const ConvexFunction& h;
        const Operator& K;
        Scales scales;
        Index first; ///< the place of its first column among the weights
    };

    /// Calls visit(row, column, entry). A diagonal A or B only passes each row's weight on to one column.
    template <class Visit>
    void forEachEdge(bool withDiagonal, const Visit& visit) const {
        for (const Side& side : sides_)
            if (withDiagonal || !side.K.isDiagonal())
                forEachEntry(side.K,
                             [&](Index i, Index j, double entry) { visit(i, side.first + j, entry); });
    }

    /// Curtis and Reid's scaling, which forgets the given units. It is not taken to its end, where a long
    /// chain of rows would drift off exponentially.
    void balanceMeans() {
        constexpr int sweeps = 10;
        Vector counts = Vector::Zero(weights_.size());
        Vector entries = counts;
        forEachEdge(false, [&](Index row, Index column, double entry) {
            const double size = logOfSquare(entry);
            ++counts[row];
            ++counts[column];
            entries[row] -= size;
            entries[column] += size;
        });
        counts = counts.cwiseMax(1);
        Vector logs = Vector::Zero(weights_.size());
        const Index columns = logs.size() - rows_;
        for (int sweep = 0; sweep < sweeps; ++sweep) {
            logs.tail(columns) = entries.tail(columns);
            forEachEdge(false, [&](Index row, Index column, double) { logs[column] += logs[row]; });
            logs.tail(columns).array() /= counts.tail(columns).array();
            logs.head(rows_) = entries.head(rows_);
            forEachEdge(false, [&](Index row, Index column, double) { logs[row] += logs[column]; });
            logs.head(rows_).array() /= counts.head(rows_).array();
        }
        weights_ = logs.unaryExpr(&boundedExp);
    }

    /// Ruiz's scaling, so that no entry and no curvature stands out.
    void balanceLargest() {
        constexpr int passes = 4;
        for (int pass = 0; pass < passes; ++pass) {
            Vector fitting = largestOfColumns(false);
            Vector excess = Vector::Zero(rows_);
            forEachEdge(false, [&](Index row, Index column, double entry) {
                excess[row] = std::max(excess[row], entry * entry / weights_[column]);
            });
            fitting.head(rows_) = (excess.array() > 0).select(excess.cwiseInverse(), 0);
            weights_ =
                (fitting.array() > 0).select(fitting.array().sqrt() * weights_.array().sqrt(), weights_);
        }
    }

    /// Zero for the rows, and for a column that nothing acts on.
    Vector largestOfColumns(bool withDiagonal) const {
        Vector largest = Vector::Zero(weights_.size());
        for (const Side& side : sides_)
            largest.segment(side.first, side.K.columns()) = side.scales.curvature;
        forEachEdge(withDiagonal, [&](Index row, Index column, double entry) {
            largest[column] = std::max(largest[column], weights_[row] * entry * entry);
        });
        return largest;
    }

    /// The matrices leave one factor free in each class of joined weights. It is set so that the weights are
    /// the curvature of f and g, or their slopes over their lengths, whichever is the larger.
    void anchor(const Eigen::VectorXi& classes) {
        ClassSamples curvatures;
        ClassSamples slopes;
        ClassSamples lengths;
        for (const Side& side : sides_) {
            if (side.K.isDiagonal())
                forEachEntry(side.K, [&](Index i, Index j, double entry) {
                    weights_[side.first + j] = weights_[i] * entry * entry;
                });
            for (Index j = 0; j < side.K.columns(); ++j) {
                const int owner = classes[side.first + j];
                const double weight = weights_[side.first + j];
                if (const double curvature = side.scales.curvature[j]; curvature > 0)
                    curvatures.add(owner, std::log(curvature / weight));
                if (const double slope = side.scales.slope[j]; slope > 0)
                    slopes.add(owner, logOfSquare(slope / std::sqrt(weight)));
                if (const double length = side.scales.length[j]; length > 0)
                    lengths.add(owner, logOfSquare(length * std::sqrt(weight)));
            }
        }
        for (Index i = 0; i < rows_; ++i)
            if (b_[i] != 0)
                lengths.add(classes[i], logOfSquare(b_[i] * std::sqrt(weights_[i])));
        const Index count = classes.size() > 0 ? classes.maxCoeff() + 1 : 0;
        // Computed data have 1e-16 where they mean zero.
        const double toRoundOff = logOfSquare(1e14);
        const Vector factors = logFactors(curvatures.medians(count), slopes.medians(count, toRoundOff),
                                          withPowers(lengths.medians(count, toRoundOff), classes))
                                   .unaryExpr(&boundedExp);
        for (Index i = 0; i < weights_.size(); ++i)
            weights_[i] *= factors[classes[i]];
    }

    /// A class without a length gets one from a class of which it is a power. All are logarithms of squares.
    Vector withPowers(const Vector& lengths, const Eigen::VectorXi& classes) const {
        const auto lengthAt = [&](Index place) {
            return lengths[classes[place]] - std::log(weights_[place]);
        };
        ClassSamples derived;
        const auto derive = [&](Index place, double length) {
            if (!std::isnan(length))
                derived.add(classes[place], length + std::log(weights_[place]));
        };
        for (const Side& side : sides_)
            for (const Scales::Power& power : side.scales.powers) {
                const Index argument = side.first + power.argument;
                const Index bound = side.first + power.bound;
                derive(bound, logOfSquare(power.factor) + power.degree * lengthAt(argument));
                derive(argument, (lengthAt(bound) - logOfSquare(power.factor)) / power.degree);
            }
        return lengths.array().isNaN().select(derived.medians(lengths.size()), lengths);
    }

    /// A class that has only slopes or only lengths gets as large a share in the objective as the others.
    static Vector logFactors(const Vector& curvatures, const Vector& slopes, const Vector& lengths) {
        const auto orElse = [](const Vector& first, const Vector& second) {
            return Vector(first.array().isNaN().select(second, first));
        };
        Vector factors =
            curvatures.binaryExpr((slopes - lengths) / 2, [](double a, double b) { return std::fmax(a, b); });
        const Vector shares{{medianOfKnown(orElse(lengths + factors, slopes - factors)),
                             (medianOfKnown(lengths) + medianOfKnown(slopes)) / 2, 0}};
        const double share = *std::ranges::find_if(shares, [](double value) { return !std::isnan(value); });
        factors = orElse(factors, orElse(share - lengths.array(), slopes.array() - share));
        const double usual = medianOfKnown(factors);
        return orElse(factors, Vector::Constant(factors.size(), std::isnan(usual) ? 0 : usual));
    }

    /// Weights that hardly differ become equal, which the solvers can use, and those near 1 become 1.
    void settleRows(const Eigen::VectorXi& groupOfRow) {
        constexpr double near = 4.5;
        if (rows_ == 0)
            return;
        auto H = weights_.head(rows_);
        Vector sums = Vector::Zero(groupOfRow.maxCoeff() + 1);
        Vector counts = sums;
        for (Index i = 0; i < rows_; ++i) {
            sums[groupOfRow[i]] += std::log(H[i]);
            ++counts[groupOfRow[i]];
        }
        const Vector means = sums.cwiseQuotient(counts).unaryExpr(&boundedExp);
        for (Index i = 0; i < rows_; ++i)
            H[i] = means[groupOfRow[i]];
        if (H.maxCoeff() < near && H.minCoeff() > 1 / near)
            H.setOnes();
        else if (H.maxCoeff() < near * H.minCoeff())
            H.setConstant(std::exp(sums.sum() / double(rows_)));
    }

    static double boundedExp(double exponent) { return std::exp(std::clamp(exponent, -300.0, 300.0)); }

    const Vector& b_;
    Index rows_;
    std::array<Side, 2> sides_;
    Vector weights_;
    Partition joined_; ///< by an entry of A or B, or by a tie
};

} // namespace

NaturalUnits::NaturalUnits(const Problem& problem) {
    UnitFinder finder(problem);
    groupOfRow = finder.groupsOfRows();
    partOf = finder.parts();
    const Vector weights = finder.find(groupOfRow);
    sizeOfData = finder.sizesOfData(weights, partOf);
    H = weights.head(problem.b.size());
    R = weights.segment(H.size(), problem.A.columns());
    S = weights.tail(problem.B.columns());
}

} // namespace admm
