#include "ui/plots/page_element.h"

#include "ui/look/rich_text.h"

namespace admm::ui {
namespace {

/// A passage may be meant for other notations only.
bool isShownPassage(const Passage& passage) {
    return !passage.text.starts_with("\\notation") || !toPlainText(passage.text).isEmpty();
}

} // namespace

std::vector<Label> PageElement::labelsAt(double size, bool withRemarks) const {
    using Role = Passage::Role;
    const double gap = 3 * size * theme_.scale;
    std::vector<Label> labels;
    double top = gap / 2;
    for (const Passage& passage : page_) {
        if (!isShownPassage(passage) || (passage.role == Role::remark && !withRemarks))
            continue;
        const bool isHeading = passage.role == Role::heading;
        const bool isInner = passage.role == Role::detail || passage.role == Role::numbers;
        const double indent = (isHeading ? 1 : isInner ? 7 : 2) * gap;
        const Ink ink = isHeading || passage.role == Role::numbers ? Ink::x
                        : passage.role == Role::remark             ? Ink::bound
                                                                   : Ink::strong;
        TextStyle style = typeOf(theme_, ink, passage.role == Role::formula ? size : 0.92 * size);
        style.width = std::max(1, qRound(rect().width() - indent - gap));
        Label label{{indent, top + (isHeading && !labels.empty() ? gap : 0)}, {}, passage.text, style};
        if (passage.isMarked) {
            label.patch = theme_.tint(Ink::accent, 0.16);
            label.padding = {indent, gap / 2, rect().width() - indent - label.box().width(), gap / 2};
        }
        top = label.box().bottom() + gap;
        labels.push_back(std::move(label));
    }
    return labels;
}

void PageElement::draw(QCPPainter* painter) {
    const auto fits = [this](const std::vector<Label>& labels) {
        const bool hasHint = std::ssize(labels) < std::ranges::count_if(page_, isShownPassage);
        return labels.empty() ||
               labels.back().box().bottom() <= rect().height() - (hasHint ? 15 * theme_.scale : 0);
    };
    // The type follows the width alone where it can, so that new numbers do not change it.
    const auto largestThatFits = [&](bool withRemarks) {
        double size = std::clamp(std::floor(12 * rect().width() / (400 * theme_.scale)) / 12, 1.0, 2.0);
        std::vector<Label> tried = labelsAt(size, withRemarks);
        while (!fits(tried) && size > 0.95)
            tried = labelsAt(size -= size > 1.3 ? 1.0 / 6 : 1.0 / 12, withRemarks);
        return tried;
    };
    std::vector<Label> labels = largestThatFits(true);
    if (!fits(labels)) {
        labels = largestThatFits(false);
        const Label hint{{0, double(rect().height())},
                         Qt::AlignBottom,
                         "Enlarge this plot to read all of it.",
                         typeOf(theme_, Ink::bound, 0.85)};
        std::erase_if(labels, [&](const Label& label) { return label.box().bottom() > hint.box().top(); });
        labels.push_back(hint);
    }
    for (Label& label : labels) {
        label.anchor += rect().topLeft();
        drawLabel(*painter, label);
    }
}

} // namespace admm::ui
