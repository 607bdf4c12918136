#include "tests/support/suite.h"

#include <QApplication>
#include <QStandardPaths>

/// Runs every suite of this program, or those of the folder or the name that comes first:
/// `admm-tests core/io`, or `admm-tests BoundsTest [Qt Test options]`.
int main(int argc, char** argv) {
    qputenv("QT_FORCE_STDERR_LOGGING", "1"); // on Windows the results would go to a debugger
    if (!qEnvironmentVariableIsSet("ADMM_SHOW_WINDOWS"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QStandardPaths::setTestModeEnabled(true);

    QStringList arguments = QApplication::arguments();
    const QString only = arguments.size() > 1 && !arguments[1].startsWith('-') ? arguments.takeAt(1) : "";
    // From the second suite on, Qt Test's handler of a crash calls itself without end.
    arguments << "-nocrashhandler";
    int ran = 0;
    int failed = 0;
    for (const auto& [file, make] : admm::test::suites()) {
        const auto suite = make();
        if (only.isEmpty() || QFileInfo(file).path().endsWith("/tests/" + only) ||
            QString(suite->metaObject()->className()).endsWith(only)) {
            failed += QTest::qExec(suite.get(), arguments);
            ++ran;
        }
    }
    return ran > 0 && failed == 0 ? 0 : 1;
}
