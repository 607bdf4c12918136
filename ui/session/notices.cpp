#include "ui/session/notices.h"

#include "ui/worker/failure.h"

#include <QDir>
#include <QFileInfo>

namespace admm::ui {

QString shownName(const QString& path) {
    return path.isEmpty() ? Notices::tr("Untitled") : QFileInfo(path).fileName();
}

void Notices::failToOpen(const QString& path, const Failure& failure) {
    fail(tr("“%1” cannot be opened.").arg(shownName(path)), failure.message());
}

void Notices::failToSave(const QString& path, const Failure& failure) {
    fail(tr("“%1” cannot be saved.").arg(shownName(path)), failure.message());
}

void Notices::warnOfChangedData(const QString& path, const std::vector<std::string>& changed) {
    QStringList files;
    for (const std::string& file : changed)
        files << QDir::toNativeSeparators(QString::fromStdString(file));
    if (!files.isEmpty())
        emit warned(
            tr("The data of “%1” has changed since it was saved, so the numbers may differ from those of "
               "that time.\n\nChanged: %2")
                .arg(shownName(path), files.join('\n')));
}

} // namespace admm::ui
