#pragma once

#include "ui/look/theme.h"

#include <QToolBar>

class QMenu;
class QSlider;

namespace admm::ui {

class Background;
class Document;
class Editor;
class LiveRun;
class Playhead;
class Readout;
class WhyButton;

/// Play, step, speed, the timeline and Steer, and where the run stands.
class RunBar : public QToolBar {
    Q_OBJECT

public:
    /// Its commands go into `menu` too.
    RunBar(const Document& document, const LiveRun& run, Playhead& playhead, Editor& editor,
           Background& background, QMenu& menu, QAction* exportFigure);

    /// Adds a small button before Export.
    void addTool(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonTextBesideIcon);

    void setTheme(Theme theme);
    void showRun();
    /// In place of showRun, while the results are of another experiment.
    void showNoRun();

private:
    void addCommands(QMenu& menu);
    void addSpeed(QMenu& menu);
    void addTimeline();
    void addSteering(QMenu& menu);
    void showPlayback();

    const Document& document_;
    const LiveRun& run_;
    Playhead& playhead_;
    Editor& editor_;
    Background& background_;
    Theme theme_;
    QAction* reset_ = nullptr;
    QAction* play_ = nullptr;
    QAction* step_ = nullptr;
    QAction* back_ = nullptr;
    QAction* end_ = nullptr;
    QAction* steer_ = nullptr;
    QAction* export_ = nullptr;
    QSlider* speed_ = nullptr;
    QSlider* timeline_ = nullptr;
    Readout* rate_ = nullptr;
    Readout* iteration_ = nullptr;
    Readout* outcome_ = nullptr;
    WhyButton* why_ = nullptr;
    QAction* whyPlace_ = nullptr; ///< shows and hides it
};

} // namespace admm::ui
