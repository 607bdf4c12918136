#pragma once

#include <QObject>

#include <string>
#include <vector>

namespace admm::ui {

struct Failure;

/// What titles and messages call the file at `path`, which may be empty.
QString shownName(const QString& path);

/// Carries messages for the user from any part of the program to the widgets that show them. All are plain
/// text.
class Notices : public QObject {
    Q_OBJECT

public:
    /// A remark that goes away by itself.
    void tell(const QString& text) { emit told(text); }
    /// A message that the user has to close.
    void fail(const QString& what, const QString& cause) { emit failed(what, cause); }
    void failToOpen(const QString& path, const Failure& failure);
    void failToSave(const QString& path, const Failure& failure);
    /// Says nothing if no file is among the `changed`.
    void warnOfChangedData(const QString& path, const std::vector<std::string>& changed);
    /// The user has opened or saved this file, so it belongs among the recent ones.
    void noteFile(const QString& path) { emit fileUsed(path); }

signals:
    void told(const QString& text);
    void failed(const QString& what, const QString& cause);
    void warned(const QString& text);
    void fileUsed(const QString& path);
};

} // namespace admm::ui
