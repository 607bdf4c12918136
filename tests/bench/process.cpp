// Benchmarks that start the program itself.

#include "core/io/scenario_file.h"
#include "tests/bench/bench.h"
#include "tests/bench/watched_window.h"

#include <QFile>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace admm::bench {
namespace {

/// The program, with settings of its own. It ends with this object.
class LabProcess : public QProcess {
public:
    explicit LabProcess(const QStringList& arguments, const QString& logging = {}) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("XDG_CONFIG_HOME", settings_.path());
        environment.insert("QT_LOGGING_RULES", logging);
        environment.insert("QT_FORCE_STDERR_LOGGING", "1");
        setProcessEnvironment(environment);
        start(ADMM_PROGRAM, arguments);
        if (!waitForStarted())
            throw std::runtime_error(ADMM_PROGRAM " does not start.");
    }
    ~LabProcess() override {
        kill();
        waitForFinished();
    }

    /// Its peak of resident memory, once it has ended or has been idle for 0.3 s.
    double peakMegabytes() {
        double peak = 0;
        QByteArrayList spent;
        for (int idle = 0; idle < 30 && !waitForFinished(10);) {
            const QByteArrayList status = wordsOf("status");
            if (const qsizetype key = status.indexOf("VmHWM:"); key >= 0)
                peak = 1024 * status.value(key + 1).toDouble() / 1e6;
            const QByteArrayList now = wordsOf("stat").mid(13, 2); // the ticks of user and system time
            idle = now == std::exchange(spent, now) ? idle + 1 : 0;
        }
        if (state() == NotRunning && (exitStatus() != NormalExit || exitCode() != 0))
            throw std::runtime_error("The program failed: " + readAllStandardError().toStdString());
        if (peak == 0)
            throw std::runtime_error("The memory of the program could not be read.");
        return peak;
    }

private:
    QByteArrayList wordsOf(const QString& name) const {
        QFile file(QString("/proc/%1/%2").arg(processId()).arg(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll().simplified().split(' ') : QByteArrayList();
    }

    QTemporaryDir settings_;
};

/// Qt's own log tells when the plots have been drawn and flushed to the screen.
void startToFirstPlot() {
    LabProcess lab({}, "qt.widgets.painting=true");
    lab.setReadChannel(QProcess::StandardError);
    for (QByteArray log;; log += lab.readAll()) {
        const qsizetype drawn = log.indexOf("of QCustomPlot(");
        if (drawn >= 0 && log.indexOf("Flushing", drawn) >= 0)
            return;
        if (!lab.waitForReadyRead(10'000))
            throw std::runtime_error("The program logged no plot.");
    }
}

void measureStart() {
    std::vector<double> times(7);
    std::ranges::generate(times, [] { return millisecondsOf(startToFirstPlot); });
    atMost("median", median(times), 500, "ms");
}

void measureImage() {
    constexpr int iterations = 100;
    const Scenario image =
        Scenario::ofKind("image_denoising").with("problem.size", 512).with("stop.iterations", iterations);
    const QTemporaryDir folder;
    const QString file = folder.filePath("image.json");
    io::saveScenario(image, file.toStdString());

    atMost("command line, memory", LabProcess({"solve", file}).peakMegabytes(), 300, "MB");
    LabProcess solving({"solve", file, "--json"});
    solving.waitForFinished(60'000);
    const QJsonObject report = QJsonDocument::fromJson(solving.readAllStandardOutput()).object();
    atLeast("command line, speed", report["iterations"].toDouble() / report["seconds"]["iterate"].toDouble(),
            45, "iterations a second");

    atMost("window, memory", LabProcess({file}).peakMegabytes(), 300, "MB");
    WatchedWindow app;
    const auto reportSpeed = [&](const std::string& what, const Scenario& scenario) {
        const double time = millisecondsOf([&] {
            app.document.edit(scenario);
            app.document.endGesture();
            app.waitForCurves(true);
        });
        atLeast(what, 1e3 * app.run.k() / time, 45, "iterations a second");
    };
    reportSpeed("window, speed with set-up and without z*", image.with("reference", false));
    app.load(image);
    reportSpeed("window, speed after a move of θ, with bounds", image.with("theta", 1.1));
}

[[maybe_unused]] const bool startAdded =
    add("start", {"from starting admm-lab to its first plot on the screen", measureStart});
[[maybe_unused]] const bool imageAdded =
    add("image", {"total variation on an image of 512 × 512", measureImage});

} // namespace
} // namespace admm::bench
