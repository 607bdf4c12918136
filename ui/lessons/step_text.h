#pragma once

#include "ui/look/theme.h"

#include <string>

class QPainter;

namespace admm::ui {

/// The words of a step, set the same way in the player, its editor and the handout. All are markup.
struct StepText {
    std::string title;
    std::string text;
    std::string tryThis;

    /// `pixels` is the size of the type.
    double height(int width, int pixels) const;
    /// The largest type from `pixels` down to `least` that fits in `room`.
    int fittingPixels(QSize room, int pixels, int least) const;
    void paint(QPainter& painter, QPointF corner, int width, int pixels, Theme theme) const;

    /// For screen readers.
    QString plain() const;
};

} // namespace admm::ui
