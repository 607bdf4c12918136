#include "core/io/readers/summary_words.h"

#include <QRegularExpression>

namespace admm::io {
namespace {

QRegularExpression patternInAnyCase(const QString& pattern) {
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption |
                                           QRegularExpression::UseUnicodePropertiesOption);
}

/// `words` stand alone. `unspaced` are from scripts that put no spaces between words.
QString wordGroup(const QString& words, const QString& unspaced) {
    return "((?<!\\pL)(?:" + words + ")(?!\\pL)|" + unspaced + ")";
}

} // namespace

SummaryWord summaryWordIn(std::string_view label) {
    constexpr std::size_t longestLabel = 80;
    if (label.size() > longestLabel)
        return SummaryWord::none;
    // The groups are in the order of SummaryWord.
    static const QRegularExpression pattern = patternInAnyCase(
        wordGroup("(?:sub|sous|grand|del)?tota(?:l|ls|le|les|li|is|ux|al|lt)|tot|sums?|all|overall|"
                  "(?:zwischen|gesamt|end)?summe|(?:ins)?gesamt|(?:gesamt|teil)?ergebnis|zusammen|somme|"
                  "ensemble|suma|soma|somma|som|(?:del)?summa|eindtotaal|i alt|yhteensä|razem|ogółem|łącznie|"
                  "celkem|spolu|součet|összesen|ukupno|skupaj|kokku|kopā|iš viso|toplam|jumlah|tổng|итого?|"
                  "всего|сумма|всього|разом|общо|σύνολο|σ|∑|المجموع|الإجمالي|مجموع|جمع|סה\"כ|סה״כ|कुल|योग",
                  "合計|合计|總計|总计|総計|小計|小计|总和|^計$|합계|총계|소계|รวม") +
        "|" +
        wordGroup("means?|averages?|avg|mittel(?:wert)?|durchschnitt|ø|⌀|moyennes?|m[eé]dia|promedio|"
                  "gemiddelde?|medel(?:värde)?|genomsnitt|gjennomsnitt|gennemsnit|keskiarvo|średnia|průměr|"
                  "priemer|átlag|medie|prosjek|ortalama|rata-rata|trung bình|среднее|середнє|μέσος όρος|"
                  "المتوسط|میانگین|ממוצע|औसत",
                  "平均|均值|평균|เฉลี่ย") +
        "|" +
        wordGroup("m[eé]dian[ae]?|m[ií]n(?:imum|imo)?|m[aá]x(?:imum|imo)?|sd|std|st\\.? ?dev|stddev|"
                  "standard (?:deviation|error)|variance|count|standardabweichung|varianz|anzahl|"
                  "[eé]cart.type|desviación|desvio|deviazione|медиана|минимум|максимум",
                  "^(?:n|se|sem|var|cv|range|25%|50%|75%)$|中央値|中位数|最大|最小|標準偏差|标准差"));
    const auto match = pattern.match(QString::fromUtf8(label.data(), std::ssize(label)));
    return match.hasMatch() ? SummaryWord(match.lastCapturedIndex()) : SummaryWord::none;
}

bool opensFootnote(std::string_view text) {
    static const QRegularExpression pattern = patternInAnyCase(
        R"(^(?:[*†‡©]|[\pL .]{2,30}(?::\s|:$|：)|(?:sources?|notes?|quelle|fuente|fonte|copyright|page)\b))");
    return pattern.match(QString::fromUtf8(text.data(), std::ssize(text))).hasMatch();
}

} // namespace admm::io
