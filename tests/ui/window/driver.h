#pragma once

#include "tests/support/suite.h"
#include "ui/plots/figure_view.h"
#include "ui/session/session.h"
#include "ui/shell/main_window.h"
#include "ui/window/plot_grid.h"
#include "ui/window/plot_panel.h"

#include <QAction>
#include <QApplication>
#include <QDropEvent>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QTemporaryDir>
#include <QTimer>

namespace admm::test {

/// The default problem for exactly so many iterations.
inline Scenario runOf(int iterations) {
    return Scenario().with("stop.rule", "none").with("stop.iterations", iterations);
}

/// The real window, shown on its finished default run.
struct Driver {
    Driver() {
        trigger("worstCase"); // off, since it would keep a core busy for the whole test
        window.show();
        window.activateWindow();
        if (!QTest::qWaitForWindowActive(&window) || !settle())
            qFatal("The window did not open.");
    }

    /// Until all work has ended and the window shows its results.
    bool settle() {
        const bool idle = QTest::qWaitFor([this] { return !background.isBusy(); }, 60'000);
        QTest::qWait(5);
        return idle;
    }

    /// Returns while it is under way. Its changing metric makes every iteration factorize.
    bool startLongRun() {
        document.edit(runOf(1'000'000).with("H.schedule.kind", "oscillating"));
        return QTest::qWaitFor([this] { return run.state().trace.size() > 1000; }, 60'000);
    }

    template <class Part>
    Part& find(const QString& name) {
        return static_cast<Part&>(find(name, Part::staticMetaObject));
    }

    QObject& find(const QString& name, const QMetaObject& type) {
        for (QObject* part : window.findChildren<QObject*>(name)) {
            const auto* widget = qobject_cast<QWidget*>(part);
            if (type.cast(part) && (!widget || widget->isVisible()))
                return *part;
        }
        qFatal("The window shows no %s.", qPrintable(name));
    }

    QString textOf(const QString& name) { return find<QWidget>(name).accessibleName(); }
    void trigger(const QString& name) { find<QAction>(name).trigger(); }
    ui::FigureView& view(int index) { return window.plots().panel(index).view(); }

    void drop(const QString& path) {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter(QPoint(500, 300), Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&window, &enter);
        QDropEvent event({500, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&window, &event);
    }

    /// To the user's own lesson.
    void addStep(const QString& title) {
        trigger("addStep");
        find<QLineEdit>("stepTitle").setText(title);
        find<QDialog>("stepDialog").accept();
        // Off screen, no window manager activates the window again, and its shortcuts would stay dead.
        window.activateWindow();
        QVERIFY(QTest::qWaitFor([this] { return QApplication::activeWindow() == &window; }));
        settle();
    }

    /// Closes the message that is open, and returns its text.
    QString takeMessage() {
        for (QMessageBox* box : window.findChildren<QMessageBox*>()) {
            if (box->isVisible() && box->textFormat() == Qt::PlainText) {
                box->accept();
                return box->text();
            }
        }
        return {};
    }

    /// Answers the next question that waits for an answer, and leaves its text in `asked`.
    void willAnswer(QMessageBox::StandardButton answer) {
        QTimer::singleShot(0, &window, [this, answer] {
            for (QMessageBox* box : window.findChildren<QMessageBox*>()) {
                if (box->isVisible() && box->textFormat() == Qt::PlainText && box->button(answer)) {
                    asked = box->text();
                    return box->done(answer);
                }
            }
        });
    }

    QString write(const QString& name, const QByteArray& contents) {
        QFile file(folder.filePath(name));
        if (!file.open(QIODevice::WriteOnly) || file.write(contents) != contents.size())
            qFatal("Cannot write %s.", qPrintable(name));
        return file.fileName();
    }

    QString asked;
    QTemporaryDir folder;
    ui::MainWindow window;
    ui::Notices& notices = window.session().notices;
    ui::Document& document = window.session().document;
    ui::LiveRun& run = window.session().run;
    ui::Background& background = window.session().background;
    ui::Playhead& playhead = window.session().playhead;
    ui::Editor& editor = window.session().editor;
    ui::Opener& opener = window.session().opener;
    ui::LessonStage& stage = window.session().stage;
};

} // namespace admm::test
