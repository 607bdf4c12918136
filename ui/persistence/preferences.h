#pragma once

#include "ui/persistence/settings_file.h"

#include <QTimer>

namespace admm::ui {

class MainWindow;

/// Gives the window the layout and theme that it last had, and stores them soon after each change.
class Preferences : public QObject {
public:
    /// The window owns it.
    Preferences(MainWindow& window, SettingsFile settings);

    /// False if no place and size are stored.
    bool restoreGeometry() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void restoreView(const Value& view);
    void store();

    MainWindow& window_;
    SettingsFile settings_;
    QTimer delay_;
};

} // namespace admm::ui
