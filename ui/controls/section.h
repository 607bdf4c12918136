#pragma once

#include "ui/controls/row.h"

class QBoxLayout;
class QToolButton;

namespace admm::ui {

/// A heading and its rows.
class Section : public QWidget {
public:
    Section(const SectionPlan& plan, RowOwner& owner, Theme theme);

    const std::string& key() const { return key_; }
    const std::vector<Row*>& rows() const { return rows_; }

    /// Rows that stay keep their widgets, and with them the focus.
    void arrange(const std::vector<RowPlan>& plans);
    /// Hides itself if that leaves no control.
    void showOnly(const std::vector<std::string>& paths);
    void placeUnder(Row* row, QWidget* message);
    /// Shows what `old`, of the same plan in another theme, showed.
    void takeOver(const Section& old);

    /// These do nothing unless it folds.
    void setOpen(bool open);
    std::function<void(bool open)> foldedByHand;
    bool hasScheduleRows() const;
    /// By how much it would grow if it were opened.
    int hiddenHeight() const;

private:
    bool isMetric() const { return ink_ != Ink::strong; }

    std::string key_;
    RowOwner& owner_;
    Theme theme_;
    Ink ink_;
    QBoxLayout* heading_;
    QWidget* body_;
    QBoxLayout* lines_;
    QToolButton* fold_ = nullptr;
    std::vector<Row*> rows_;
};

/// Takes a widget out of the panel at once, and deletes it when the signal that it may be sending is over.
void retireWidget(QWidget* widget);

} // namespace admm::ui
