#pragma once

#include <QObject>
#include <QSize>

class QAction;
class QMenu;

namespace admm::ui {

class MainWindow;

/// The Theme::scale at which a lesson fills a screen of this size.
double lectureScale(QSize screen);

/// The full screen, with large type and thick lines, and without the menu bar.
class LectureMode : public QObject {
public:
    LectureMode(MainWindow& window, QMenu& menu);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void set(bool on);
    void rescale();

    MainWindow& window_;
    QAction* action_;
    QList<QAction*> lent_; ///< to the window, as the shortcuts of a hidden menu bar are dead
    Qt::WindowStates stateBefore_;
    QSize sizeBefore_;
    bool foldedPins_ = false;
};

} // namespace admm::ui
