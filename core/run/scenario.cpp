#include "core/run/scenario.h"

#include "core/base/error.h"
#include "core/base/format.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/gallery/functions.h"
#include "core/gallery/gallery.h"
#include "core/metric/schedule.h"
#include "core/metric/shapes.h"
#include "core/metric/steered_level.h"
#include "core/run/pins.h"

#include <algorithm>

namespace admm {
namespace {

Parameter stopParameter() {
    const auto tolerance = [](const char* key, const char* label, const char* help) {
        return numberField(key, label, 1e-6, {1e-12, 1, true}, Allowed::nonNegative(), help);
    };
    return groupField(
        "stop", "Stop",
        {integerField("iterations", "limit", 1000, {10, 100'000, true}, {1, limits::iterations},
                      "The most iterations to run."),
         choiceField(
             "rule", "rule",
             {{"none", "Only at the limit", "Runs to the limit, unless it diverges or has no solution."},
              {"pointwise", "Pointwise", "Stops when the three residual seminorms are at most $ρ$."},
              {"ergodic", "Ergodic",
               "Stops when the three ergodic seminorms are at most $ρ$, and $ε_x + ε_y ≤ ε$."},
              {"kkt", "KKT residuals",
               "Stops when the relative KKT residuals are within the tolerance. No metric can flatter this "
               "rule."}},
             "When the run counts as converged."),
         tolerance("rho", "$ρ$", "The tolerance for the residual seminorms."),
         tolerance("epsilon", "$ε$", "The tolerance for $ε_x + ε_y$."),
         tolerance("tolerance", "tolerance", "The tolerance for the relative KKT residuals.")});
}

Parameter startParameter() {
    Parameter start = groupField("start", "Start", {});
    for (const auto& [key, symbol] : {std::pair{"x", "x"}, {"y", "y"}, {"gamma", "γ"}, {"z", "z"}}) {
        start.fields.push_back(vectorField(key, {}, "Where the run starts. None means zero."));
        start.fields.back().label = "$" + std::string(symbol) + "_0$";
    }
    start.fields.back().help = "Where the run starts. None means the problem's own start.";
    return start;
}

Parameter stepParameter() {
    return choiceField(
        "step", "step",
        {{"proximal_point", "Proximal point", "Solves $M_k(z_{k−1} − z) ∈ T(z)$ exactly, so $σ = 0$."},
         {"extragradient", "Tseng (extragradient)",
          "A forward step and a correction. It needs $σ = ‖M^{−½}FM^{−½}‖^2 < 1$."},
         {"chambolle_pock", "Chambolle–Pock",
          "The proximal point step in a metric that couples $u$ and $v$, which makes it explicit for a "
          "saddle point."},
         {"forward", "Forward", "A projected step against the field. It is no HPE step."}},
        "How $z̃_k$ and $z_k$ are found.");
}

/// The description without the fields of the other method.
Parameter descriptionFor(bool isInclusion) {
    const auto isOthers = [&](const Parameter& field) {
        const auto among = [&](std::initializer_list<const char*> keys) {
            return std::find(keys.begin(), keys.end(), field.key) != keys.end();
        };
        return isInclusion ? among({"theta", "H", "R", "S", "x", "y", "gamma"}) : among({"step", "M", "z"});
    };
    Parameter root = Scenario::description();
    std::erase_if(root.fields, isOthers);
    for (Parameter& field : root.fields)
        std::erase_if(field.fields, isOthers);
    return root;
}

/// A metric that gives only its schedule has the problem's usual shape, or the identity in place of none.
Value withUsualShape(const Value& metric, const Value& usual) {
    if (!metric.isObject() || metric.find("shape"))
        return metric;
    return metric.with("shape", usual["shape"].isText() ? usual["shape"] : "identity");
}

Value withDefaults(Value given) {
    if (!given["problem"].isObject())
        throw InputError("problem", "must be an object with a kind, such as {\"kind\": \"lasso\"}");
    const ProblemKind& kind = problemKind(given["problem.kind"]);
    if (given["problem"].members().size() == 1)
        for (const auto& [key, value] : kind.example.members())
            given = given.with("problem." + key, value);
    if (!given.find("stop"))
        given = given.with("stop.rule",
                           kind.defaults["stop.rule"].isText() ? kind.defaults["stop.rule"] : "pointwise");
    for (const auto& [key, value] : kind.defaults["stop"].members())
        if (key != "rule" && given["stop"].isObject() && !given["stop"].find(key))
            given = given.with("stop." + key, value);
    // An equilibrated R is in the units of the equilibrated H, so it does not come with another.
    if (kind.defaults["R.shape"] == "equilibrated" && given["H.shape"].isText() &&
        given["H.shape"] != "equilibrated" && !given.find("R"))
        given = given.with("R", metricValue("zero"));
    for (const auto& [key, value] : kind.defaults.members())
        if (!given.find(key))
            given = given.with(key, value);
    for (const char* key : kind.isInclusion ? std::vector{"M"} : std::vector{"H", "R", "S"}) {
        const Value none = metricValue(*key == 'R' || *key == 'S' ? "zero" : "identity");
        given = given.with(key, given.find(key) ? withUsualShape(given[key], kind.defaults[key]) : none);
    }
    return given;
}

Value bareScenario(const std::string& kind) {
    return Value().with("format", std::string(Scenario::format)).with("problem.kind", kind);
}

} // namespace

const Parameter& Scenario::description() {
    using Type = Parameter::Type;
    static const Parameter root = groupField(
        "", "",
        {plainField(Type::text, "format", "format", std::string(format), "The version of the file's format."),
         problemParameter(),
         numberField(
             "theta", "$θ$", 1, {0.01, 2.5}, Allowed::positive(),
             "The length of the multiplier step. The theorems need $θ$ below the golden ratio $φ ≈ 1.618$."),
         metricParameter("H"), metricParameter("R"), metricParameter("S"), stepParameter(),
         metricParameter("M"), startParameter(), stopParameter(),
         plainField(Type::flag, "reference", "find $z^*$", true,
                    "Search for a solution $z^*$. The bounds need its distance $d_0$ from the start."),
         SteeredLevel::movesParameter(), pinsParameter()});
    return root;
}

Scenario::Scenario() : Scenario(bareScenario("lasso")) {}

Scenario::Scenario(const Value& given) {
    checkFormat(given, Scenario::format, "scenario");
    const Value filled = withDefaults(given);
    static const std::array<Parameter, 2> methods{descriptionFor(false), descriptionFor(true)};
    value_ = completed(methods[problemKind(filled["problem.kind"]).isInclusion ? 1 : 0], &filled, "");
    for (const Value& move : value_["moves"].items())
        if (!value_.find(move["metric"].text()))
            throw InputError("moves", "the move at k = " + move["k"].describe() + " is of " +
                                          move["metric"].text() + ", which this method does not have");
    for (std::size_t i = 0; i < value_["pins"].items().size(); ++i) {
        const std::string where = "pins." + std::to_string(i) + ".scenario";
        try {
            if (!value_[where]["pins"].items().empty())
                throw InputError("pins", "a pinned run cannot have pins of its own");
            value_ = value_.with(where, Scenario(value_[where]).value_);
        } catch (const InputError& error) {
            throw InputError(error.where().empty() ? where : joinPath(where, error.where()), error.cause());
        }
    }
}

Scenario Scenario::ofKind(const std::string& kind) {
    return Scenario(bareScenario(kind));
}

const ProblemKind& Scenario::kind() const {
    return problemKind(value_["problem.kind"]);
}

Scenario Scenario::with(std::string_view path, const Value& value) const {
    if (value_.find(path) && value_[path] == value)
        return *this;
    if (path == "problem.kind") {
        const Scenario other = withProblem(problemKind(value).kind.name);
        const bool sharesMethod = other.kind().isInclusion == kind().isInclusion;
        return sharesMethod ? Scenario(value_.without("start").with("problem", other["problem"])) : other;
    }
    if (path == "problem.data" && kind().reads != ProblemKind::Reads::nothing) {
        // Columns belong to the old table, and a program in a file replaces the one in the fields.
        Value problem = kind().reads == ProblemKind::Reads::program
                            ? Value().with("kind", kind().kind.name)
                            : value_["problem"].without("target").without("columns");
        return Scenario(
            value_.with("problem", value.isNull() ? problem.without("data") : problem.with("data", value)));
    }
    const std::size_t dot = path.rfind('.');
    const std::string parent(path.substr(0, dot == std::string_view::npos ? 0 : dot));
    const Parameter* variant = findParameter(description(), value_, parent);
    if (variant && variant->type == Parameter::Type::variant && path.substr(dot + 1) == variant->tag)
        return Scenario(value_.with(parent, variant->key == "schedule"
                                                ? scheduleAround(value, typicalLevel(value_[parent]))
                                                : withKind(*variant, value_[parent], value, parent)));
    Value changed;
    try {
        changed = value_.with(path, value);
    } catch (const InputError& error) {
        throw InputError(std::string(path), error.cause());
    }
    return Scenario(changed);
}

Scenario Scenario::withProblem(const std::string& kind) const {
    Scenario next = ofKind(kind);
    if (this->kind().readsTable() && next.kind().readsTable() && value_["problem.data"].isText() &&
        !value_["problem.data"].text().starts_with(":/"))
        for (const char* path : {"problem.data", "problem.target", "problem.columns"})
            if (next.value_.find(path))
                next = next.with(path, value_[path]);
    return next;
}

std::vector<std::string> Scenario::files() const {
    std::vector<std::string> names;
    withFiles([&](const std::string& name) { return names.emplace_back(name); });
    return names;
}

Scenario Scenario::withFiles(const std::function<std::string(const std::string&)>& rename) const {
    Scenario renamed = *this;
    forEachField(description(), value_,
                 [&](const std::string& path, const Parameter& field, const Value& value) {
                     if (value.isText() &&
                         (field.type == Parameter::Type::file || field.type == Parameter::Type::array))
                         renamed.value_ = renamed.value_.with(path, rename(value.text()));
                 });
    for (std::size_t i = 0; i < value_["pins"].items().size(); ++i) {
        const std::string where = "pins." + std::to_string(i) + ".scenario";
        renamed.value_ = renamed.value_.with(where, Scenario(value_[where]).withFiles(rename).value_);
    }
    return renamed;
}

} // namespace admm
