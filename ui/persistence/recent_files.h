#pragma once

#include "ui/persistence/settings_file.h"

#include <QObject>

class QMenu;

namespace admm::ui {

class MainWindow;

/// File › Open Recent. All windows share the list.
class RecentFiles : public QObject {
public:
    static constexpr int most = 9;

    /// The window owns it.
    RecentFiles(MainWindow& window, SettingsFile settings);

private:
    /// The latest first.
    QStringList paths() const;
    void setPaths(const QStringList& paths);
    void fillMenu();
    void open(const QString& path);

    MainWindow& window_;
    SettingsFile settings_;
    QMenu* menu_;
};

} // namespace admm::ui
