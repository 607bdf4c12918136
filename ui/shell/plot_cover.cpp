#include "ui/shell/plot_cover.h"

#include <QEvent>

namespace admm::ui {

PlotCover::PlotCover(QWidget* plots) : QLabel(tr("The plots appear once the mistake is mended."), plots) {
    setObjectName("plotCover");
    setAlignment(Qt::AlignCenter);
    setBackgroundRole(QPalette::Base);
    setForegroundRole(QPalette::PlaceholderText);
    setAutoFillBackground(true);
    hide();
    plots->installEventFilter(this);
}

bool PlotCover::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize)
        setGeometry(parentWidget()->rect());
    return false;
}

} // namespace admm::ui
