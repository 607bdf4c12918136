#include "core/formula/markup.h"
#include "ui/look/fonts.h"
#include "ui/look/rich_text.h"
#include "ui/look/spans.h"
#include "ui/look/text_cache.h"

#include <optional>

namespace admm::ui {
namespace {

/// Qt's rich text has one level of scripts, so the second uses Unicode's small letters where they exist.
std::optional<QString> inSmallLetters(QString text, char script) {
    const QStringView plain = script == '_' ? u"0123456789+-−=()aeoxhklmnpstijruvβγρφ "
                                            : u"0123456789+-−=()abcdefghijklmnoprstuvwxyzT ";
    const QStringView small = script == '_' ? u"₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼᵣᵤᵥᵦᵧᵨᵩ "
                                            : u"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵀ ";
    for (QChar& letter : text) {
        const qsizetype index = plain.indexOf(letter);
        if (index < 0)
            return std::nullopt;
        letter = small[index];
    }
    return text;
}

QString htmlOf(const Span& span) {
    const auto small =
        span.scripts.size() > 1
            ? inSmallLetters(span.text.normalized(QString::NormalizationForm_KC), span.scripts.back())
            : std::nullopt;
    QString html = small.value_or(span.text).toHtmlEscaped();
    if (span.math) {
        html.replace(' ', "&nbsp;");
        // Qt may break a line after these characters, unless a word joiner follows.
        for (const QChar sign : QStringView(u"/|-}!…"))
            html.replace(sign, sign + QString(u'\u2060'));
    }
    if (span.math)
        html = "<font face=\"" + mathFamily() + "\">" + html + "</font>";
    if (span.bold)
        html = "<b>" + html + "</b>";
    if (span.italic)
        html = "<i>" + html + "</i>";
    if (span.scripts.size() > 1 && !small)
        html = "<small>" + html + "</small>";
    if (!span.scripts.empty())
        html = span.scripts.front() == '_' ? "<sub>" + html + "</sub>" : "<sup>" + html + "</sup>";
    return html;
}

QString htmlOf(const std::vector<Span>& spans) {
    QString html;
    for (const Span& span : spans) {
        if (span.kind == Span::Kind::newline)
            html += "<br>";
        else if (span.kind == Span::Kind::space)
            html += html.endsWith(' ') ? "&nbsp;" : " ";
        else
            html += htmlOf(span);
    }
    // Without a tag, Qt would take the text for plain and show its entities.
    return html.isEmpty() ? html : "<span>" + html + "</span>";
}

} // namespace

QString toPlainText(std::string_view markup) {
    return QString::fromStdString(markup::toPlain(markup, shownNotation()));
}

QString toHtml(std::string_view markup) {
    // The tool tips beside the plots are set again in each frame, and seldom change.
    static TextCache<std::pair<Notation, std::string>, QString> cache;
    return cache.get({shownNotation(), std::string(markup)}, [&] { return htmlOf(spansOf(markup, false)); });
}

} // namespace admm::ui
