#include "ui/window/why_button.h"

#include "ui/look/rich_text.h"
#include "ui/session/editor.h"
#include "ui/session/live_run.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace admm::ui {

WhyButton::WhyButton(const LiveRun& run, Editor& editor)
    : run_(run), card_(new QFrame(this, Qt::Popup)), text_(new QLabel), offer_(new QPushButton) {
    setObjectName("why");
    setText(tr("Wh&y?"));
    setToolTip(tr("Why the run ended without the answer, and what helps"));
    setFocusPolicy(Qt::TabFocus);
    card_->setObjectName("why:card");
    card_->setAttribute(Qt::WA_NoMouseReplay);
    card_->setFrameShape(QFrame::StyledPanel);
    text_->setObjectName("why:text");
    text_->setTextFormat(Qt::RichText);
    text_->setWordWrap(true);
    offer_->setObjectName("why:remedy");
    offer_->setToolTip(tr("Change the setting, and run again. Undo takes it back"));
    auto* column = new QVBoxLayout(card_);
    column->setContentsMargins(14, 12, 14, 12);
    column->addWidget(text_);
    column->addWidget(offer_, 0, Qt::AlignRight);

    connect(this, &QToolButton::clicked, this, &WhyButton::openCard);
    connect(&run, &LiveRun::changed, card_, [this] {
        if (!fellShort(run_.state().snapshot))
            card_->hide();
    });
    connect(offer_, &QPushButton::clicked, this, [this, &editor] {
        card_->hide();
        editor.replace(remedy_->scenario);
    });
}

void WhyButton::openCard() {
    if (!fellShort(run_.state().snapshot))
        return;
    Diagnosis diagnosis = diagnosisOf(run_.state());
    remedy_ = std::move(diagnosis.remedy);
    text_->setText("<p><b>" + toHtml(diagnosis.standing) + "</b></p><p>" + toHtml(diagnosis.cause) + "</p>");
    offer_->setVisible(remedy_.has_value());
    offer_->setText(remedy_ ? toPlainText(remedy_->label) : QString());
    card_->setFont(font());
    const int wide = std::min(window()->width() - 20, qRound(440 * theme_.scale));
    card_->setGeometry(
        {mapToGlobal(QPoint(width() - wide, height() + 4)), QSize(wide, card_->heightForWidth(wide))});
    card_->show();
    offer_->setFocus();
}

} // namespace admm::ui
