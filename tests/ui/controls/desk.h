#pragma once

#include "tests/support/suite.h"
#include "ui/controls/scenario_panel.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSlider>

namespace admm::test {

/// A panel on screen, and all that it has emitted.
struct Desk {
    explicit Desk(const Scenario& start = {}) : last(start) {
        panel.setScenario(start);
        panel.resize(panel.width(), 590);
        panel.show();
        panel.activateWindow();
        settle();
        QObject::connect(&panel, &ui::ScenarioPanel::edited,
                         [this](const Scenario& next, const QString& path) {
                             last = next;
                             paths << path;
                         });
        QObject::connect(&panel, &ui::ScenarioPanel::gestureEnded, [this] { ++gestures; });
    }

    static void settle() {
        for (int round = 0; round < 6; ++round)
            QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    template <typename Widget = QWidget>
    Widget* get(const QString& name) {
        auto* found = panel.findChild<Widget*>(name);
        if (!found)
            qFatal("there is no control %s", qPrintable(name));
        return found;
    }

    bool shows(const QString& name) {
        const auto* found = panel.findChild<QWidget*>(name);
        return found && found->isVisible();
    }

    QRect place(QWidget* widget) { return {widget->mapTo(&panel, QPoint()), widget->size()}; }
    QRect place(const QString& name) { return place(get(name)); }

    void type(const QString& name, const QString& text) {
        auto* box = get<QLineEdit>(name);
        box->selectAll();
        QTest::keyClicks(box, text);
        QTest::keyClick(box, Qt::Key_Return);
        settle();
    }

    void choose(const QString& name, const QString& kind) {
        auto* box = get<QComboBox>(name);
        box->setCurrentIndex(box->findData(kind));
        settle();
    }

    Scenario last;
    QStringList paths;
    int gestures = 0;
    ui::ScenarioPanel panel;
};

} // namespace admm::test
