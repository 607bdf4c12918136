#pragma once

#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace admm::test {

struct Ended {
    int status = -1; ///< also after a crash
    QString out;
    QString err;

    QJsonObject json() const { return QJsonDocument::fromJson(out.toUtf8()).object(); }
};

/// The real admm-lab, without a display, in a folder of its own that holds lasso.json.
class Program {
public:
    Scratch folder;
    QProcess process;

    Program() {
        folder.write("lasso.json", R"({"format": "admm-lab/1", "problem": {"kind": "lasso"}})");
        QProcessEnvironment environment;
        environment.insert("XDG_RUNTIME_DIR", folder.path().c_str());
        environment.insert("LSAN_OPTIONS", qEnvironmentVariable("LSAN_OPTIONS")); // from tests/sanitize
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(folder.path().c_str());
    }

    /// The arguments are parted by spaces.
    void start(const QString& arguments) {
        process.start(ADMM_PROGRAM, arguments.split(' ', Qt::SkipEmptyParts));
    }

    Ended finish() {
        const bool exited = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
        return {exited ? process.exitCode() : -1, process.readAllStandardOutput(),
                process.readAllStandardError()};
    }

    Ended run(const QString& arguments) {
        start(arguments);
        return finish();
    }
};

} // namespace admm::test
