#pragma once

#include "core/data/data_source.h"
#include "core/formula/expr.h"
#include "core/method/settings.h"
#include "core/method/step.h"
#include "core/metric/natural_units.h"
#include "core/theory/paper_theory.h"
#include "core/theory/step_advice.h"
#include "core/theory/task.h"

#include <map>

namespace admm {

/// From the field `start`, or else the problem's own. Both throw an InputError.
Iterate startOfBlocks(const StartSettings& given, const Task& task, const Context& context);
Vector startOfInclusion(const StartSettings& given, const Task& task, const Context& context);

/// What a method starts from. All of it but the scenario, its settings and the context must outlive the
/// engine.
struct RunSetup {
    const Value& scenario; ///< completed
    const Settings& settings;
    const Task& task;
    const Reference* solution; ///< null unless z* is known
    Detail detail;
    const Context& context;
    LazyUnits units;
    double usualLevel = 1; ///< of H, with which ADMM runs on this problem

    /// The method's own fields; see core/base/fields.h.
    template <class OwnFields>
    OwnFields own() const {
        return OwnFields{Fields(scenario)};
    }
    /// z*, if the proof is followed up to it.
    const Iterate* provenAgainst() const {
        return solution && detail == Detail::proof ? &solution->z : nullptr;
    }
    Iterate start() const { return startOfBlocks(settings.start, task, context); }
};

/// A named setting of a method's parameters, which users know as a preset.
struct MethodVariant {
    Kind kind;
    /// Takes a completed scenario of this method. `automatic` holds the problem's defaults for data in
    /// any units.
    std::function<Value(const Value& scenario, const Value& automatic)> apply;
    std::function<bool(const Settings&)> matches;
    bool fixesSchedules = false; ///< so a steered run is no longer this variant
    bool needsProgram = false;   ///< see ProblemKind::isProgram
};

/// One entry of the list of methods. A new method is a file with a function that returns this, and a line in
/// core/method/method_list.h.
struct MethodKind {
    Kind kind; ///< its fields are its parameters, at the top level of a scenario
    FormKind form = FormKind::twoBlocks;
    /// Plain text: why it cannot take such a problem all the same. Empty, or returns nothing, if it can.
    std::function<std::string(const Problem&)> refusal;
    /// Throws an InputError.
    std::function<std::unique_ptr<Step>(const RunSetup&)> makeStep;
    std::vector<ColumnSpec> columns;    ///< those that it fills, in its own words
    const PaperTheory* paper = nullptr; ///< null if the paper does not cover it
    std::vector<formula::Expr> updates; ///< one iteration, a line for each part
    std::vector<MethodVariant> variants;
    bool iteratesWithinStep = false;         ///< so a step takes far longer than the problem's size suggests
    std::string objectiveName = "objective"; ///< what the column of that name holds
    /// The parts of an Iterate that are its result, by name.
    std::vector<std::pair<std::string, Vector Iterate::*>> results{{"x", &Iterate::x}, {"y", &Iterate::y}};
    std::string metricRemark; ///< markup, before the parameters in a caption
    /// By key: up to where its theorem allows a parameter, given the rest of a completed scenario.
    std::map<std::string, std::function<StepAdvice(const Value& scenario)>> limits;

    /// The key of a scenario that chooses it.
    std::string key() const { return methodKeyOf(form); }
    /// Null if it has no such parameter, or does not fill that column.
    const Parameter* field(std::string_view fieldKey) const;
    const ColumnSpec* column(Quantity quantity) const;
    /// For a column that means something else here.
    ColumnSpec& ownColumn(Quantity quantity);
};

/// The first of each form is the default.
const std::vector<MethodKind>& methods();
/// Throws an InputError that names `where` and lists the methods.
const MethodKind& methodKind(const Value& name, const std::string& where = "method");

// For the entries.

std::vector<ColumnSpec> columnsOf(std::initializer_list<Quantity> filled);
/// The metric R or S, which is zero unless it is given.
Parameter proximalParameter(MetricName name, Schedules offered);
namespace method_kinds {
#define ADMM_METHOD(entry) MethodKind entry();
#include "core/method/method_list.h"
#undef ADMM_METHOD
} // namespace method_kinds

} // namespace admm
