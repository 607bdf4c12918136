#pragma once

#include "core/base/parameter.h"
#include "ui/look/theme.h"

#include <QSlider>

namespace admm::ui {

/// A slider over the round values of a field. A click jumps to its place.
class ValueSlider : public QSlider {
public:
    ValueSlider(const Parameter& field, Theme theme, Ink ink);

    std::function<void(double)> moved;
    std::function<void()> finished; ///< after the last move of a drag or of a held key

    /// Gives it the range of that field. It does not call `moved`.
    void setField(const Parameter& field);
    bool covers(double number) const { return number >= span_.low && number <= span_.high; }
    /// Does not call `moved`, and does nothing during a drag.
    void display(double number);
    enum class Beyond { above, below };
    /// Marks the number with `symbol`, and tints the stretch on that `side` of it under the words `beyond`.
    /// The stretch below `least` is tinted too.
    void markLimit(double number, std::string symbol, std::string beyond, Beyond side = Beyond::above,
                   std::optional<double> least = {});
    void clearLimit();

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    struct Limit {
        double number = 0;
        std::string symbol;
        std::string beyond;
        Beyond side = Beyond::above;
        std::optional<double> least;

        bool isPassedBy(double value) const {
            return value <= least || (side == Beyond::above ? value >= number : value < number);
        }
        bool operator==(const Limit&) const = default;
    };

    double numberAt(int position) const;
    double positionOf(double number) const;
    double xOf(double position) const;
    double inset() const { return 9 * theme_.scale; }
    void dragTo(double x);
    void finish();
    void setLimit(std::optional<Limit> limit);
    void paintLimit(QPainter& painter, const QRectF& groove) const;

    Slider span_;
    bool whole_ = false;
    double quantum_ = 0.01; ///< one position, in the number or in its logarithm
    double first_ = 0;      ///< the left end, in quanta
    Theme theme_;
    Ink ink_;
    std::optional<Limit> limit_;
    double grip_ = 0; ///< how far from the handle's middle it was taken
    bool keyHeld_ = false;
    bool hasMoved_ = false;
};

} // namespace admm::ui
