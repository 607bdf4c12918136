#include "ui/controls/section.h"

#include "ui/controls/small_widgets.h"
#include "ui/look/rich_text.h"

#include <QBoxLayout>
#include <QToolButton>

#include <algorithm>

namespace admm::ui {

void retireWidget(QWidget* widget) {
    // Losing the focus must not enter a half-typed text into a field that is gone.
    for (QWidget* child : widget->findChildren<QWidget*>()) {
        child->blockSignals(true);
        child->setObjectName({});
    }
    widget->hide();
    widget->parentWidget()->layout()->removeWidget(widget);
    widget->deleteLater();
}

Section::Section(const SectionPlan& plan, RowOwner& owner, Theme theme)
    : key_(plan.key), owner_(owner), theme_(theme), ink_(plan.ink), heading_(new QHBoxLayout),
      body_(new QWidget), lines_(new QVBoxLayout(body_)) {
    const RowSizes sizes{theme.scale};
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, sizes(plan.folds ? 2 : 4), 0, 0);
    column->setSpacing(sizes(3));
    column->addLayout(heading_);
    column->addWidget(body_);
    auto* rule = new QWidget;
    rule->setFixedHeight(1);
    rule->setAutoFillBackground(true);
    rule->setBackgroundRole(QPalette::Mid);
    column->addSpacing(plan.folds ? 0 : sizes(2));
    column->addWidget(rule);
    heading_->setSpacing(sizes.gap());
    lines_->setContentsMargins({});
    lines_->setSpacing(sizes(2));

    if (plan.folds) {
        fold_ = makeDisclosure(toPlainText(plan.title));
        describeControl(fold_, key_ + ":fold", plan.title, "Shows or hides these settings.");
        fold_->setStyleSheet(fold_->styleSheet() +
                             QString("QToolButton { font-weight: bold; font-size: %1px; color: %2 }")
                                 .arg(sizes(13))
                                 .arg(theme.color(ink_).name()));
        connect(fold_, &QToolButton::toggled, body_, &QWidget::setVisible);
        connect(fold_, &QToolButton::clicked, this, [this](bool open) {
            if (foldedByHand)
                foldedByHand(open);
        });
        body_->hide();
        heading_->addWidget(fold_);
    } else {
        const int pixels = sizes(isMetric() ? 16 : 13);
        auto* title = new MarkupLabel({pixels, theme.color(ink_), true}, plan.title);
        title->setFixedSize(isMetric() ? sizes.symbol() : sizes.label(), sizes.line());
        heading_->addWidget(title);
    }
    heading_->addStretch();
}

void Section::arrange(const std::vector<RowPlan>& plans) {
    std::vector<Row*> old = std::exchange(rows_, {});
    rows_.reserve(plans.size());
    for (const RowPlan& plan : plans) {
        const auto kept = std::find_if(old.begin(), old.end(), [&](Row* row) { return row->plan() == plan; });
        rows_.push_back(kept == old.end() ? new Row(plan, owner_, theme_, ink_) : *kept);
        if (kept != old.end())
            old.erase(kept);
        QBoxLayout* place = plan.inHeading ? heading_ : lines_;
        place->removeWidget(rows_.back());
        if (plan.role == RowPlan::Role::plot)
            place->insertWidget(1, rows_.back());
        else
            place->addWidget(rows_.back(), plan.inHeading ? 1 : 0);
    }
    for (Row* row : old)
        retireWidget(row);
}

void Section::showOnly(const std::vector<std::string>& paths) {
    bool any = false;
    for (Row* row : rows_) {
        const RowPlan& plan = row->plan();
        const bool named = paths.empty() || std::any_of(paths.begin(), paths.end(), [&](const auto& path) {
                               return isAtOrUnder(plan.path, path);
                           });
        any = any || (named && plan.isControl());
        row->setVisible(named || !plan.isControl());
    }
    setVisible(any);
    if (any && !paths.empty())
        setOpen(true);
}

void Section::placeUnder(Row* row, QWidget* message) {
    lines_->insertWidget(lines_->indexOf(row) + 1, message);
    setOpen(true);
}

void Section::takeOver(const Section& old) {
    if (old.fold_ && old.fold_->isChecked())
        setOpen(true);
    for (std::size_t i = 0; i < rows_.size(); ++i)
        rows_[i]->takeOver(*old.rows_[i]);
}

void Section::setOpen(bool open) {
    if (fold_)
        fold_->setChecked(open);
}

bool Section::hasScheduleRows() const {
    return isMetric() && !isHidden() && lines_->count() > 0;
}

int Section::hiddenHeight() const {
    if (!body_->isHidden())
        return 0;
    return layout()->spacing() + (lines_->hasHeightForWidth() ? lines_->totalHeightForWidth(width())
                                                              : lines_->totalSizeHint().height());
}

} // namespace admm::ui
