#include "ui/data/gap_advice.h"

#include "core/base/text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLocale>
#include <QPushButton>

namespace admm::ui {

GapAdvice::GapAdvice(Theme theme, QWidget* parent)
    : QFrame(parent), text_(new QLabel), follow_(new QPushButton) {
    setObjectName("gapAdvice");
    setStyleSheet(QString("#gapAdvice { background: %1; border: 1px solid %2; border-radius: 4px }")
                      .arg(theme.tint(Ink::y, 0.12).name(), theme.tint(Ink::y, 0.5).name()));
    text_->setObjectName("table:advice");
    text_->setTextFormat(Qt::PlainText);
    text_->setWordWrap(true);
    follow_->setObjectName("table:untick");
    follow_->setAutoDefault(false);
    follow_->setToolTip("A row is left out if any ticked column has a missing cell in it");
    connect(follow_, &QPushButton::clicked, this, [this] { followed(); });
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 4, 4, 4);
    row->addWidget(text_, 1);
    row->addWidget(follow_);
    hide();
}

void GapAdvice::display(const Table& table, const CostlyColumns& costly) {
    constexpr std::size_t mostNamed = 20;
    const auto number = [](std::size_t count) {
        return QLocale(QLocale::English).toString(qulonglong(count));
    };
    QStringList names;
    for (std::size_t i = 0; i < std::min(mostNamed, costly.columns.size()); ++i)
        names << QString::fromStdString(inQuotes(shortened(table.columns[costly.columns[i]].name, 40)));
    if (costly.columns.size() > mostNamed)
        names << number(costly.columns.size() - mostNamed) + " more";
    const QString last = names.takeLast();
    text_->setText(QString("Missing cells cost %1 of the %2 rows. Untick %3 to keep %4.")
                       .arg(number(costly.rows - costly.keptWith), number(costly.rows),
                            names.isEmpty() ? last : QString(names.join(", ") + " and " + last),
                            costly.keptWithout == costly.rows
                                ? "them all"
                                : QString(number(costly.keptWithout) + " rows")));
    follow_->setText(names.isEmpty() ? "Untic&k It" : "Untic&k Them");
    show();
}

} // namespace admm::ui
