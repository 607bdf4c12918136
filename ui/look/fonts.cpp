#include "ui/look/fonts.h"

#include <QDir>
#include <QFontDatabase>

#include <mutex>

namespace admm::ui {
namespace {

void registerFonts() {
    static std::once_flag registered;
    std::call_once(registered, [] {
        for (const QFileInfo& file : QDir(":/fonts").entryInfoList())
            QFontDatabase::addApplicationFont(file.filePath());
    });
}

} // namespace

QString textFamily() {
    registerFonts();
    return "DejaVu Sans";
}

QString boldStyle() {
    return QString("font-family: '%1'; font-weight: bold").arg(textFamily());
}

QString mathFamily() {
    registerFonts();
    return "DejaVu Math TeX Gyre";
}

QString mathItalic(const QString& symbol) {
    if (symbol.startsWith(u'Ê'))
        return mathItalic("E\u0302" + symbol.mid(1));
    const char32_t code = symbol.isEmpty() ? 0 : symbol[0].unicode();
    const char32_t italic = code == 'h'                    ? U'ℎ'
                            : code >= 'a' && code <= 'z'   ? U'𝑎' + (code - 'a')
                            : code >= 'A' && code <= 'Z'   ? U'𝐴' + (code - 'A')
                            : code >= U'α' && code <= U'ω' ? U'𝛼' + (code - U'α')
                                                           : 0;
    return italic == 0 ? symbol : QString::fromUcs4(&italic, 1) + symbol.mid(1);
}

} // namespace admm::ui
