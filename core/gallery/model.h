#pragma once

#include "core/base/value.h"
#include "core/method/step_detail.h"
#include "core/theory/task.h"

#include <map>

namespace admm {

class Plane;
struct Fit;
namespace typed {
struct Account;
struct Result;
} // namespace typed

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

/// How a problem is drawn.
struct Display {
    std::function<Figure(const Frame&)> picture;
    bool needsTrail = false;
    std::shared_ptr<const Plane> plane; ///< when x has two entries
    bool hasPlanarPath = false; ///< without a `plane`, its picture is a path whose start can be dragged
    std::vector<Grip> grips;
    /// By the name of a plot, markup that explains what it shows for this problem.
    std::map<std::string, std::string> plotRemarks;
};

/// A problem of the gallery with its data in place: the task, its picture, and its answer in the user's
/// terms.
struct Model : Task {
    Model(Form given = {}, std::function<Figure(const Frame&)> picture = {})
        : Task{std::move(given)}, display{std::move(picture)} {}

    Display display;
    std::vector<std::string> notes; ///< markup: what was decided about the data
    /// For a problem that fits a table: an iterate as coefficients in the data's units. See core/data/fit.h.
    std::function<Fit(const Iterate&)> fit;
    /// For a typed model; see core/typed/typed_problem.h. Its own `build` has made the splitting.
    std::function<typed::Result(const Iterate&)> typedResult;
    std::shared_ptr<const typed::Account> account;

    /// Whether each part of a step is shown with its numbers.
    bool showsSteps() const {
        constexpr Index few = 4;
        const Problem& p = problem();
        return display.plane || (form.kind() == FormKind::twoBlocks &&
                                 std::max({p.A.columns(), p.B.columns(), p.b.size()}) <= few);
    }
};

} // namespace admm
