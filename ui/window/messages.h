#pragma once

#include <QString>

class QWidget;

namespace admm::ui {

/// Both texts are shown exactly as they are. Returns at once.
void showFailure(QWidget* window, const QString& what, const QString& cause);
void showAbout(QWidget* window);

} // namespace admm::ui
