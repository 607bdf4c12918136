#pragma once

#include "core/method/engine.h"
#include "core/method/settings.h"
#include "core/metric/natural_units.h"
#include "core/theory/paper_theory.h"

namespace admm {

/// What a method starts from. All of it but the scenario, its settings and the context must outlive the
/// engine.
struct RunSetup {
    const Value& scenario; ///< completed
    const Settings& settings;
    const Model& model;
    const Reference* solution; ///< null unless z* is known
    Detail detail;
    const Context& context;
    LazyUnits units;

    /// From the field `start`, for a problem with x, y and γ. Throws an InputError.
    Iterate start() const;
};

/// A named setting of a method's parameters, which users know as a preset.
struct MethodVariant {
    Kind kind;
    /// Both take a completed scenario of this method.
    std::function<Value(const Value&)> apply;
    std::function<bool(const Value&)> matches;
    bool fixesSchedules = false; ///< so a steered run is no longer this variant
    bool needsProgram = false;   ///< see ProblemKind::isProgram
};

/// One of a method's `updates` that is the prox of f or of g, for H = βI.
struct ProxUse {
    std::size_t update = 0;
    bool isOfF = false;
    std::string point; ///< mathematics
};

/// One entry of the list of methods. A new method is a file with a function that returns this, and a line in
/// core/method/method_list.h.
struct MethodKind {
    Kind kind; ///< its fields are its parameters, at the top level of a scenario
    /// The key of a scenario that chooses it. It can take the problems that have this ProblemKind::methodKey.
    std::string key = "method";
    /// Plain text: why it cannot take such a problem all the same. Empty, or returns nothing, if it can.
    std::function<std::string(const Model&)> refusal;
    /// Throws an InputError.
    std::function<std::unique_ptr<Engine>(const RunSetup&)> start;
    std::vector<ColumnSpec> columns;    ///< those that it fills, in its own words
    const PaperTheory* paper = nullptr; ///< null if the paper does not cover it
    std::vector<std::string> updates;   ///< markup: one iteration, a line for each part
    std::vector<MethodVariant> variants;
    std::string objectiveName = "objective"; ///< what the column of that name holds
    /// The parts of an Iterate that are its result, by name.
    std::vector<std::pair<std::string, Vector Iterate::*>> results{{"x", &Iterate::x}, {"y", &Iterate::y}};
    std::string metricRemark; ///< markup, before the parameters in a caption
    std::vector<ProxUse> proxUses;

    /// Null if it has no such parameter, or does not fill that column.
    const Parameter* field(std::string_view fieldKey) const;
    const ColumnSpec* column(Quantity quantity) const;
    /// For a column that means something else here.
    ColumnSpec& ownColumn(Quantity quantity);
};

/// The first of each key is the default.
const std::vector<MethodKind>& methods();
/// Throws an InputError that names `where` and lists the methods.
const MethodKind& methodKind(const Value& name, const std::string& where = "method");

/// Plain text, and empty if the method can take the problem.
std::string whyNot(const MethodKind& method, const ProblemKind& problem);
std::string whyNot(const MethodKind& method, const ProblemKind& problem, const Model& model);

// For the entries.

std::vector<ColumnSpec> columnsOf(std::initializer_list<Quantity> filled);
/// The field `start`, with these of x, y, gamma and z.
Parameter startParameter(std::initializer_list<std::string_view> keys);

namespace method_kinds {
#define ADMM_METHOD(entry) MethodKind entry();
#include "core/method/method_list.h"
#undef ADMM_METHOD
} // namespace method_kinds

} // namespace admm
