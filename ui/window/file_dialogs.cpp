#include "ui/window/file_dialogs.h"

#include "ui/session/document.h"
#include "ui/session/notices.h"

#include <QFileDialog>
#include <QFileInfo>

namespace admm::ui {

FileDialogs::FileDialogs(const Document& document, const Notices& notices, QWidget* window)
    : QObject(window), document_(document), window_(window) {
    connect(&notices, &Notices::fileUsed, this,
            [this](const QString& path) { folder_ = QFileInfo(path).path(); });
}

QString FileDialogs::askToOpen(const QString& title, const QString& filters) {
    QString path = QFileDialog::getOpenFileName(window_, title, folder_, filters);
    if (!path.isEmpty())
        folder_ = QFileInfo(path).path();
    return path;
}

QString FileDialogs::askToSave(QWidget* parent, const QString& title, const QString& kind,
                               const QString& suffix, const QString& ending, QString stem) {
    if (stem.isEmpty())
        stem = document_.filePath().isEmpty() ? QString::fromStdString(document_.scenario().kind().kind.name)
                                              : QFileInfo(document_.filePath()).completeBaseName();
    QFileDialog dialog(parent, title, folder_, QString("%1 (*.%2)").arg(kind, suffix));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(stem + ending + "." + suffix);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QString path = dialog.selectedFiles().value(0);
    folder_ = QFileInfo(path).path();
    return path;
}

} // namespace admm::ui
