#include "tests/ui/monkey/invariants.h"

#include "core/io/files.h"
#include "core/io/lesson_file.h"
#include "core/io/scenario_file.h"
#include "core/run/steering.h"
#include "tests/support/runs.h"
#include "ui/controls/scenario_panel.h"
#include "ui/session/session.h"
#include "ui/shell/main_window.h"

#include <QComboBox>
#include <QImageReader>
#include <QXmlStreamReader>

namespace admm::test {
namespace {

bool sameBits(const Vector& a, const Vector& b) {
    return std::ranges::equal(a, b,
                              [](double x, double y) { return x == y || (std::isnan(x) && std::isnan(y)); });
}

QString faultOfBounds(RunState run) {
    const Guarantee& guarantee = run.snapshot.guarantee;
    if (guarantee.isCertified() && guarantee.failures.decrease > 0)
        return "the proof view says that Lemma A.2 fails under a guarantee";
    // From a start that is a solution already, every bound is 0 and only b tells the size of round-off.
    if (const double size = run.snapshot.model->problem().b.norm(); guarantee.d0 < 1e-12 * size)
        run.snapshot.magnitude += size;
    return contradiction(run);
}

/// Commas and line ends in quotes are text.
bool isRectangularCsv(const QByteArray& text) {
    QList<int> commas{0};
    bool quoted = false;
    for (const char letter : text) {
        quoted = quoted != (letter == '"');
        if (!quoted && letter == ',')
            ++commas.back();
        if (!quoted && letter == '\n')
            commas << 0;
    }
    return commas.takeLast() == 0 && !commas.isEmpty() && commas[0] > 0 &&
           commas.count(commas[0]) == commas.size();
}

bool isWellFormedXml(const QByteArray& text) {
    QXmlStreamReader reader(text);
    while (!reader.atEnd())
        reader.readNext();
    return !reader.hasError();
}

/// Throws for a scenario or a lesson that cannot be read.
bool parses(const QString& path) {
    const std::string name = path.toStdString();
    const QByteArray bytes = io::readBytes(name);
    if (path.endsWith(".csv"))
        return isRectangularCsv(bytes);
    if (path.endsWith(".svg"))
        return bytes.contains("<svg") && isWellFormedXml(bytes);
    if (path.endsWith(".tex"))
        return bytes.endsWith("\\end{document}\n");
    if (path.endsWith(".pdf"))
        return bytes.startsWith("%PDF-") && bytes.trimmed().endsWith("%%EOF");
    if (io::isLessonFile(name))
        return !io::loadLesson(name).steps.empty();
    if (!path.endsWith(".gif") &&
        io::embeddedScenario(name).find(R"("left_out": "scenario")") == std::string::npos)
        io::loadScenario(name);
    return path.endsWith(".json") || !QImageReader(path).read().isNull();
}

} // namespace

QString faultOfRun(const RunState& run) {
    const Snapshot& shown = run.snapshot;
    // The search for z* may have been cancelled.
    const Scenario scenario = shown.scenario.with("reference", shown.reference != nullptr);
    ProblemCache cache(io::makeFileSource());
    const auto solvedTo = [&](int k) { return solve(scenario.with("stop.iterations", k), cache).run; };

    const bool hasEnded = shown.status != Status::running;
    const int length = run.trace.size();
    RunState fresh = solvedTo(hasEnded ? scenario["stop.iterations"].integer() : length + 1);
    if (!identical(run.trace, fresh.trace.prefix(hasEnded ? fresh.trace.size() : length)))
        return QString("its %1 records are not those of a fresh solve").arg(length);
    if (hasEnded && shown.status != fresh.snapshot.status)
        return "it ends otherwise than a fresh solve";
    if (shown.k > 0) {
        const Iterate z = shown.k == fresh.snapshot.k ? fresh.snapshot.z : solvedTo(shown.k).snapshot.z;
        if (!sameBits(shown.z.x, z.x) || !sameBits(shown.z.y, z.y) || !sameBits(shown.z.gamma, z.gamma))
            return QString("its iterate at k = %1 is not that of a fresh solve").arg(shown.k);
    }
    return faultOfBounds(std::move(fresh));
}

QString faultOfDisplay(ui::MainWindow& window) {
    const ui::Session& session = window.session();
    if (!session.document.error() && session.run.state().snapshot.scenario != session.document.scenario())
        return "the plots show another scenario, and no error says so";
    if (session.editor.inForce() != inForceAfter(session.document.scenario(), session.run.k()))
        return "the controls do not follow the cursor";
    int compared = 0;
    for (const QComboBox* box : window.controls().findChildren<QComboBox*>()) {
        const Value& value = session.editor.inForce()[box->objectName().section(':', 0, 0).toStdString()];
        compared += value.isText();
        if (value.isText() && box->currentData().toString().toStdString() != value.text())
            return box->objectName() + " shows another choice than the scenario's";
    }
    return compared > 0 ? QString() : "no list is named after a field of the scenario";
}

QString faultOfFile(const QString& path) {
    try {
        return parses(path) ? QString() : path + " is malformed";
    } catch (const std::exception& error) {
        return error.what();
    }
}

} // namespace admm::test
