#include "ui/compare/pin_table.h"

#include "core/formula/markup.h"
#include "ui/look/rich_text.h"
#include "ui/window/icons.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QStyledItemDelegate>

namespace admm::ui {
namespace {

enum PinRole { markupRole = Qt::UserRole, inkRole, nameRole, shownRole };

constexpr int pinRowHeight = 18;

bool holdsNumbers(int column) {
    return column > PinTable::outcomeColumn && column < PinTable::restoreColumn;
}

} // namespace

/// Typesets the cells, and edits a name as plain text.
class PinTable::Painter : public QStyledItemDelegate {
public:
    explicit Painter(PinTable& table) : QStyledItemDelegate(&table), table_(table) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const Theme& theme = table_.theme_;
        if (option.state & QStyle::State_Selected && table_.hasFocus())
            painter->fillRect(option.rect, theme.tint(Ink::x, 0.16));
        QRectF box = QRectF(option.rect).adjusted(5 * theme.scale, 0, -5 * theme.scale, 0);
        TextStyle style{qRound(12 * theme.scale), theme.color(static_cast<Ink>(index.data(inkRole).toInt()))};
        style.lines = 1;
        if (index.column() == shownColumn) {
            paintSwatch(*painter, box, index, style.color);
            box.setLeft(box.left() + 18 * theme.scale);
            style.bold = true;
        }
        // A number must never lose its exponent to an ellipsis.
        if (index.column() == nameColumn || index.column() == outcomeColumn)
            style.width = std::max(1, qRound(box.width()));
        const bool right = holdsNumbers(index.column());
        drawMarkup(*painter, {right ? box.right() : box.left(), box.center().y()},
                   Qt::AlignVCenter | (right ? Qt::AlignRight : Qt::AlignLeft),
                   index.data(markupRole).toString().toStdString(), style);
    }

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem&,
                          const QModelIndex& index) const override {
        auto* editor = new QLineEdit(index.data(nameRole).toString(), parent);
        editor->setObjectName("pinName");
        editor->setFrame(false);
        editor->setMaxLength(200);
        editor->setPlaceholderText(index.data(Qt::AccessibleTextRole).toString());
        return editor;
    }
    /// The text is set only once, so that a run that ends does not overwrite what is being typed.
    void setEditorData(QWidget*, const QModelIndex&) const override {}
    void setModelData(QWidget* editor, QAbstractItemModel*, const QModelIndex& index) const override {
        emit table_.renamed(index.row() - 1, static_cast<QLineEdit*>(editor)->text().simplified());
    }

private:
    /// A check box in the colour of the run.
    void paintSwatch(QPainter& painter, const QRectF& cell, const QModelIndex& index,
                     const QColor& color) const {
        const double side = 12 * table_.theme_.scale;
        const QRectF box(cell.left(), cell.center().y() - side / 2, side, side);
        if (index.row() == 0)
            return painter.fillRect(box.adjusted(0, 0.38 * side, 0, -0.38 * side), color);
        const bool shown = index.data(shownRole).toBool();
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(color, 1.5));
        painter.setBrush(shown ? QBrush(color) : QBrush());
        painter.drawRoundedRect(box, 2, 2);
        painter.restore();
        if (shown)
            paintSymbol(painter, box, Symbol::check, table_.theme_.background());
    }

    PinTable& table_;
};

PinTable::PinTable() : QTableWidget(1, columnTotal) {
    setObjectName("pinTable");
    setAccessibleName(tr("Pinned runs"));
    setAccessibleDescription(
        tr("Space shows or hides a run, F2 renames it, Enter restores it and Delete removes it"));
    setItemDelegate(new Painter(*this));
    setFrameShape(QFrame::NoFrame);
    setShowGrid(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setEditTriggers(DoubleClicked);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAutoScroll(false);
    verticalHeader()->hide();
    for (QHeaderView* header : {verticalHeader(), horizontalHeader()}) {
        header->setMinimumSectionSize(1);
        header->setSectionResizeMode(QHeaderView::Fixed);
        header->setSectionsClickable(false);
        header->setHighlightSections(false);
    }
    const std::array<std::pair<QString, QString>, columnTotal> headings{{
        {{}, tr("Click a colour to show or hide its run (Space)")},
        {tr("Run"), tr("Double-click a name to change it (F2)")},
        {tr("Outcome"), tr("How the run ended under its own stop rule")},
        {"ρ", tr("The tolerance of the run")},
        {tr("Pointwise"), tr("The first iteration at which all three pointwise residuals are at most ρ")},
        {tr("promised"), tr("The iterations within which the pointwise theorem guarantees that, if the "
                            "metric moves no further")},
        {tr("Ergodic"),
         tr("The first iteration at which the ergodic residuals are at most ρ, and their error at most ε")},
        {tr("promised"), tr("The iterations within which the ergodic theorem guarantees that, if the metric "
                            "moves no further")},
    }};
    for (int column = 0; column < columnTotal; ++column) {
        auto* heading = new QTableWidgetItem(headings[column].first);
        heading->setToolTip(headings[column].second);
        heading->setTextAlignment(Qt::AlignVCenter | (holdsNumbers(column) ? Qt::AlignRight : Qt::AlignLeft));
        setHorizontalHeaderItem(column, heading);
    }
    connect(this, &QTableWidget::cellClicked, this, [this](int row, int column) {
        if (row > 0 && column == shownColumn)
            emit toggled(row - 1);
        else if (row > 0 && column == restoreColumn)
            emit restoreRequested(row - 1);
        else if (row > 0 && column == removeColumn)
            emit removeRequested(row - 1);
    });
    setCell(0, shownColumn, "");
    setCell(0, nameColumn, "current");
    for (int column = outcomeColumn; column < columnTotal; ++column)
        setCell(0, column, "");
}

void PinTable::setTheme(Theme theme) {
    theme_ = theme;
    QFont type = font();
    type.setPixelSize(qRound(12 * theme.scale));
    setFont(type);
    horizontalHeader()->setFont(type);
    fit();
    viewport()->update();
}

QTableWidgetItem& PinTable::setCell(int row, int column, const std::string& markup, Ink ink) {
    if (!item(row, column)) {
        setItem(row, column, new QTableWidgetItem);
        item(row, column)
            ->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable |
                       (row > 0 && column == nameColumn ? Qt::ItemIsEditable : Qt::NoItemFlags));
    }
    QTableWidgetItem& cell = *item(row, column);
    cell.setData(markupRole, QString::fromStdString(markup));
    cell.setData(inkRole, static_cast<int>(ink));
    cell.setData(Qt::AccessibleTextRole, toPlainText(markup));
    if (column == nameColumn || column == outcomeColumn)
        cell.setToolTip(toHtml(markup));
    return cell;
}

void PinTable::showNumbers(int row, const RunState& run, Ink ink) {
    const std::vector<std::string> cells = comparisonTable(run, {}).back();
    for (int column = outcomeColumn; column < restoreColumn; ++column) {
        const std::string& text = cells[column - nameColumn];
        setCell(row, column, text, holdsNumbers(column) && !text.starts_with('$') ? Ink::bound : ink);
    }
}

void PinTable::showCurrent(const RunState& run) {
    showNumbers(0, run, Ink::strong);
}

void PinTable::showPins(const std::vector<PinState>& states) {
    setRowCount(static_cast<int>(states.size()) + 1);
    clearSpans();
    for (int row = 1; row < rowCount(); ++row) {
        const PinState& state = states[row - 1];
        const Ink ink = state.pin.hidden ? Ink::data : Ink::strong;
        QTableWidgetItem& swatch = setCell(row, shownColumn, pinTag(state.ink), state.ink);
        swatch.setData(shownRole, !state.pin.hidden);
        swatch.setData(Qt::AccessibleTextRole, state.pin.hidden ? tr("hidden") : tr("shown"));
        swatch.setToolTip(tr("Show or hide this run (Space)"));
        setCell(row, nameColumn, state.label, ink).setData(nameRole, QString::fromStdString(state.pin.name));
        if (state.run) {
            showNumbers(row, *state.run, ink);
        } else {
            const bool failed = !state.trouble.empty();
            setCell(row, outcomeColumn, failed ? markup::literal(state.trouble) : "Solving…",
                    failed ? Ink::warning : Ink::bound);
            setSpan(row, outcomeColumn, 1, restoreColumn - outcomeColumn);
        }
        setCell(row, restoreColumn, "Restore", Ink::x)
            .setToolTip(tr("Put this run back on the sliders (Enter)"));
        setCell(row, removeColumn, "✕", Ink::bound).setToolTip(tr("Remove this pin (Delete)"));
        item(row, removeColumn)->setData(Qt::AccessibleTextRole, tr("Remove"));
    }
    fit();
}

void PinTable::fit() {
    const auto scaled = [this](int pixels) { return qRound(pixels * theme_.scale); };
    constexpr std::array<int, columnTotal> widths{48, 0, 0, 52, 80, 72, 82, 72, 62, 22};
    int rest = width();
    for (int column = 0; column < columnTotal; ++column) {
        setColumnWidth(column, scaled(widths[column]));
        rest -= scaled(widths[column]);
    }
    const int outcome = std::min(scaled(260), rest * 53 / 100);
    setColumnWidth(outcomeColumn, outcome);
    setColumnWidth(nameColumn, rest - outcome);
    verticalHeader()->setDefaultSectionSize(scaled(pinRowHeight));
    horizontalHeader()->setFixedHeight(scaled(pinRowHeight + 2));
    setFixedHeight(scaled(pinRowHeight + 2) + rowCount() * scaled(pinRowHeight));
}

void PinTable::resizeEvent(QResizeEvent* event) {
    QTableWidget::resizeEvent(event);
    fit();
}

bool PinTable::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* press = static_cast<QKeyEvent*>(event);
        if (press->matches(QKeySequence::Copy) || (press->key() == Qt::Key_Space && currentRow() > 0)) {
            event->accept();
            return true;
        }
    }
    return QTableWidget::event(event);
}

void PinTable::keyPressEvent(QKeyEvent* event) {
    // The editor of a name passes on the Enter that closes it.
    const int pin = state() == EditingState ? -1 : currentRow() - 1;
    const int key = event->key();
    if (event->matches(QKeySequence::Copy))
        emit copyRequested();
    else if (pin >= 0 && key == Qt::Key_Space)
        emit toggled(pin);
    else if (pin >= 0 && key == Qt::Key_F2)
        editItem(item(pin + 1, nameColumn));
    else if (pin >= 0 && (key == Qt::Key_Return || key == Qt::Key_Enter))
        emit restoreRequested(pin);
    else if (pin >= 0 && key == Qt::Key_Delete)
        emit removeRequested(pin);
    else
        QTableWidget::keyPressEvent(event);
}

} // namespace admm::ui
