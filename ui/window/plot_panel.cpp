#include "ui/window/plot_panel.h"

#include "core/method/method.h"
#include "core/views/plots.h"
#include "ui/look/rich_text.h"
#include "ui/plots/figure_view.h"
#include "ui/plots/plot_table_view.h"
#include "ui/window/icons.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QPainter>
#include <QToolButton>
#include <QToolTip>

namespace admm::ui {

/// A typeset title that opens a menu.
class PlotPanel::Chooser : public QToolButton {
public:
    void setTitle(const std::string& title, Theme theme) {
        if (title == title_ && theme == theme_)
            return;
        title_ = title;
        theme_ = theme;
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        const double side = 16 * theme_.scale;
        const TextStyle style = shrunkToFit(title_, {qRound(14 * theme_.scale), theme_.color(Ink::strong),
                                                     true, std::max(1, width() - qRound(2 * side)), 1});
        const QPointF anchor(6, height() / 2.0);
        const QRectF text = markupBox(anchor, Qt::AlignLeft | Qt::AlignVCenter, title_, style);
        if (underMouse() || isDown() || hasFocus()) {
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setPen(hasFocus() ? QPen(theme_.color(Ink::x)) : QPen(Qt::NoPen));
            painter.setBrush(theme_.tint(Ink::strong, 0.08));
            painter.drawRoundedRect(QRectF(0.5, 0.5, text.right() + side + 8, height() - 1), 4, 4);
        }
        drawMarkup(painter, anchor, Qt::AlignLeft | Qt::AlignVCenter, title_, style);
        paintSymbol(painter, {text.right() + 4, 0, side, double(height())}, Symbol::chevron,
                    theme_.color(Ink::bound));
    }

private:
    std::string title_;
    Theme theme_;
};

PlotPanel::PlotPanel(std::string plot)
    : plot_(std::move(plot)), chooser_(new Chooser), view_(new FigureView), table_(new PlotTableView(this)),
      fit_(addButton("fit", tr("Show the coefficients by name and in the units of the data"),
                     &PlotPanel::fitRequested)),
      copy_(addButton("copy", tr("Copy this plot to the clipboard"), &PlotPanel::copyRequested)),
      export_(addButton("export", tr("Export this plot"), &PlotPanel::exportRequested)),
      maximize_(addButton("maximize", tr("Show only this plot, or all again"), &PlotPanel::maximizeToggled)),
      latex_(addButton("latex", tr("Copy this page as LaTeX"), &PlotPanel::copyLatex)) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    view_->joinPanel();
    fit_->setText(tr("Values…"));
    fit_->hide();
    latex_->setText("LaTeX");
    latex_->hide();

    chooser_->setObjectName("panel:chooser");
    chooser_->setAccessibleName(tr("Choose the plot"));
    chooser_->setToolTip(toHtml(plotKind(plot_).help));
    chooser_->setFocusPolicy(Qt::TabFocus);
    chooser_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    chooser_->setAttribute(Qt::WA_Hover);
    chooser_->setPopupMode(QToolButton::InstantPopup);
    chooser_->setMenu(new QMenu(chooser_));
    fillMenu();

    auto* header = new QHBoxLayout;
    header->setContentsMargins(6, 4, 4, 0);
    header->addWidget(chooser_, 1);
    for (QToolButton* button : {fit_, latex_, copy_, export_, maximize_})
        header->addWidget(button);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(header);
    layout->addWidget(view_, 1);
    layout->addWidget(table_);
    addPaperSwitch();
}

void PlotPanel::addPaperSwitch() {
    paper_ = new QCheckBox(tr("the paper’s σ (s = 1)"), this);
    paper_->setObjectName("panel:paperSigma");
    paper_->setToolTip(toHtml(plotKind("hpe-paper").help));
    paper_->setFocusPolicy(Qt::TabFocus);
    paper_->hide();
    connect(paper_, &QCheckBox::clicked, this, [this](bool on) { setPlot(on ? "hpe-paper" : "hpe"); });
    auto* row = new QHBoxLayout;
    row->setContentsMargins(12, 0, 0, 0);
    row->addWidget(paper_);
    static_cast<QVBoxLayout*>(layout())->insertLayout(1, row);
}

QToolButton* PlotPanel::addButton(const QString& name, const QString& help, void (PlotPanel::*signal)()) {
    auto* button = new QToolButton;
    button->setObjectName("panel:" + name);
    button->setToolTip(help);
    button->setAccessibleName(help);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    connect(button, &QToolButton::clicked, this, signal);
    return button;
}

void PlotPanel::copyLatex() {
    QGuiApplication::clipboard()->setText(
        QString::fromStdString(latexOf(view_->figure().page, shownNotation())));
    QToolTip::showText(latex_->mapToGlobal(latex_->rect().bottomLeft()), tr("Copied"), latex_);
}

void PlotPanel::fillMenu() {
    QMenu* menu = chooser_->menu();
    menu->setToolTipsVisible(true);
    auto* group = new QActionGroup(menu);
    for (const PlotKind& kind : plotKinds()) {
        if (!kind.opensGroup.empty())
            menu->addSection(QString::fromStdString(kind.opensGroup));
        QAction* action = menu->addAction(QString::fromStdString(kind.title));
        action->setObjectName(QString::fromStdString("plot:" + kind.name));
        action->setToolTip(toHtml(kind.help));
        action->setCheckable(true);
        action->setActionGroup(group);
        connect(action, &QAction::triggered, this, [this, name = kind.name] { setPlot(name); });
        connect(menu, &QMenu::aboutToShow, this,
                [this, action, name = kind.name] { action->setChecked(name == plot_); });
    }
}

void PlotPanel::setPlot(const std::string& name) {
    if (name == plot_)
        return;
    chooser_->setToolTip(toHtml(plotKind(name).help));
    plot_ = name;
    view_->setViewState({});
    emit plotChanged();
}

void PlotPanel::showRun(const RunState& run, const PlotOptions& options) {
    const PlotKind& kind = plotKind(plot_);
    view_->setFigure(kind.figure(run, options));
    table_->setTable(kind.table ? kind.table(run, options) : PlotTable());
    paper_->setChecked(plot_ == "hpe-paper");
    const PaperTheory* theory = run.snapshot.scenario.method().paper;
    paper_->setVisible(paper_->isChecked() || (plot_ == "hpe" && theory && theory->correctsSigma()));
    fit_->setVisible(plot_ == "solution" && run.snapshot.model && run.snapshot.model->fit);
    latex_->setVisible(!view_->figure().page.empty());
    const int k = run.snapshot.k;
    view_->setCursorAt(k < run.trace.size() ? std::optional<double>(k) : std::nullopt);
    chooser_->setTitle(view_->figure().title, theme_);
}

void PlotPanel::setAccessory(QWidget* widget) {
    if (widget == accessory_)
        return;
    // Another panel may have taken it already.
    if (accessory_ && accessory_->parentWidget() == this) {
        layout()->removeWidget(accessory_);
        accessory_->hide();
    }
    accessory_ = widget;
    if (widget) {
        static_cast<QVBoxLayout*>(layout())->insertWidget(1, widget);
        widget->show();
    }
}

void PlotPanel::setTheme(Theme theme) {
    theme_ = theme;
    view_->setTheme(theme);
    chooser_->setMinimumHeight(qRound(19 * theme.scale));
    table_->setTheme(theme);
    chooser_->setTitle(view_->figure().title, theme);
    copy_->setIcon(iconOf(Symbol::copy, theme, Ink::bound));
    export_->setIcon(iconOf(Symbol::save, theme, Ink::bound));
    setMaximizeIcon();
    fitHeader();
}

void PlotPanel::resizeEvent(QResizeEvent* event) {
    QFrame::resizeEvent(event);
    table_->fit();
    fitHeader();
}

/// In a narrow panel the title needs the room. The buttons come back when it is maximized.
void PlotPanel::fitHeader() {
    for (QToolButton* button : {copy_, export_})
        button->setVisible(width() >= 280 * theme_.scale);
}

void PlotPanel::setMaximized(bool maximized) {
    if (std::exchange(maximized_, maximized) != maximized)
        setMaximizeIcon();
}

void PlotPanel::setMaximizeIcon() {
    maximize_->setIcon(maximized_ ? iconOf(Symbol::restore, theme_, Ink::x)
                                  : iconOf(Symbol::maximize, theme_, Ink::bound));
}

} // namespace admm::ui
