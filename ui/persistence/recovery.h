#pragma once

#include "ui/persistence/replaced_copies.h"
#include "ui/worker/task_runner.h"

#include <QDeadlineTimer>
#include <QTimer>

class QMenu;
class QWidget;

namespace admm::ui {

class Notices;
class Opener;

/// Keeps a copy of the window's unsaved work on the disk, and offers the copies that other windows have
/// left. None is opened unasked, so one that brings the program down cannot do so at every start.
class Recovery : public QObject {
public:
    /// The window owns it.
    Recovery(QWidget& window, const Document& document, Opener& opener, LessonCommands& lessons,
             Notices& notices, QMenu& fileMenu, QString folder);

    /// Asks about the latest copy that was left, and returns at once. False if there is none.
    bool offer();
    /// False if there is replaced work to ask about. Unless the user cancels, the answer closes the window
    /// again.
    bool mayClose();
    /// Removes the copies, once the user has saved or given up the work. Those that are to be kept stay.
    void forget();

private:
    /// What becomes of the replaced work when the window closes.
    enum class Fate { undecided, kept, discarded };

    Draft unsaved() const;
    void keepSoon();
    void keep();
    void closeWith(Fate fate);
    void ask(const Draft& draft);
    void recover(const Draft& draft);
    void noticeArrival();
    void shrinkLeftTo(const Draft& rest);

    QWidget& window_;
    const Document& document_;
    Opener& opener_;
    LessonCommands& lessons_;
    Notices& notices_;
    QString folder_;
    std::unique_ptr<DraftFile> own_;
    ReplacedCopies replaced_;
    Fate fate_ = Fate::undecided;
    std::unique_ptr<DraftFile> left_; ///< another window's copy, held until its work is in `own_`
    std::optional<Scenario> awaited_; ///< from `left_`, while it is being set up
    bool hasWarned_ = false;
    bool closed_ = false;
    QTimer delay_;
    QDeadlineTimer due_;
    TaskRunner writing_; ///< last, as its thread uses `own_` and `replaced_`
};

} // namespace admm::ui
