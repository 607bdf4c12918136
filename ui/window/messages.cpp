#include "ui/window/messages.h"

#include <QCoreApplication>
#include <QPushButton>

namespace admm::ui {

QMessageBox* newMessageBox(QWidget* window, QMessageBox::Icon icon, const QString& text,
                           QMessageBox::StandardButtons buttons) {
    auto* box = new QMessageBox(icon, "ADMM Lab", {}, buttons, window);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(text);
    return box;
}

void showFailure(QWidget* window, const QString& what, const QString& cause) {
    newMessageBox(window, QMessageBox::Warning, what + "\n\n" + cause, QMessageBox::Ok)->open();
}

int ask(QWidget* window, const QString& question, QMessageBox::StandardButtons answers) {
    QMessageBox* box = newMessageBox(window, QMessageBox::Question, question, answers | QMessageBox::Cancel);
    // Some desktops call it "Close without Saving", though not every question is about closing.
    if (QAbstractButton* discard = box->button(QMessageBox::Discard))
        discard->setText(QObject::tr("&Discard"));
    box->setDefaultButton(QMessageBox::Save);
    return box->exec();
}

QPushButton* addAnswer(QMessageBox& box, const char* name, const QString& text, QMessageBox::ButtonRole role,
                       QObject* context, const std::function<void()>& perform) {
    QPushButton* button = box.addButton(text, role);
    button->setObjectName(name);
    QObject::connect(button, &QPushButton::clicked, context, perform, Qt::QueuedConnection);
    return button;
}

void askAboutOvertakenFile(QWidget* window, const QString& name, const std::function<void()>& replace,
                           const std::function<void()>& saveAs) {
    const QString text =
        QObject::tr("“%1” has been changed since you opened or saved it here, perhaps in another "
                    "window.\n\nSave yours under another name, or replace the file and lose those changes?");
    QMessageBox* box = newMessageBox(window, QMessageBox::Question, text.arg(name), QMessageBox::Cancel);
    box->setDefaultButton(addAnswer(*box, "overtaken:saveAs", QObject::tr("Save &As…"),
                                    QMessageBox::AcceptRole, window, saveAs));
    addAnswer(*box, "overtaken:replace", QObject::tr("&Replace"), QMessageBox::DestructiveRole, window,
              replace);
    box->open();
}

QString overtakenFileRemark() {
    return QObject::tr(
        "\n\nIts file has been changed since you opened or saved it here, perhaps in another window. "
        "So Save asks for a name.");
}

void showAbout(QWidget* window) {
    const QString text = QObject::tr("ADMM Lab %1\n\n"
                                     "A laboratory for teaching the variable metric proximal ADMM.\n\n"
                                     "The method and its bounds are from %3.\n\n"
                                     "Free software under the GNU General Public License, version 3 or later "
                                     "(GPL-3.0-or-later). It comes with no warranty.\n\n"
                                     "Built with Qt %2, QCustomPlot and Eigen.")
                             .arg(QCoreApplication::applicationVersion(), qVersion(), paperCitation);
    QMessageBox* box = newMessageBox(window, QMessageBox::NoIcon, text, QMessageBox::Ok);
    box->setWindowTitle(QObject::tr("About ADMM Lab"));
    box->open();
}

} // namespace admm::ui
