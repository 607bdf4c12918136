#pragma once

#include "core/gallery/problem_kind.h"
#include "core/method/settings.h"
#include "core/typed/model_settings.h"

namespace admm {

struct MethodKind;
struct Pin;

/// One experiment, checked and with every default filled in. The same scenario always gives the same records.
/// Every function that makes one throws an InputError that names the field at fault.
class Scenario {
public:
    static constexpr std::string_view format = "admm-lab/1";

    /// The lasso on the diabetes table.
    Scenario();
    /// From the contents of a scenario file.
    explicit Scenario(const Value& given);
    /// That problem with all its defaults.
    static Scenario ofKind(const std::string& kind);
    /// Of every field of any method. Controls, --set and sweeps read it with findParameter and forEachField.
    static const Parameter& description();

    const Value& value() const { return value_; }
    const Value& operator[](std::string_view path) const { return value_[path]; }
    const ProblemKind& kind() const { return *kind_; }
    /// See core/method/method.h.
    const MethodKind& method() const { return *method_; }
    const Settings& settings() const { return *settings_; }
    const StopSettings& stop() const { return settings_->stop; }
    const Metrics& metrics() const { return settings_->metrics; }
    bool isSteered() const { return !metrics().moves.empty(); }
    /// The field `problem`, from which a Model is built. Scenarios in which it is equal can share one.
    const Value& problem() const { return value_["problem"]; }
    /// The file in the problem's field `data`, if it names one.
    std::optional<std::string> dataFile() const;
    const std::vector<Pin>& pins() const { return *pins_; }

    /// A new `kind` or `shape` keeps the fields that it shares with the old one, and a schedule its level. A
    /// new method keeps the parameters that it shares with the old one, unless they are that one's defaults.
    /// New data or a new model bring their own defaults, in place of whatever was at the old ones.
    Scenario with(std::string_view path, const Value& value) const;
    /// A command that sets a part of H means an H of its own, as a file that gives one does. So where H is
    /// the automatic default, the problem's plain one takes its place first.
    Scenario readyToSet(std::string_view path) const;
    /// Another method with its own defaults. The problem, the start, the stop rule and the pins stay.
    Scenario withMethod(const std::string& name) const;
    /// Another problem with all its defaults. The user's own table goes along if that problem reads one.
    Scenario withProblem(const std::string& kind) const;
    /// The names of the files that it and its pins read.
    std::vector<std::string> files() const;
    /// With `rename` applied to each file's name, to make paths absolute or relative.
    Scenario withFiles(const std::function<std::string(const std::string&)>& rename) const;

    bool operator==(const Scenario& other) const { return value_ == other.value_; }

private:
    Scenario switchedTo(const MethodKind& next, bool keepsParameters) const;

    Value value_;
    const ProblemKind* kind_ = nullptr;
    const MethodKind* method_ = nullptr;
    std::shared_ptr<const Settings> settings_;
    std::shared_ptr<const std::vector<Pin>> pins_;
};

/// Null unless its problem is a typed model.
std::optional<typed::ModelSettings> typedModelOf(const Scenario& scenario);

/// A run that is kept beside the current one.
struct Pin {
    Scenario scenario; ///< it has no pins of its own
    std::string name;  ///< plain text; empty to be labelled by what differs
    bool hidden = false;
};

/// Plain text, and empty if the method can take the problem.
std::string whyNot(const MethodKind& method, const ProblemKind& problem);
std::string whyNot(const MethodKind& method, const ProblemKind& problem, const Task& task);

} // namespace admm
