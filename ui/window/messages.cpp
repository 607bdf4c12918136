#include "ui/window/messages.h"

#include <QCoreApplication>
#include <QPushButton>

namespace admm::ui {
namespace {

void openMessage(QWidget* window, QMessageBox::Icon icon, const QString& title, const QString& text) {
    auto* box = new QMessageBox(icon, title, {}, QMessageBox::Ok, window);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(text);
    box->open();
}

} // namespace

void showFailure(QWidget* window, const QString& what, const QString& cause) {
    openMessage(window, QMessageBox::Warning, "ADMM Lab", what + "\n\n" + cause);
}

int ask(QWidget* window, const QString& question, QMessageBox::StandardButtons answers) {
    QMessageBox box(QMessageBox::Question, "ADMM Lab", {}, answers | QMessageBox::Cancel, window);
    box.setTextFormat(Qt::PlainText);
    box.setText(question);
    // Some desktops call it "Close without Saving", though not every question is about closing.
    if (QAbstractButton* discard = box.button(QMessageBox::Discard))
        discard->setText(QObject::tr("&Discard"));
    box.setDefaultButton(QMessageBox::Save);
    return box.exec();
}

void showAbout(QWidget* window) {
    openMessage(window, QMessageBox::NoIcon, QObject::tr("About ADMM Lab"),
                QObject::tr("ADMM Lab %1\n\n"
                            "A laboratory for teaching the variable metric proximal ADMM.\n\n"
                            "Free software under the GNU General Public License, version 3 or later "
                            "(GPL-3.0-or-later). It comes with no warranty.\n\n"
                            "Built with Qt %2, QCustomPlot and Eigen.")
                    .arg(QCoreApplication::applicationVersion(), qVersion()));
}

} // namespace admm::ui
