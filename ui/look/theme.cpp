#include "ui/look/theme.h"

#include <array>

namespace admm::ui {
namespace {

struct InkColors {
    QRgb light;
    QRgb dark;
};

/// In the order of Ink. The hues are Okabe and Ito's, darkened or lightened to stand out by at least 3 : 1.
constexpr std::array<InkColors, 17> inkColors{{
    {0x0072B2, 0x56B4E9}, // x
    {0xD55E00, 0xFF9A47}, // y
    {0x009E73, 0x35D0A0}, // gamma
    {0x1C2230, 0xECEFF4}, // strong
    {0x667080, 0xA3ACBA}, // bound
    {0x8B94A1, 0x727C8B}, // data
    {0xA8469B, 0xE79BD4}, // accent
    {0x14804A, 0x5BD68F}, // good
    {0xC4302B, 0xFF7B72}, // warning
    {0x0072B2, 0x56B4E9}, // run1
    {0xD55E00, 0xFF9A47},
    {0x009E73, 0x35D0A0},
    {0xB9599B, 0xE79BD4},
    {0xB58500, 0xF0E442},
    {0x44309A, 0x9488F5},
    {0x3A9BC9, 0xBFE8F7},
    {0x7A3B1E, 0xC79A7B},
}};

} // namespace

QColor Theme::color(Ink ink) const {
    const InkColors& colors = inkColors.at(static_cast<std::size_t>(ink));
    return {dark ? colors.dark : colors.light};
}

QColor Theme::background() const {
    return {dark ? QRgb{0x191C22} : QRgb{0xFFFFFF}};
}

QColor Theme::tint(Ink ink, double opacity) const {
    const QColor front = color(ink);
    const QColor back = background();
    const auto mix = [opacity](int a, int b) { return qRound(a * opacity + b * (1 - opacity)); };
    return {mix(front.red(), back.red()), mix(front.green(), back.green()), mix(front.blue(), back.blue())};
}

QPalette Theme::palette() const {
    const auto pick = [this](QRgb light, QRgb night) { return QColor(dark ? night : light); };
    QPalette palette(pick(0xFBFCFD, 0x343A45), pick(0xF2F4F7, 0x242830));
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, color(Ink::strong));
        palette.setColor(QPalette::Disabled, role, tint(Ink::strong, 0.42));
    }
    palette.setColor(QPalette::Base, background());
    palette.setColor(QPalette::Disabled, QPalette::Base, palette.color(QPalette::Window));
    palette.setColor(QPalette::AlternateBase, tint(Ink::strong, 0.04));
    palette.setColor(QPalette::ToolTipBase, pick(0xFFFFFF, 0x343A45));
    palette.setColor(QPalette::PlaceholderText, color(Ink::bound));
    palette.setColor(QPalette::BrightText, color(Ink::warning));
    palette.setColor(QPalette::Light, pick(0xFFFFFF, 0x4A5260));
    palette.setColor(QPalette::Midlight, pick(0xE6E9EE, 0x3C434F));
    palette.setColor(QPalette::Mid, pick(0xCDD2DA, 0x454C59));
    palette.setColor(QPalette::Dark, pick(0xA5ADB9, 0x14161B));
    palette.setColor(QPalette::Shadow, pick(0x6E7785, 0x0A0B0E));
    palette.setColor(QPalette::Highlight, pick(0x0072B2, 0x2578B5));
    palette.setColor(QPalette::Disabled, QPalette::Highlight, tint(Ink::strong, 0.3));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, color(Ink::x));
    palette.setColor(QPalette::LinkVisited, color(Ink::accent));
    return palette;
}

} // namespace admm::ui
