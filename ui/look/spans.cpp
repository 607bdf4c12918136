#include "ui/look/spans.h"

#include "core/formula/notation.h"
#include "ui/look/fonts.h"
#include "ui/look/rich_text.h"

#include <atomic>

namespace admm::ui {
namespace {

using markup::Node;
using markup::Nodes;

/// A formula of more symbols than this may break at its outermost spaces.
constexpr std::size_t longFormula = 30;

std::atomic<Notation> notationShown = Notation::paper;

class SpanWriter {
public:
    explicit SpanWriter(bool stacksFractions) : stacksFractions_(stacksFractions) {}

    std::vector<Span> write(const Nodes& nodes, const Span& style) {
        addAll(nodes, style);
        return std::move(spans_);
    }

private:
    void addAll(const Nodes& nodes, const Span& style) {
        for (std::size_t i = 0; i < nodes.size(); ++i) {
            const bool isInline =
                nodes[i].kind == Node::Kind::fraction && (!stacksFractions_ || !style.scripts.empty());
            if (nodes[i].kind == Node::Kind::root)
                addRoot(nodes[i], style);
            else if (isInline)
                return addAll(markup::flattened({nodes.begin() + std::ptrdiff_t(i), nodes.end()}), style);
            else
                add(nodes[i], style);
        }
    }

    void addRoot(const Node& root, const Span& style) {
        const bool isShort = root.parts.size() == 1;
        addText(isShort ? "√" : "√(", style);
        addAll(root.parts, style);
        addText(isShort ? "" : ")", style);
    }

    void add(const Node& node, Span style) {
        switch (node.kind) {
        case Node::Kind::symbol:
            return addText(mathItalic(QString::fromStdString(node.text)), style);
        case Node::Kind::text:
        case Node::Kind::space:
            return addText(QString::fromStdString(node.text), style);
        case Node::Kind::newline:
            return spans_.push_back({"\n", Span::Kind::newline});
        case Node::Kind::fraction:
            style.halves = {SpanWriter(false).write(node.parts[0].parts, style),
                            SpanWriter(false).write(node.parts[1].parts, style)};
            style.kind = Span::Kind::fraction;
            return spans_.push_back(std::move(style));
        case Node::Kind::formula:
            style.math = true;
            style.italic = false;
            isLong_ = node.parts.size() > longFormula;
            break;
        case Node::Kind::lowered:
        case Node::Kind::raised:
            style.scripts = (style.scripts + (node.kind == Node::Kind::lowered ? '_' : '^')).substr(0, 3);
            break;
        default:
            style.italic = style.italic || node.kind == Node::Kind::emphasis;
            style.bold = style.bold || node.kind == Node::Kind::bold;
        }
        addAll(node.parts, style);
    }

    void addText(const QString& text, Span span) {
        for (const QChar letter : text) {
            const bool isBlank =
                letter == ' ' || letter.category() == QChar::Other_Control || letter.isNonCharacter();
            span.text = isBlank ? ' ' : letter; // XML cannot hold the others
            span.kind = isBlank && (!span.math || (isLong_ && span.scripts.empty())) ? Span::Kind::space
                                                                                     : Span::Kind::text;
            Span* last = spans_.empty() ? nullptr : &spans_.back();
            if (last && last->kind == Span::Kind::text && span.kind == Span::Kind::text &&
                last->hasStyleOf(span))
                last->text += span.text;
            else
                spans_.push_back(span);
        }
    }

    bool stacksFractions_;
    bool isLong_ = false;
    std::vector<Span> spans_;
};

} // namespace

Notation shownNotation() {
    return notationShown;
}

void showNotation(Notation notation) {
    notationShown = notation;
}

std::vector<Span> spansOf(std::string_view markup, bool stacksFractions) {
    return SpanWriter(stacksFractions).write(markup::inNotation(markup, shownNotation()), {});
}

} // namespace admm::ui
