#include "ui/data/fit_window.h"

#include "core/base/text.h"
#include "core/views/summary.h"
#include "ui/look/fonts.h"
#include "ui/look/rich_text.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QShortcut>
#include <QTableView>

namespace admm::ui {

/// A row for the intercept and one for each predictor, formatted only as they come into view.
class FitWindow::Terms : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    const std::optional<Fit>& fit() const { return fit_; }

    /// New numbers for the same rows leave the view where it is scrolled to.
    void setFit(std::optional<Fit> fit) {
        if (fit && fit_ && fit->names == fit_->names && fit->hasIntercept == fit_->hasIntercept) {
            fit_ = std::move(fit);
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, 1));
            return;
        }
        beginResetModel();
        fit_ = std::move(fit);
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() || !fit_ ? 0 : int(fit_->names.size()) + (fit_->hasIntercept ? 1 : 0);
    }

    int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : 2; }

    QVariant data(const QModelIndex& index, int role) const override {
        const int j = index.row() - (fit_->hasIntercept ? 1 : 0);
        const double value = j < 0 ? fit_->intercept : fit_->coefficients[j];
        if (role == Qt::TextAlignmentRole)
            return alignmentOf(index.column());
        if (role == Qt::ForegroundRole && value == 0)
            return QGuiApplication::palette().color(QPalette::Disabled, QPalette::Text);
        if (role != Qt::DisplayRole)
            return {};
        if (index.column() == 1)
            return QString::fromStdString(shortText(value, fitDigits)).replace('-', u'−');
        return QString::fromStdString(j < 0 ? std::string(interceptName) : fit_->names[j]);
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (role == Qt::TextAlignmentRole)
            return alignmentOf(section);
        if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
            return {};
        return section == 0 ? "Predictor" : "Coefficient";
    }

private:
    static int alignmentOf(int column) {
        return (column == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter;
    }

    std::optional<Fit> fit_;
};

FitWindow::FitWindow(QWidget* parent)
    : QDialog(parent), terms_(new Terms(this)), heading_(new QLabel), explanation_(new QLabel),
      table_(new QTableView), status_(new QLabel) {
    setObjectName("fit");
    setWindowTitle("Coefficients");
    heading_->setObjectName("fit:heading");
    heading_->setStyleSheet(boldStyle());
    status_->setObjectName("fit:status");
    for (QLabel* label : {heading_, explanation_, status_}) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
    }
    const int line = fontMetrics().height();
    table_->setObjectName("fit:terms");
    table_->setAccessibleName("The coefficients");
    table_->setToolTip("A coefficient is the change in the sum when its column grows by 1.\n"
                       "A name such as soil=sand is a column that is 1 where soil is sand, and 0 elsewhere.");
    table_->setModel(terms_);
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    table_->setTabKeyNavigation(false);
    table_->setWordWrap(false);
    table_->setShowGrid(false);
    table_->setAlternatingRowColors(true);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(line + 6);
    table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    table_->horizontalHeader()->resizeSection(1, 8 * line);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    copy_ = buttons->addButton("C&opy", QDialogButtonBox::ActionRole);
    copy_->setObjectName("fit:copy");
    copy_->setToolTip(
        "Copy the names and the coefficients with all their digits, to paste into a spreadsheet");
    connect(copy_, &QPushButton::clicked, this, &FitWindow::copy);
    connect(new QShortcut(QKeySequence::Copy, this), &QShortcut::activated, this, &FitWindow::copy);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* column = new QVBoxLayout(this);
    column->addWidget(heading_);
    column->addWidget(explanation_);
    column->addWidget(table_, 1);
    column->addWidget(status_);
    column->addWidget(buttons);
    resize(24 * line, 29 * line);
}

void FitWindow::showRun(const RunState& run) {
    terms_->setFit(fitOf(run.snapshot));
    const std::optional<Fit>& fit = terms_->fit();
    copy_->setEnabled(fit.has_value());
    heading_->setText(fit ? QString::fromStdString(fitHeading(*fit))
                          : "This problem is not a fit to a table");
    explanation_->setText(fit ? QString::fromStdString(fitExplanation(*fit))
                              : "Open a table, or choose the lasso, to see coefficients here.");
    const QString where = run.snapshot.k < run.trace.size()
                              ? QString("At iteration %1 of %2").arg(run.snapshot.k).arg(run.trace.size())
                              : toPlainText(outcomeOf(run));
    status_->setText(fit ? where + "." : QString());
}

void FitWindow::copy() {
    if (const std::optional<Fit>& fit = terms_->fit()) {
        QGuiApplication::clipboard()->setText(QString::fromStdString(fitCells(*fit)));
        status_->setText("Copied to the clipboard.");
    }
}

} // namespace admm::ui
