#pragma once

#include "tests/ui/monkey/hand.h"

class QDialog;
class QFileDialog;
class QMessageBox;

namespace admm::test {

/// Answers each dialog and menu that opens, also from within its own event loop.
class Dialogs : public QObject {
public:
    /// Files are saved in `folder`.
    Dialogs(Hand& hand, QString folder);

    bool anyOpen() const { return open_ > 0; }

    QStringList openable; ///< what a file dialog may choose
    QStringList saved;    ///< what has been chosen for saving
    QStringList warnings; ///< the texts of the failures that were shown

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void answer(QWidget& window);
    void answerMessage(QMessageBox& box);
    void chooseFile(QFileDialog& dialog);
    void exportFigure(QDialog& dialog);
    void fillIn(QDialog& dialog);

    Hand& hand_;
    QString folder_;
    int open_ = 0;
    int files_ = 0;
};

} // namespace admm::test
