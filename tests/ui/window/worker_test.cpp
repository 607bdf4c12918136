#include "tests/support/suite.h"
#include "ui/worker/task_runner.h"

#include <QThread>

namespace admm::test {

class TaskRunnerTest : public QObject {
    Q_OBJECT

private slots:
    void resultComesOnTheStartingThread() {
        ui::TaskRunner runner;
        bool crossed = false;
        runner.start(
            "", [](const Progress&) { return QThread::currentThreadId(); },
            [&](Qt::HANDLE worker) {
                crossed = worker != QThread::currentThreadId() && QThread::currentThread() == thread();
            },
            {});
        QTRY_VERIFY(crossed);
    }

    void lackOfMemoryIsAMessage() {
        ui::TaskRunner runner;
        QString message;
        runner.start(
            "", [](const Progress&) { throw std::bad_alloc(); }, [] {},
            [&](const ui::Failure& failure) { message = failure.message(); });
        QTRY_VERIFY(message.contains("memory"));
    }

    void cancelledTaskIsSilent() {
        ui::TaskRunner runner;
        int calls = 0;
        runner.start(
            "",
            [](const Progress& progress) {
                for (;; QThread::msleep(1))
                    progress.report("Waiting", 0.5);
            },
            [&] { ++calls; }, [&](const ui::Failure&) { ++calls; });
        QTRY_COMPARE(runner.activity().value_or(ui::Activity{}).stage, "Waiting");
        runner.cancel();
        QVERIFY(!runner.activity());
        QTest::qWait(30);
        QCOMPARE(calls, 0);
    }
};

ADMM_SUITE(TaskRunnerTest)

} // namespace admm::test

#include "worker_test.moc"
