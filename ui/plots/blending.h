#pragma once

#include <QRgb>

namespace admm::ui {

/// Each channel times share / 256.
inline QRgb scaledPixel(QRgb pixel, unsigned share) {
    return (((pixel & 0xFF00FFU) * share >> 8) & 0xFF00FFU) |
           (((pixel >> 8) & 0xFF00FFU) * share & 0xFF00FF00U);
}

/// Ink over an opaque pixel, of which it covers share / 256. The ink is scaled by that share already.
inline QRgb inkedPixel(QRgb pixel, QRgb scaledInk, unsigned share) {
    return (scaledInk + scaledPixel(pixel, 256 - share)) | 0xFF000000U;
}

} // namespace admm::ui
