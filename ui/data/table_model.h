#pragma once

#include "core/data/data.h"
#include "ui/look/theme.h"

#include <QAbstractTableModel>

#include <memory>

namespace admm::ui {

/// A table's cells, formatted only as they come into view. A row is headed by its line in the file.
class TableModel : public QAbstractTableModel {
public:
    TableModel(std::shared_ptr<const Table> table, Theme theme, QObject* parent);

    /// Tints the target, and greys the other columns that are not ticked.
    void setChoice(int target, std::vector<bool> ticked);
    /// In the first rows of a column. To measure only this is far quicker than to let a view measure each
    /// cell.
    QString longestText(int column, int rows) const;

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::shared_ptr<const Table> table_;
    Theme theme_;
    int target_ = -1;
    std::vector<bool> ticked_;
};

} // namespace admm::ui
