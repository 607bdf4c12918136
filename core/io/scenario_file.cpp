#include "core/io/scenario_file.h"

#include "core/base/error.h"
#include "core/gallery/gallery.h"
#include "core/io/file_source.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/own_data.h"
#include "core/io/readers/table_formats.h"
#include "core/io/readers/variable_table.h"
#include "core/io/suffixes.h"
#include "core/run/pins.h"
#include "core/typed/names.h"

#include <QDir>
#include <QImageReader>

namespace admm::io {
namespace {

constexpr auto fingerprintsKey = "fingerprints";
constexpr auto leftOutKey = "left_out";

bool isShipped(const std::string& name) {
    return name.starts_with(":/");
}

/// The shipped table that a bare name may stand for, or nothing.
QString shippedNamesake(const QString& name) {
    const QString shipped = ":/data/" + name;
    return !name.contains('/') && QFileInfo(shipped).isFile() ? shipped : QString();
}

/// Links are followed, so that ".." means what it does to the system.
QDir realFolder(const QString& folder) {
    const QDir given(folder);
    return {given.exists() ? given.canonicalPath() : given.absolutePath()};
}

QDir folderOfFile(const std::string& path) {
    return realFolder(QFileInfo(QString::fromStdString(path)).path());
}

/// Qt takes any name that starts with a colon for that of a shipped file.
QString guardedFromQt(const QString& relative) {
    return relative.startsWith(':') ? "./" + relative : relative;
}

std::string absoluteName(const std::string& name, const QDir& folder) {
    if (isShipped(name))
        return name;
    QString given = guardedFromQt(QString::fromStdString(name));
    if (!folder.exists(given)) {
        if (const QString shipped = shippedNamesake(given); !shipped.isEmpty())
            return shipped.toStdString();
        // As written on Windows.
        given.replace('\\', '/');
    }
    return QDir::cleanPath(folder.absoluteFilePath(given)).toStdString();
}

std::string relativeName(const std::string& name, const QDir& folder) {
    if (isShipped(name))
        return name;
    const QString file = guardedFromQt(QFileInfo(QString::fromStdString(name)).fileName());
    const QString relative = guardedFromQt(folder.relativeFilePath(folderOfFile(name).filePath(file)));
    // If the user's own table goes missing, a shipped one must not silently take its place.
    return (shippedNamesake(relative).isEmpty() ? "" : "./") + relative.toStdString();
}

/// Renames the file, and keeps what follows its colon.
Scenario withFilesRenamed(const Scenario& scenario, const QDir& folder,
                          std::string (*rename)(const std::string&, const QDir&)) {
    return scenario.withFiles([&](const std::string& name) {
        const std::string file = splitVariable(name).first;
        return rename(file, folder) + name.substr(file.size());
    });
}

std::string problemForVariables(const std::string& path, const std::string& part) {
    const auto file = VariableFile::load(path);
    const Assignment assignment = assignmentFor(*file, part, std::nullopt);
    if (opensAsTable(*file, part, assignment))
        return "lasso";
    return assignment.use == VariableUse::program ? "qp" : "robust_pca";
}

/// Nothing for what is not a data file.
std::string problemForDataFile(const std::string& path, const std::string& part) {
    const QString suffix = QString::fromStdString(formatSuffix(path));
    if (holdsVariables(path))
        return problemForVariables(path, part);
    if (isTableFile(path))
        return "lasso";
    if (matrixSuffixes.contains(suffix))
        return "robust_pca";
    if (programSuffixes.contains(suffix))
        return "qp";
    if (imageSuffixes.contains(suffix))
        return "image_denoising";
    return {};
}

ScenarioFile scenarioInFile(const Value& given, const std::string& path) {
    if (!given.isObject())
        throw InputError(path, "a scenario is a JSON object, but this is " + given.describe());
    try {
        if (given[leftOutKey] == "scenario")
            throw InputError("",
                             "this figure was exported without its scenario, which has its author's own data "
                             "or model. Open the saved scenario instead, or export the figure again with "
                             "\"Embed my data\" ticked or with --embed-data");
        const bool lacksPins = given[leftOutKey] == "pins";
        Fingerprints data;
        const Scenario scenario(
            withoutFingerprints(lacksPins ? given.without(leftOutKey) : given, path, data));
        return {.scenario = withFilesIn(scenario, folderOfFile(path).path().toStdString()),
                .fingerprints = data,
                .lacksPins = lacksPins};
    } catch (const MissingFile&) {
        throw; // the window acts on the where() of these two
    } catch (const NoClosedForm&) {
        throw;
    } catch (const InputError& error) {
        throw InputError(error.where().empty() ? path : path + ": " + error.where(), error.cause());
    }
}

ScenarioFile scenarioOfModel(const std::string& path) {
    const std::string text = readText(path);
    try {
        typed::resolve(text, {});
    } catch (const InputError& error) {
        throw InputError(path, error.cause());
    }
    return scenarioInFile(Value()
                              .with("format", std::string(Scenario::format))
                              .with("problem.kind", "typed")
                              .with("problem.model", text),
                          path);
}

std::vector<Pin> pinsWithoutOwnData(const Scenario& scenario) {
    std::vector<Pin> pins = scenario.pins();
    std::erase_if(pins, [](const Pin& pin) { return holdsOwnData(pin.scenario); });
    return pins;
}

} // namespace

std::optional<Scenario> problemByName(const std::string& word) {
    if (!QFileInfo(QString::fromStdString(word)).isFile())
        for (const ProblemKind& problem : gallery())
            if (problem.kind.name == word)
                return Scenario::ofKind(word);
    return std::nullopt;
}

ScenarioFile loadScenarioFile(const std::string& path) {
    const auto [file, part] = splitVariable(path);
    if (firstBytes(file, 4) == "\x89PNG")
        if (const std::string text = embeddedScenario(path); !text.empty())
            return scenarioInFile(parseJson(text, path), path);
    if (modelSuffixes.contains(QString::fromStdString(formatSuffix(path))))
        return scenarioOfModel(path);
    const std::string kind = problemForDataFile(file, part);
    if (kind.empty())
        return scenarioInFile(parseJson(readText(path), path), path);
    const std::string name = "./" + QFileInfo(QString::fromStdString(path)).fileName().toStdString();
    const Value given = Value::object({{"format", std::string(Scenario::format)},
                                       {"problem", Value::object({{"kind", kind}, {"data", name}})}});
    return {.scenario = scenarioInFile(given, path).scenario, .isData = true};
}

Scenario loadScenario(const std::string& path) {
    return loadScenarioFile(path).scenario;
}

std::string embeddedScenario(const std::string& pngPath) {
    if (!QFileInfo(QString::fromStdString(pngPath)).isFile())
        return {};
    const std::unique_ptr<QIODevice> file = openFile(pngPath);
    QImageReader reader(file.get(), "png");
    if (!reader.textKeys().contains(pngScenarioKey))
        return {};
    // The reader's own text() collapses white space, and only an image keeps it. Shrinking saves the memory.
    reader.setScaledSize(reader.size().boundedTo({512, 512}));
    return reader.read().text(pngScenarioKey).toStdString();
}

void saveScenario(const Scenario& scenario, const std::string& path, const Fingerprints& data) {
    const std::string text = scenarioText(scenario, path, data);
    writeAtomically(path, text);
}

bool holdsOtherThan(const Scenario& saved, const std::string& path) {
    try {
        // As texts, since a folder may go by several names.
        return scenarioText(loadScenario(path), path) != scenarioText(saved, path);
    } catch (const InputError&) {
        return QFileInfo(QString::fromStdString(path)).isFile();
    }
}

Scenario parseScenario(std::string_view utf8, const std::string& path) {
    return scenarioInFile(parseJson(utf8, path), path).scenario;
}

std::string scenarioText(const Scenario& scenario, const std::string& path, const Fingerprints& data) {
    return jsonText(storedValue(scenario, path, data)) + "\n";
}

LeftOut leftOutOfFigure(const Scenario& scenario) {
    if (holdsOwnData(scenario))
        return LeftOut::scenario;
    return pinsWithoutOwnData(scenario).size() < scenario.pins().size() ? LeftOut::pins : LeftOut::nothing;
}

std::string scenarioTextForFigure(const Scenario& scenario, const std::string& path, bool ownData,
                                  const Fingerprints& data) {
    const LeftOut leftOut = ownData ? LeftOut::nothing : leftOutOfFigure(scenario);
    if (leftOut == LeftOut::nothing)
        return scenarioText(scenario, path, data);
    const Value rest =
        leftOut == LeftOut::pins
            ? withPins(scenario, pinsWithoutOwnData(scenario)).value().with(leftOutKey, "pins")
            : Value().with("format", std::string(Scenario::format)).with(leftOutKey, "scenario");
    return jsonText(rest) + "\n";
}

Value storedValue(const Scenario& scenario, const std::string& path, const Fingerprints& data) {
    const QDir folder = folderOfFile(path);
    Value::Object fingerprints;
    for (const auto& [file, fingerprint] : fingerprintsAmong(data, scenario.files()))
        fingerprints.emplace_back(relativeName(file, folder), fingerprint);
    const Value value = withFilesRenamed(scenario, folder, relativeName).value();
    return fingerprints.empty() ? value : value.with(fingerprintsKey, Value::object(std::move(fingerprints)));
}

Value withoutFingerprints(const Value& stored, const std::string& path, Fingerprints& data) {
    Value value = stored;
    // A saved scenario may have been pasted in as a pin.
    for (std::size_t i = 0; i < stored["pins"].items().size(); ++i)
        if (const std::string pin = "pins." + std::to_string(i) + ".scenario"; stored[pin].isObject())
            value = value.with(pin, withoutFingerprints(stored[pin], path, data));
    const Value* given = stored.find(fingerprintsKey);
    if (!given)
        return value;
    if (!given->isObject() || !std::ranges::all_of(given->members(), &Value::isText, &Value::Member::second))
        throw InputError(fingerprintsKey, "must be an object with a text for each file, or be left out");
    for (const auto& [file, fingerprint] : given->members())
        data[absoluteName(file, folderOfFile(path))] = fingerprint.text();
    return value.without(fingerprintsKey);
}

Fingerprints fingerprintsAmong(const Fingerprints& data, const std::vector<std::string>& names) {
    Fingerprints chosen;
    for (const std::string& name : names)
        if (const auto found = data.find(splitVariable(name).first); found != data.end())
            chosen.insert(*found);
    return chosen;
}

Scenario withFilesIn(const Scenario& scenario, const std::string& folder) {
    return withFilesRenamed(scenario, realFolder(QString::fromStdString(folder)), absoluteName);
}

} // namespace admm::io
