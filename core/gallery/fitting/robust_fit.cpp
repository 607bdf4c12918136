#include "core/gallery/fitting/robust_fit.h"

#include "core/formula/markup.h"
#include "core/gallery/fitting/samples.h"
#include "core/linalg/dense.h"
#include "core/problem/quadratic.h"

namespace admm::fitting {
namespace {

/// The outliers lie above the rest and follow the opposite trend, so they both lift and tilt least squares.
Dataset generateWithOutliers(const RobustData& spec, const Context& context) {
    const Index rows = spec.rows;
    const Index features = spec.features;
    Random random(spec.seed);
    Dataset data{
        .X = normalMatrix(random, rows, features, context), .names = {"feature"}, .targetName = "target"};
    const Vector trend = data.X.rowwise().sum() / std::sqrt(static_cast<double>(features));
    const Vector errors = random.normals(rows);
    const Index outliers = std::lround(spec.outliers * static_cast<double>(rows));
    data.target = (1 + trend.array() + spec.noise * errors.array());
    data.target.head(outliers) = (6 - trend.array() + errors.array()).head(outliers);
    return data;
}

/// Columns of one size keep the normal equations well conditioned, and change no fitted value.
std::pair<Matrix, Scaling> designOf(Matrix X, bool intercept) {
    if (intercept) {
        Scaling scaling = toUnitVariance(X);
        return {withOnes(X), std::move(scaling)};
    }
    Scaling scaling = Scaling::none(X.cols());
    for (Index j = 0; j < X.cols(); ++j) {
        const double factor = std::sqrt(static_cast<double>(X.rows())) / stableNorm(X.col(j));
        X.col(j) *= factor;
        scaling.units[j] = 1 / factor;
    }
    return {std::move(X), std::move(scaling)};
}

class FitPicture {
public:
    FitPicture(const Dataset& data, const Matrix& design, Marked marked)
        : rows_(shownRows(design.rows())), design_(design(rows_, Eigen::seqN(0, design.cols()))),
          observed_(data.target(rows_)), leastSquares_(design_ * leastSquares(design, data.target)),
          note_(shownNote(design.rows())), targetName_(markup::literal(data.targetName)),
          marked_(std::move(marked)) {
        if (data.X.cols() == 1) {
            feature_ = data.X(rows_, 0);
            featureName_ = markup::literal(data.names[0]);
        }
    }

    Figure operator()(const Frame& frame) const {
        const Vector fitted = design_ * frame.z.x;
        if (feature_.size() > 0)
            return {"The fit among outliers", {againstFeature(frame, fitted)}, note_};
        return {"Fitted against observed", {againstObserved(fitted)}, note_};
    }

private:
    static std::vector<Point> pairs(const Vector& x, const Vector& y) {
        std::vector<Point> points(x.size());
        for (Index i = 0; i < x.size(); ++i)
            points[i] = {x[i], y[i]};
        return points;
    }

    /// The ends of the line through points that lie on one.
    static std::vector<Point> ends(const Vector& x, const Vector& y) {
        Index left = 0;
        Index right = 0;
        x.minCoeff(&left);
        x.maxCoeff(&right);
        return {{x[left], y[left]}, {x[right], y[right]}};
    }

    Series rings(const Frame& frame, const Vector& x, const Vector& y) const {
        Series series{marked_.label, Ink::y, Stroke::rings};
        for (Index i = 0; i < x.size() && frame.k > 0; ++i)
            if (marked_.holds(frame.z.y[rows_[i]]))
                series.points.push_back({x[i], y[i]});
        return series;
    }

    Chart againstFeature(const Frame& frame, const Vector& fitted) const {
        return {.x = {.label = featureName_},
                .y = {.label = targetName_},
                .series = {
                    {.ink = Ink::data, .stroke = Stroke::dots, .points = pairs(feature_, observed_)},
                    {"least squares", Ink::bound, Stroke::dashed, Weight::normal, Reach::inside,
                     ends(feature_, leastSquares_)},
                    {"fit of $x_k$", Ink::x, Stroke::line, Weight::bold, Reach::any, ends(feature_, fitted)},
                    rings(frame, feature_, observed_)}};
    }

    Chart againstObserved(const Vector& fitted) const {
        return {
            .x = {.label = "observed " + targetName_},
            .y = {.label = "fitted"},
            .series = {{"", Ink::bound, Stroke::dashed, Weight::thin, Reach::any, ends(observed_, observed_)},
                       {"least squares", Ink::data, Stroke::crosses, Weight::thin, Reach::inside,
                        pairs(observed_, leastSquares_)},
                       {"fit of $x_k$", Ink::x, Stroke::dots, Weight::normal, Reach::inside,
                        pairs(observed_, fitted)}}};
    }

    std::vector<Index> rows_;
    Matrix design_;
    Vector observed_;
    Vector leastSquares_;
    Vector feature_; ///< none unless there is just one
    std::string note_;
    std::string targetName_;
    std::string featureName_;
    Marked marked_;
};

} // namespace

bool interceptField(const Fields& in) {
    return in.flag("intercept", "intercept", true, "Fit a constant term too. It is the last entry of $x$.");
}

Model robustModel(const RobustData& spec, bool intercept, Context& context,
                  std::shared_ptr<const ConvexFunction> loss, Marked marked) {
    const bool isOwn = spec.table.file.has_value();
    const Dataset data =
        isOwn ? tableOf(spec.table, context, false, intercept) : generateWithOutliers(spec, context);
    const auto [design, scaling] = designOf(data.X, intercept);
    Model model{
        Problem::split(Quadratic::zero(design.cols()), std::move(loss), Operator::of(design), data.target),
        FitPicture(data, design, std::move(marked))};
    if (isOwn)
        model.fit = [named = Fit{.target = data.targetName, .names = data.names, .hasIntercept = intercept},
                     scaling = scaling](const Iterate& z) {
            const Index features = scaling.units.size();
            return inDataUnits(named, scaling, z.x.head(features), named.hasIntercept ? z.x[features] : 0);
        };
    return model;
}

} // namespace admm::fitting
