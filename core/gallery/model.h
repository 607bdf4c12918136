#pragma once

#include "core/base/parameter.h"
#include "core/data/data_source.h"
#include "core/figure/chart.h"
#include "core/form/inclusion.h"
#include "core/gallery/splitting_kind.h"
#include "core/problem/problem.h"
#include "core/theory/reference.h"

#include <map>

namespace admm {

class Plane;
struct Blocks;
struct Fit;
namespace typed {
struct Account;
struct Result;
} // namespace typed

/// One of the three parts of an iteration, for a problem in the plane. The texts are markup.
struct StepPart {
    enum class Moves { x, y, multiplier, point };

    Moves moves = Moves::x;
    std::string title;
    std::string formula;
    std::string numbers;
    /// For x and y: the part minimizes f or g, plus ½uᵀQu − vᵀu.
    Matrix Q;
    Vector v;
    /// Labelled points, with an arrow from each to the next. Without any, x or y moves from its last place.
    std::vector<std::pair<std::string, Point>> route;
};

/// The last step of a small problem, in dense matrices.
struct StepDetail {
    Iterate before;
    Vector meanX; ///< of x_1, …, x_k, if the method keeps it
    Matrix H;
    Matrix R; ///< empty if the method has no proximal terms
    Matrix S;
    std::vector<StepPart> parts; ///< from k = 1
};

/// A run at one k, for a problem's picture.
struct Frame {
    int k = 0;
    Iterate z;
    /// z_0, z_1, … up to z_k, for a model that asks for it, and at most `trailLength` of them.
    std::vector<Iterate> trail;
    std::shared_ptr<const Reference> reference; ///< null unless z* is known
    StepDetail step;                            ///< for a model that showsSteps

    static constexpr int trailLength = 1000;
};

/// A point of the problem, such as a centre, that the user can drag in the plane.
struct Grip {
    Point at;
    /// The field `problem`, with that point moved.
    std::function<Value(const Value& spec, Point to)> moved;
};

/// A problem with its data in place. It never changes, so runs on any thread may share it.
struct Model {
    Problem problem;
    std::function<Figure(const Frame&)> picture;
    bool needsTrail = false;
    std::shared_ptr<const Plane> plane; ///< when x has two entries
    std::vector<std::string> notes;     ///< markup: what was decided about the data
    /// In place of `problem`, for VM-HPE. Then an Iterate holds z_k as x, and z̃_k as y.
    std::shared_ptr<const Inclusion> inclusion;
    /// For a problem that fits a table: an iterate as coefficients in the data's units. See core/data/fit.h.
    std::function<Fit(const Iterate&)> fit;
    /// For a model whose numbers are not all in `problem`: its own search for z*, and how many numbers a step
    /// reads.
    std::function<Reference(const Progress&)> search;
    Index otherEntries = 0;
    bool hasPlanarPath = false; ///< without a `plane`, its picture is a path whose start can be dragged
    /// By the name of a plot, markup that explains what it shows for this problem.
    std::map<std::string, std::string> plotRemarks;
    /// Markup: why no theorem covers any run of it, such as a set that is not convex. Empty if none.
    std::string beyondTheory;
    /// In place of "Converged", where a run that comes to rest need not have found a solution.
    std::string restingOutcome;
    /// For more than two blocks. Then `problem` has them all in x, and y is empty.
    std::shared_ptr<const Blocks> blocks;
    /// Where a run begins if its scenario gives no part of a start. An empty part is zero.
    Iterate start;
    /// For a typed model; see core/typed/typed_problem.h. Its own `build` has made the splitting.
    std::function<typed::Result(const Iterate&)> typedResult;
    std::shared_ptr<const typed::Account> account;
    std::vector<Grip> grips;
    /// The user's problem maximizes, so f + g is minus its objective.
    bool maximizes = false;

    /// A value of f + g as one of the user's objective, or back.
    double inOwnSense(double value) const { return maximizes ? 0 - value : value; }

    /// Whether each part of a step is shown with its numbers.
    bool showsSteps() const {
        constexpr Index few = 4;
        return plane || (!inclusion && !blocks &&
                         std::max({problem.A.columns(), problem.B.columns(), problem.b.size()}) <= few);
    }
};

/// How H is chosen for data in unknown units.
enum class Adapts {
    level,    ///< the problem removes the units itself, so H starts at its usual β
    fromData, ///< H starts in natural units
    rowByRow, ///< and each row adapts by itself
};

/// What a problem runs with on the user's own data.
struct AutomaticRule {
    Adapts adapts = Adapts::level;
    /// The iterations before H first changes. Many runs end by then, in a constant metric; a program hardly
    /// ever does.
    int after = adapts == Adapts::level ? 100 : 50;
    int iterations = 20'000;
    std::optional<double> tolerance; ///< in place of its usual one
};

/// One entry of the problem picker. A new problem is a function that returns this, and a line in gallery.cpp.
struct ProblemKind {
    enum class Reads {
        nothing,
        table,   ///< with the fields `target` and `columns`
        column,  ///< of a table, in the field `target`
        columns, ///< of a table, in the field `columns`
        program,
        matrix,
        image,
    };

    Kind kind;           ///< its help is two sentences on what the problem teaches
    std::string family;  ///< the heading that it stands under in the picker
    std::string formula; ///< markup
    std::string split;   ///< markup: f, g, A, B and b
    /// From the completed `problem` field. Throws an InputError.
    std::function<Model(const Value& spec, Context&)> build;
    /// The keys of a scenario that differ from θ = 1, H = I, R = S = 0 and a zero start.
    Value defaults;
    Reads reads = Reads::nothing; ///< from the file in its field `data`
    /// Fields of `problem` that stand in when a scenario gives none but `kind`.
    Value example;
    bool isInclusion = false; ///< its scenarios have `step` and `M` in place of θ, H, R and S
    bool isProgram = false;   ///< f is a quadratic and g a box, so its rows can be weighted one by one
    bool classifies = false;  ///< its target is a column of two values, which may be words
    /// The key of a scenario that chooses its method. Only the methods of that key can take it.
    std::string methodKey = "method";
    std::vector<std::string> plots; ///< that it opens with, if not the usual four
    AutomaticRule automatic;
    /// Whether a field `problem`, which need not be completed or valid, holds the user's own numbers. Without
    /// this, it does if it names a file.
    std::function<bool(const Value& spec)> isOwn;
    std::vector<SplittingKind> splittings; ///< none if it has only its usual one
    bool keepsPenalty = false;             ///< H = βI stays when another splitting is chosen
    /// The field along which its regularization path runs: the weight of an ℓ₁ norm in g, over λmax.
    std::string pathKey;
    bool dragsPoints = false; ///< its pairs of numbers are settings, and not the user's data
    bool isTyped = false;     ///< its fields are a typed::ModelSettings

    bool readsTable() const {
        return reads == Reads::table || reads == Reads::column || reads == Reads::columns;
    }
};

} // namespace admm
