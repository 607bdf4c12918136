#include "ui/data/file_locator.h"

#include "core/io/file_source.h"
#include "ui/session/notices.h"
#include "ui/session/opener.h"
#include "ui/window/messages.h"

#include <QDir>
#include <QFileDialog>
#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>

namespace admm::ui {
namespace {

/// Other files that are missing were probably moved with it, so they are looked for beside `found`.
Opening relocated(const Opening& opening, const QString& missing, const QString& found) {
    const auto rename = [&](const std::string& text) {
        const QString name = QString::fromStdString(text);
        if (name == missing || name.startsWith(missing + ':'))
            return (found + name.mid(missing.size())).toStdString();
        const std::string file = io::splitVariable(text).first;
        const QFileInfo old(QString::fromStdString(file));
        const QFileInfo beside(QFileInfo(found).dir(), old.fileName());
        return old.isAbsolute() && !old.exists() && beside.isFile()
                   ? beside.filePath().toStdString() + text.substr(file.size())
                   : text;
    };
    Opening moved = opening;
    moved.file.scenario = opening.file.scenario.withFiles(rename);
    for (const auto& [file, fingerprint] : opening.file.fingerprints)
        moved.file.fingerprints[rename(file)] = fingerprint;
    return moved;
}

void askForFile(Opener& opener, QWidget* window, const Opening& opening, const QString& missing) {
    auto* dialog = new QFileDialog(window, QObject::tr("Locate “%1”").arg(QFileInfo(missing).fileName()),
                                   QFileInfo(opening.path).path());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    QObject::connect(dialog, &QFileDialog::fileSelected, &opener,
                     [&opener, opening, missing](const QString& found) {
                         opener.open(relocated(opening, missing, found));
                     });
    dialog->open();
}

} // namespace

void offerToLocateFiles(Opener& opener, QWidget* window) {
    const auto offer = [&opener, window](const Opening& opening, const Failure& failure) {
        const QString missing = QString::fromStdString(failure.where);
        const QString text =
            QObject::tr("“%1” needs the data file “%2”, which is missing.\n\nIt was expected at %3")
                .arg(shownName(opening.path), QFileInfo(missing).fileName(), missing);
        QMessageBox* box = newMessageBox(window, QMessageBox::Warning, text, QMessageBox::Cancel);
        box->setDefaultButton(
            addAnswer(*box, "locate", QObject::tr("&Locate…"), QMessageBox::AcceptRole, window,
                      [&opener, window, opening, missing] { askForFile(opener, window, opening, missing); }));
        if (!opening.file.isData)
            addAnswer(*box, "openWithout", QObject::tr("Open &Without It"), QMessageBox::AcceptRole, window,
                      [&opener, opening, failure] { opener.openToMend(opening, failure); });
        box->open();
    };
    QObject::connect(&opener, &Opener::fileMissing, window, offer);
}

} // namespace admm::ui
