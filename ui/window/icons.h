#pragma once

#include "ui/look/theme.h"

#include <QIcon>

namespace admm::ui {

enum class Symbol {
    reset,
    play,
    pause,
    step,
    back,
    steer,
    end,
    save,
    copy,
    maximize,
    restore,
    chevron,
    check,
    cross,
    alert,
    map,
    proof,
    dots
};

/// In the square that fits `box`.
void paintSymbol(QPainter& painter, const QRectF& box, Symbol symbol, const QColor& color);
QIcon iconOf(Symbol symbol, Theme theme, Ink ink = Ink::strong);

} // namespace admm::ui
