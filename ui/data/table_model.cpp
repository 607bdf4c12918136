#include "ui/data/table_model.h"

#include "core/base/text.h"
#include "core/formula/markup.h"
#include "ui/look/rich_text.h"

#include <cmath>

namespace admm::ui {

TableModel::TableModel(std::shared_ptr<const Table> table, Theme theme, QObject* parent)
    : QAbstractTableModel(parent), table_(std::move(table)), theme_(theme),
      ticked_(table_->columns.size(), true) {}

void TableModel::setChoice(int target, std::vector<bool> ticked) {
    target_ = target;
    ticked_ = std::move(ticked);
    emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
}

QString TableModel::longestText(int column, int rows) const {
    QString longest;
    for (int row = 0; row < std::min(rows, rowCount({})); ++row)
        if (const QString text = data(index(row, column), Qt::DisplayRole).toString();
            text.size() > longest.size())
            longest = text;
    return longest;
}

int TableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : int(table_->lines.size());
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : int(table_->columns.size());
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    const Table::Column& column = table_->columns[index.column()];
    const double value = column.values[index.row()];
    const bool missing = std::isnan(value);
    const bool isTarget = index.column() == target_;
    switch (role) {
    case Qt::DisplayRole:
        if (missing && table_->columns[index.column()].isBeside)
            return QString();
        if (missing)
            return column.hasMoreLevels ? "…" : "missing";
        return QString::fromStdString(column.isText ? column.levels[std::size_t(value)]
                                                    : shortText(value, 10));
    case Qt::TextAlignmentRole:
        return int((column.isText ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    case Qt::ForegroundRole:
        if (!isTarget && !ticked_[index.column()])
            return theme_.palette().color(QPalette::Disabled, QPalette::Text);
        return theme_.color(missing ? Ink::warning : Ink::strong);
    case Qt::BackgroundRole:
        if (missing && (isTarget || ticked_[index.column()]))
            return theme_.tint(Ink::warning, 0.15);
        return isTarget ? QVariant(theme_.tint(Ink::x, 0.12)) : QVariant();
    default:
        return {};
    }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical)
        return role == Qt::DisplayRole ? QVariant(table_->lines[section]) : QVariant();
    const std::string& name = table_->columns[section].name;
    if (role == Qt::ToolTipRole)
        return toHtml(markup::literal(name));
    if (role != Qt::DisplayRole)
        return {};
    constexpr int longest = 18;
    const QString line = QString::fromStdString(name).simplified();
    return line.size() > longest ? QString(line.left(longest - 1) + "…") : line;
}

} // namespace admm::ui
