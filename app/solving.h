#pragma once

#include "app/command.h"
#include "core/base/error.h"
#include "core/lesson/lesson.h"
#include "core/run/experiment.h"

/// What the commands that run a scenario share.
namespace admm::app {

/// `own`, then --preset and --set.
std::vector<Option> withScenarioOptions(std::vector<Option> own);

/// FILE, changed by --preset and then by each --set in turn. It tells of data that has changed since FILE was
/// saved, and so does lessonIn.
Scenario scenarioFrom(const Arguments& arguments);
Lesson lessonIn(const std::string& file);

/// Throws if `path` cannot be written, or is a data file of `scenario`.
void checkOutput(const std::string& path, const Scenario& scenario);
/// The same for an output that does not keep the scenario, and so must not replace its `file` either.
void checkOutput(const std::string& path, const Scenario& scenario, const std::string& file);

/// The error with the name of `file` in front, unless that is there already.
InputError namingFile(const std::string& file, const InputError& error);

/// Shows progress; Ctrl-C stops. An InputError names `file`. If Ctrl-C comes during the setup, the run has no
/// model.
Solved solveInTerminal(const Scenario& scenario, const std::string& file, Detail detail,
                       ProblemCache* shared = nullptr);

} // namespace admm::app
