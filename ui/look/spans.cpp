#include "ui/look/spans.h"

#include <algorithm>

namespace admm::ui {
namespace {

/// A formula with more characters of markup than this may break at its outermost spaces.
constexpr qsizetype longFormula = 44;

bool slantsInMath(QChar letter) {
    const char16_t code = letter.unicode();
    const bool greek = (code >= u'α' && code <= u'ω') || QStringView(u"ϵϑϕϱϖ").contains(letter);
    return greek || (letter.isLetter() && code < 0x250) || (code >= 0x1E00 && code < 0x1F00);
}

class SpanReader {
public:
    explicit SpanReader(std::string_view markup)
        : text_(QString::fromUtf8(markup.data(), static_cast<qsizetype>(markup.size()))) {}

    std::vector<Span> read() {
        while (at_ < text_.size()) {
            const QChar next = text_[at_];
            if (next == '\\' && at_ + 1 < text_.size()) {
                ++at_;
                takeLetter(false);
            } else if (next == '$') {
                switchMath();
            } else if (math_ && takeSyntax(next)) {
                ++at_;
            } else {
                takeLetter(math_ && !quoted_ && slantsInMath(next));
            }
        }
        return std::move(spans_);
    }

private:
    void switchMath() {
        ++at_;
        math_ = !math_;
        quoted_ = false;
        scripts_.clear();
        groups_.clear();
        long_ = math_ && text_.indexOf('$', at_) - at_ > longFormula;
    }

    bool takeSyntax(QChar next) {
        if (quoted_ && next != '"')
            return false;
        if (next == '"') {
            quoted_ = !quoted_;
            endScripts();
        } else if (next == '_' || next == '^') {
            scripts_ += next.toLatin1();
        } else if (next == '{') {
            groups_.push_back(scripts_.size());
        } else if (next == '}') {
            if (!groups_.empty())
                groups_.pop_back();
            endScripts();
        } else {
            return false;
        }
        return true;
    }

    /// Returns to the level of the innermost open group.
    void endScripts() {
        if (!quoted_)
            scripts_.resize(groups_.empty() ? 0 : groups_.back());
    }

    void takeLetter(bool italic) {
        const qsizetype begin = at_++;
        while (at_ < text_.size() && (text_[at_].isMark() || text_[at_].isLowSurrogate()))
            ++at_;
        Span span{text_.mid(begin, at_ - begin), Span::Kind::text, math_, italic, scripts_.substr(0, 3)};
        if (text_[begin] == '\n')
            span.kind = Span::Kind::newline;
        else if (text_[begin].category() == QChar::Other_Control || text_[begin].isNonCharacter())
            span.text = " "; // XML cannot hold these
        if (span.text == " " && (!math_ || (long_ && scripts_.empty())))
            span.kind = Span::Kind::space;
        endScripts();

        Span* last = spans_.empty() ? nullptr : &spans_.back();
        if (last && last->kind == Span::Kind::text && span.kind == Span::Kind::text && last->math == math_ &&
            last->italic == italic && last->scripts == span.scripts)
            last->text += span.text;
        else
            spans_.push_back(std::move(span));
    }

    QString text_;
    qsizetype at_ = 0;
    bool math_ = false;
    bool long_ = false;
    bool quoted_ = false;
    std::string scripts_;
    std::vector<std::size_t> groups_; ///< the depth of scripts inside each open brace
    std::vector<Span> spans_;
};

} // namespace

std::vector<Span> spansOf(std::string_view markup) {
    return SpanReader(markup).read();
}

} // namespace admm::ui
