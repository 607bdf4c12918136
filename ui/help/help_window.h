#pragma once

#include "ui/look/theme.h"

#include <QDialog>

class QMainWindow;
class QMenu;
class QTextBrowser;

namespace admm::ui {

/// The page that F1 opens. It stays open beside the window.
class HelpWindow : public QDialog {
public:
    /// Adds its command to `menu`.
    HelpWindow(QMainWindow& window, QMenu& menu);

    void setTheme(Theme theme);

private:
    void fill();

    QMainWindow& window_;
    QTextBrowser* page_;
    Theme theme_;
};

} // namespace admm::ui
