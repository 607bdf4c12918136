#include "core/io/scenario_file.h"
#include "tests/support/hardship.h"
#include "tests/ui/robustness/outputs.h"
#include "ui/worker/task_runner.h"

#include <atomic>

namespace admm::test {

/// Makes one allocation on a worker fail.
struct Famine {
    static constexpr int anyThread = -1;

    /// On the first allocation of the nth thread to come, or on the next one of any worker.
    static void strike(int nthNewThread) {
        victim = nthNewThread == anyThread ? anyThread : threads + nthNewThread;
    }

    static bool strikesNow() {
        thread_local const int number = ++threads; // the main thread is the first
        int expected = victim;
        return number > 1 && (expected == number || expected == anyThread) &&
               victim.compare_exchange_strong(expected, 0);
    }

    static inline std::atomic<int> threads = 0;
    static inline std::atomic<int> victim = 0;
};

class MemoryTest : public QObject {
    Q_OBJECT

    static bool goesOn(Driver& app) {
        app.document.edit(runOf(25).with("theta", 0.7));
        app.playhead.runToEnd();
        return app.settle() && app.run.k() == 25 && app.takeMessage().isEmpty();
    }

    static bool needsSkipping() {
#ifdef ADMM_SANITIZED
        return QTest::currentTestFunction() != QByteArray("anyExceptionIsAMessage");
#else
        return false;
#endif
    }

private slots:
    void init() {
        if (!hasHardships && QTest::currentTestFunction() != QByteArray("anyExceptionIsAMessage"))
            QSKIP("On Windows, Qt itself makes a thread's first allocation.");
        if (needsSkipping())
            QSKIP("The sanitizers have their own operator new.");
    }

    void cleanup() {
        Famine::victim = 0;
    }

    void inTheSolver() {
        Driver app;
        Famine::strike(Famine::anyThread);
        app.editor.editField("theta", 1.3);
        QVERIFY(app.settle());
        VERIFY_CONTAINS(app.takeMessage(), "not enough memory");
        QVERIFY(app.document.scenario() == app.run.state().snapshot.scenario && goesOn(app));
    }

    void inTheSearchForTheSolution() {
        Driver app;
        app.document.edit(
            Scenario::ofKind("image_denoising").with("stop.iterations", 3).with("reference", false));
        QVERIFY(app.settle());
        Famine::strike(1);
        app.editor.editField("reference", true);
        QVERIFY(app.settle());
        const QString message = app.takeMessage();
        VERIFY_CONTAINS(message, "search for the solution");
        VERIFY_CONTAINS(message, "not enough memory");
        QVERIFY(app.run.k() == 3 && goesOn(app));
    }

    void inAPin() {
        Driver app;
        QVERIFY(app.settle());
        Famine::strike(1);
        app.trigger("pin");
        QVERIFY(app.settle());
        VERIFY_CONTAINS(app.window.compare().runs().states().at(0).trouble.c_str(), "not enough memory");
        QVERIFY(goesOn(app));
    }

    void inTheMap_data() {
        QTest::addColumn<int>("thread");
        QTest::newRow("the leading thread") << 1;
        QTest::newRow("a solving thread") << 2;
    }

    void inTheMap() {
        QFETCH(int, thread);
        Driver app;
        Famine::strike(thread);
        app.trigger("map");
        QTRY_VERIFY(QString(app.view(3).figure().note.c_str()).contains("not enough memory"));
        app.trigger("usualPlots");
        QVERIFY(goesOn(app));
    }

    void inLoading() {
        Driver app;
        const QString scenario = app.folder.filePath("five.json");
        io::saveScenario(runOf(5), scenario.toStdString());
        for (const QString& path :
             {scenario, QString(dataPath("formats/admm-lab-lesson-1/sample.json").c_str())}) {
            Famine::strike(1);
            app.drop(path);
            QVERIFY(app.settle());
            VERIFY_CONTAINS(app.takeMessage(), "cannot be opened.\n\nThere is not enough memory");
            QVERIFY(app.document.scenario() == Scenario());
        }
        QVERIFY(goesOn(app));
    }

    void inEachExport() {
        Driver app;
        app.addStep("First");
        for (const QString& name : outputNames.filter(QRegularExpression("(?<!\\.json)$"))) {
            const QString path = app.write(name, "old");
            Famine::strike(1);
            QVERIFY(writeOutput(app, path));
            VERIFY_CONTAINS(app.takeMessage(), "not enough memory");
            QCOMPARE(bytesOf(path), "old");
        }
        QVERIFY(goesOn(app));
    }

    void aRunEndsBeforeItHasTakenAll() {
        if (!hasHardships || !QFile::exists("/proc/self/statm"))
            QSKIP("Needs /proc to learn the size of the process.");
        Driver app;
        const MemoryCap cap(150);

        app.document.edit(runOf(1'000'000));
        QVERIFY(app.settle());
        VERIFY_CONTAINS(app.takeMessage(), "not enough memory");
        QVERIFY(app.run.k() > 44);
        QVERIFY(!QImage(2500, 2500, QImage::Format_RGB32).isNull());
    }

    void onTheWindowsOwnThread() {
        Driver app;
        QVERIFY(app.startLongRun());
        app.window.survive({.cause = "once"});
        app.window.survive({.cause = "again"});
        QVERIFY(app.settle() && !app.playhead.isAtEnd());
        VERIFY_CONTAINS(app.takeMessage(), "once");
        QVERIFY(goesOn(app));
    }

    void anyExceptionIsAMessage() {
        ui::TaskRunner runner;
        QStringList messages;
        const auto note = [&](const ui::Failure& failure) { messages << failure.message(); };
        runner.start(
            "", [](const Progress&) { throw std::logic_error("a fault"); }, [] {}, note);
        QTRY_COMPARE(messages, QStringList("a fault"));
        runner.start(
            "", [](const Progress&) { throw 42; }, [] {}, note);
        QTRY_COMPARE(messages.value(1), "An unknown error occurred.");
    }
};

ADMM_SUITE(MemoryTest)

} // namespace admm::test

#if !defined(ADMM_SANITIZED) && !defined(Q_MOC_RUN)
[[gnu::noinline]] void* operator new(std::size_t size) {
    void* memory = admm::test::Famine::strikesNow() ? nullptr : std::malloc(std::max<std::size_t>(size, 1));
    return memory ? memory : throw std::bad_alloc();
}

[[gnu::noinline]] void operator delete(void* memory) noexcept {
    std::free(memory);
}

[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/) noexcept {
    std::free(memory);
}
#endif

#include "memory_test.moc"
