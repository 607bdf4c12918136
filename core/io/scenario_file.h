#pragma once

#include "core/io/fingerprints.h"
#include "core/run/scenario.h"

/// In memory a scenario names its files by absolute paths. In a file they are relative to that file.
namespace admm::io {

/// The text chunk in which an exported PNG keeps its scenario.
inline constexpr auto pngScenarioKey = "admm-lab-scenario";

/// What an exported PNG lacks because it holds the user's own data.
enum class LeftOut { nothing, pins, scenario };

struct ScenarioFile {
    Scenario scenario;
    Fingerprints fingerprints{}; ///< of its data files, when it was saved
    bool isData = false;         ///< the file holds only data, and the scenario is the default for that
    bool lacksPins = false;      ///< some were left out of this PNG
};

/// A scenario file, an exported PNG, or a data file with its default problem and perhaps a part after its
/// colon. An InputError names the file and the field.
ScenarioFile loadScenarioFile(const std::string& path);
Scenario loadScenario(const std::string& path);
/// The defaults of the problem that `word` names, unless it names a file.
std::optional<Scenario> problemByName(const std::string& word);
/// Empty if the file is not a PNG that holds a scenario.
std::string embeddedScenario(const std::string& pngPath);
/// Atomic. A failed write is a std::runtime_error.
void saveScenario(const Scenario& scenario, const std::string& path, const Fingerprints& data = {});
/// Whether there is a file at `path` that holds something else than `saved`.
bool holdsOtherThan(const Scenario& saved, const std::string& path);

/// As if `utf8` stood in a file at `path`.
Scenario parseScenario(std::string_view utf8, const std::string& path);
std::string scenarioText(const Scenario& scenario, const std::string& path, const Fingerprints& data = {});

/// What a PNG lacks unless the user asks for their data in it.
LeftOut leftOutOfFigure(const Scenario& scenario);
/// The text for a PNG at `path`. Without `ownData`, it only marks the place of what is left out.
std::string scenarioTextForFigure(const Scenario& scenario, const std::string& path, bool ownData,
                                  const Fingerprints& data);

/// With each relative file name made absolute, as if the scenario stood in `folder`. A bare name that is not
/// there, but is that of a shipped table, becomes the shipped table.
Scenario withFilesIn(const Scenario& scenario, const std::string& folder);
/// As it stands in a file at `path`, with the fingerprints that `data` has of its files.
Value storedValue(const Scenario& scenario, const std::string& path, const Fingerprints& data);
/// A stored value as a Scenario takes it. Its fingerprints, and those of its pins, are added to `data`.
Value withoutFingerprints(const Value& stored, const std::string& path, Fingerprints& data);
/// Those of `data` that are of the files with these `names`.
Fingerprints fingerprintsAmong(const Fingerprints& data, const std::vector<std::string>& names);

} // namespace admm::io
