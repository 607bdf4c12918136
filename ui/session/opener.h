#pragma once

#include "core/io/scenario_file.h"
#include "ui/worker/failure.h"

#include <QObject>

namespace admm::ui {

class Document;
class LiveRun;
class Notices;
class TaskRunner;

/// A file on its way into the document.
struct Opening {
    QString path;
    io::ScenarioFile file; ///< with the repairs made so far
    Scenario stored;       ///< as it stands at `path`
};

/// Opens files in the background. The document changes once the new scenario runs. A saved one that cannot be
/// run is opened with its error, to be mended, and a data file that cannot be used is refused.
class Opener : public QObject {
    Q_OBJECT

public:
    Opener(Document& document, LiveRun& run, TaskRunner& loading, Notices& notices)
        : document_(document), run_(run), loading_(loading), notices_(notices) {}

    /// A step with no closed form is linearized.
    void open(const QString& path);
    /// For a scenario that was chosen for the data at `path`.
    void open(const QString& path, const Scenario& scenario);
    void open(const Opening& opening);
    /// Takes the scenario with the `failure` of its run as the document's error.
    void openToMend(const Opening& opening, const Failure& failure);
    /// Gives up a file that is still being read.
    void stopReading();

signals:
    /// The document has the new scenario, and either its error or the first results of its run.
    void opened();
    /// The file was not opened because its image is too large, but `scaled` can be.
    void scalingOffered(const admm::ui::Opening& scaled, const QString& cause);
    /// The file was not opened because its scenario reads a file that is missing.
    void fileMissing(const admm::ui::Opening& opening, const admm::ui::Failure& failure);

private:
    void arrive(const Opening& opening);
    void refuse(const Opening& opening, const Failure& failure);

    Document& document_;
    LiveRun& run_;
    TaskRunner& loading_;
    Notices& notices_;
};

} // namespace admm::ui
