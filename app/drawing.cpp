#include "app/drawing.h"

#include "app/terminal.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/worst/scalar_method.h"
#include "ui/look/rich_text.h"

#include <QApplication>
#include <QRegularExpression>

#include <array>

namespace admm::app {

std::optional<int> countFrom(const Arguments& arguments, const std::string& name) {
    const auto text = arguments.value(name);
    if (!text)
        return std::nullopt;
    bool isWhole = false;
    const int count = QString::fromStdString(*text).toInt(&isWhole);
    if (!isWhole || count < 0)
        throw InputError("--" + name,
                         "must be a whole number that is not negative, but is " + inQuotes(*text));
    return count;
}

Option chooseOption() {
    return {.name = "choose",
            .value = "NAME=OPTION",
            .help = "a choice of one of the plots, such as axis=work; see \"list choices\"",
            .repeats = true};
}

Option worstOption() {
    return {"worst", "K", "draw the exact worst case up to iteration K, from 0 to 20 (default: 10)"};
}

int lastWorstCaseFrom(const Arguments& arguments) {
    const int last = countFrom(arguments, "worst").value_or(10);
    if (last > lastWorstCase)
        throw InputError("--worst", "must be at most " + std::to_string(lastWorstCase) + ", but is " +
                                        std::to_string(last));
    return last;
}

Option notationOption() {
    return {"notation", "NAME", "the symbols: paper (the default), boyd or scaled"};
}

void useNotation(const Arguments& arguments) {
    const std::string name = arguments.value("notation").value_or(notationNames.front());
    if (std::ranges::count(notationNames, name) == 0)
        throw InputError("--notation", "must be paper, boyd or scaled, but is " + inQuotes(name));
    ui::showNotation(notationNamed(name));
}

QSize sizeFrom(const std::string& text, const std::string& expected) {
    const auto match =
        QRegularExpression("^([0-9]{1,9})[xX×]([0-9]{1,9})$").match(QString::fromStdString(text));
    if (!match.hasMatch())
        throw InputError("--size", "must be " + expected + ", but is " + inQuotes(text));
    return {match.captured(1).toInt(), match.captured(2).toInt()};
}

void drawOffscreen(const std::function<void()>& draw) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    // A desktop's theme, such as GTK's, would ask for the display after all.
    qunsetenv("QT_QPA_PLATFORMTHEME");
    std::string name = "admm-lab";
    std::array<char*, 2> argv{name.data(), nullptr};
    int argc = 1;
    // Offscreen, Qt warns about missing desktop features. Drawing needs none of them.
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
        if (type == QtFatalMsg)
            tell(message.toStdString());
    });
    const QApplication application(argc, argv.data());
    draw();
}

} // namespace admm::app
