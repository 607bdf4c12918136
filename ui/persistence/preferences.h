#pragma once

#include "ui/persistence/settings_file.h"

#include <QTimer>

class QWidget;

namespace admm::ui {

class LessonPlayer;
class PlotGrid;

/// Gives the window the layout and theme that it last had, and stores them soon after each change. It
/// leaves alone what only another window has changed.
class Preferences : public QObject {
public:
    /// The window owns it.
    Preferences(QWidget& window, PlotGrid& plots, LessonPlayer& player, SettingsFile settings);

    /// False if no place and size are stored.
    bool restoreGeometry() const;
    /// Stores them at once, as when the window closes.
    void store();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void restoreView(const Value& view);
    Value shownView() const;

    QWidget& window_;
    PlotGrid& plots_;
    LessonPlayer& player_;
    SettingsFile settings_;
    Value filed_; ///< each setting of the view as the file had it at the start, or as this window wrote it
    Value shown_; ///< the view at the start or at the last store
    QByteArray geometry_; ///< as last stored
    QTimer delay_;
};

} // namespace admm::ui
