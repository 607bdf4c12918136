#pragma once

#include <QMessageBox>

#include <functional>

namespace admm::ui {

/// Shows `text` exactly as it is, and deletes itself on closing.
QMessageBox* newMessageBox(QWidget* window, QMessageBox::Icon icon, const QString& text,
                           QMessageBox::StandardButtons buttons);

/// Both texts are shown exactly as they are. Returns at once.
void showFailure(QWidget* window, const QString& what, const QString& cause);
constexpr const char* paperCitation =
    "M. L. N. Gonçalves, M. Marques Alves and J. G. Melo, “Pointwise and ergodic convergence rates of a "
    "variable metric proximal ADMM”, arXiv:1702.06626";

void showAbout(QWidget* window);
/// Shows plain text, and waits for one of the `answers` or for Cancel.
int ask(QWidget* window, const QString& question, QMessageBox::StandardButtons answers);

/// Adds a button with the object name `name`. `perform` is called once the box has gone, unless `context`
/// has.
QPushButton* addAnswer(QMessageBox& box, const char* name, const QString& text, QMessageBox::ButtonRole role,
                       QObject* context, const std::function<void()>& perform);

/// Asks before a save replaces the file `name`, which has been changed from elsewhere. Returns at once.
void askAboutOvertakenFile(QWidget* window, const QString& name, const std::function<void()>& replace,
                           const std::function<void()>& saveAs);
/// What to add to the question whether to save such a file on closing it.
QString overtakenFileRemark();

} // namespace admm::ui
