#include "ui/data/iterates_window.h"

#include "ui/look/rich_text.h"
#include "ui/session/live_run.h"
#include "ui/window/actions.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QTableWidget>

namespace admm::ui {

IteratesWindow::IteratesWindow(const LiveRun& run, QMenu& menu, QWidget* parent)
    : QDialog(parent), run_(run), cells_(new QTableWidget), fractions_(new QCheckBox(tr("Frac&tions"))),
      status_(new QLabel) {
    setObjectName("iteratesWindow");
    setWindowTitle(tr("Iterates"));
    cells_->setObjectName("iterates:cells");
    cells_->setAccessibleName(tr("The iterates"));
    cells_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    cells_->setSelectionMode(QAbstractItemView::NoSelection);
    cells_->setTabKeyNavigation(false);
    cells_->setAlternatingRowColors(true);
    cells_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    fractions_->setObjectName("iterates:fractions");
    fractions_->setToolTip(tr("Show a value as a fraction if it equals a small one up to round-off"));
    fractions_->setChecked(true);
    status_->setObjectName("iterates:status");
    status_->setTextFormat(Qt::PlainText);
    status_->setWordWrap(true);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    const auto addCopy = [&](const QString& text, const char* name,
                             const std::function<std::string()>& write) {
        QPushButton* button = buttons->addButton(text, QDialogButtonBox::ActionRole);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, [this, write] { copy(write()); });
    };
    addCopy(tr("Copy as C&SV"), "iterates:csv", [this] { return csvOf(table_, fractions_->isChecked()); });
    addCopy(tr("Copy as LaTe&X"), "iterates:latex",
            [this] { return latexOf(table_, fractions_->isChecked(), shownNotation()); });
    auto* foot = new QHBoxLayout;
    foot->addWidget(fractions_);
    foot->addWidget(buttons, 1);
    auto* column = new QVBoxLayout(this);
    column->addWidget(cells_, 1);
    column->addWidget(status_);
    column->addLayout(foot);
    resize(38 * fontMetrics().height(), 26 * fontMetrics().height());

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(fractions_, &QCheckBox::toggled, this, &IteratesWindow::fill);
    connect(&run, &LiveRun::settled, this, &IteratesWindow::follow);
    addCommand(menu, "iterates", tr("&Iterates…"), {Qt::CTRL | Qt::Key_I},
               tr("List each step of a small problem, to check a computation by hand"), [this] {
                   asked_.reset();
                   show();
                   activateWindow();
                   follow();
               });
}

void IteratesWindow::follow() {
    const Snapshot& snapshot = run_.state().snapshot;
    const std::tuple now(snapshot.scenario, std::min(run_.state().trace.size(), IterateTable::mostIterations),
                         shownNotation());
    if (!isVisible() || !run_.hasResults() || std::exchange(asked_, now) == now)
        return;
    tasks_.cancel();
    tasks_.start(
        "Listing the iterates",
        [snapshot, now, files = run_.files()](const Progress& progress) {
            return iterateTableOf(snapshot, std::get<int>(now), std::get<Notation>(now), files.get(),
                                  progress);
        },
        [this](const IterateTable& table) {
            table_ = table;
            fill();
            status_->setText(
                toPlainText(
                    "Row $k$ is iteration $k$, from left to right. The violation is $r = Ax + By − b$. " +
                    table.remark)
                    .trimmed() +
                (std::ssize(table.rows) > IterateTable::mostIterations ? tr(" The table ends at 200.") : ""));
        },
        [this](const Failure& failure) {
            table_ = {};
            fill();
            status_->setText(failure.message());
        });
}

void IteratesWindow::fill() {
    cells_->setRowCount(int(table_.rows.size()));
    cells_->setColumnCount(int(table_.columns.size()));
    QStringList headings;
    for (const IterateTable::Column& column : table_.columns)
        headings << toPlainText(column.step + "\n" + column.heading);
    cells_->setHorizontalHeaderLabels(headings);
    cells_->horizontalHeader()->setSectionResizeMode(headings.size() <= 6 ? QHeaderView::Stretch
                                                                          : QHeaderView::Interactive);
    for (int k = 0; k < cells_->rowCount(); ++k) {
        cells_->setVerticalHeaderItem(k, new QTableWidgetItem(QString("k = %1").arg(k)));
        for (int j = 0; j < cells_->columnCount(); ++j) {
            auto* cell = new QTableWidgetItem(
                QString::fromStdString(cellText(table_.rows[k][j], fractions_->isChecked()))
                    .replace('-', u'−'));
            cell->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            cells_->setItem(k, j, cell);
        }
    }
}

void IteratesWindow::copy(const std::string& text) {
    if (table_.rows.empty())
        return;
    QGuiApplication::clipboard()->setText(QString::fromStdString(text));
    status_->setText(tr("Copied to the clipboard."));
}

} // namespace admm::ui
