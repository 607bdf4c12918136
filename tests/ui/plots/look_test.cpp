#include "core/formula/markup.h"
#include "tests/support/suite.h"
#include "ui/look/fonts.h"
#include "ui/look/rich_text.h"
#include "ui/look/theme.h"

#include <QFontDatabase>
#include <QRawFont>
#include <QTextCursor>
#include <QTextDocument>

namespace admm::test {

class LookTest : public QObject {
    Q_OBJECT

    /// As in the Web Content Accessibility Guidelines.
    static double contrast(QColor a, QColor b) {
        const auto linear = [](double c) {
            return c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4);
        };
        const auto light = [&](QColor c) {
            return 0.05 + 0.2126 * linear(c.redF()) + 0.7152 * linear(c.greenF()) +
                   0.0722 * linear(c.blueF());
        };
        return std::max(light(a), light(b)) / std::min(light(a), light(b));
    }

    static QString shown(const std::string& markup) {
        QTextDocument document;
        document.setHtml(ui::toHtml(markup));
        return document.toPlainText().remove(u'\u2060');
    }

    static QTextCharFormat formatOf(const QString& part, const std::string& markup) {
        QTextDocument document;
        document.setHtml(ui::toHtml(markup));
        return document.find(part, 0, QTextDocument::FindCaseSensitively).charFormat();
    }

private slots:
    void inksStandOut() {
        for (const ui::Theme theme : {ui::Theme{false}, ui::Theme{true}}) {
            for (int ink = 0; ink <= static_cast<int>(runInk(7)); ++ink)
                QVERIFY2(contrast(theme.color(Ink(ink)), theme.background()) >= 3,
                         qPrintable(QString::number(ink)));
            const QPalette palette = theme.palette();
            QVERIFY(contrast(palette.windowText().color(), palette.window().color()) >= 7);
            QVERIFY(contrast(palette.highlightedText().color(), palette.highlight().color()) >= 4.5);
        }
    }

    void usersTextStaysText() {
        for (const std::string text : {"<b>x", "a&b", "&amp; $5_a^b \\ {\"q\"}", "two  spaces\nand a line"}) {
            QCOMPARE(shown(markup::literal(text)), QString::fromStdString(text));
            QVERIFY(Qt::mightBeRichText(ui::toHtml(markup::literal(text))));
        }
    }

    void aToolTipFollowsTheNotation() {
        const QString inThePapers = shown("$γ$");
        ui::showNotation(Notation::boyd);
        const QString inBoyds = shown("$γ$");
        ui::showNotation(Notation::paper);
        QCOMPARE(inThePapers, "𝛾");
        VERIFY_CONTAINS(inBoyds, "𝑦");
    }

    void mathematicsIsTypeset() {
        const std::string formula = "Let $γ̃_k + Δ^{n+2} \"max\"$";
        QCOMPARE(shown(formula), QString("Let 𝛾̃𝑘 + Δ𝑛+2 max"));
        QCOMPARE(formatOf("𝑘", formula).verticalAlignment(), QTextCharFormat::AlignSubScript);
        QCOMPARE(formatOf("2", formula).verticalAlignment(), QTextCharFormat::AlignSuperScript);
        QCOMPARE(formatOf("Δ", formula).verticalAlignment(), QTextCharFormat::AlignNormal);
        QCOMPARE(formatOf("Δ", formula).fontFamilies().toStringList(), QStringList{ui::mathFamily()});
        QVERIFY(!QFontDatabase::applicationFontFamilies(0).empty() &&
                QRawFont::fromFont(QFont(ui::mathFamily())).supportsCharacter(0x1D6FEU));
        QCOMPARE(shown("$‖x‖_{H_k}$"), QString("‖𝑥‖𝐻ₖ"));
        QCOMPARE(shown("$x_{a^$ } $}_"), QString("𝑥𝑎 } "));
        // A fraction is stacked.
        QVERIFY(ui::markupSize("$\\frac{abc}{abc}$", {}).width() < ui::markupSize("$abcd$", {}).width());
    }

    void linesBreakAroundFormulas() {
        const double line = ui::markupSize("a", {}).height();
        const ui::TextStyle narrow{.width = qRound(ui::markupSize("$a + b + c$", {}).width()) + 2};
        QCOMPARE(ui::markupSize("so $a + b + c$ on", narrow).height(), 3 * line);
        const QSizeF word = ui::markupSize(std::string(200, 'm'), {.width = 80, .lines = 2});
        QVERIFY(word.width() <= 81);
        QCOMPARE(word.height(), 2 * line);
    }
};

ADMM_SUITE(LookTest)

} // namespace admm::test

#include "look_test.moc"
