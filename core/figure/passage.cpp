#include "core/figure/passage.h"

#include "core/formula/markup.h"

namespace admm {

std::string latexOf(const Page& page, Notation notation) {
    std::string latex;
    for (const Passage& passage : page) {
        const std::string text = markup::toLatex(passage.text, notation);
        latex += (passage.role == Passage::Role::heading ? "\\textbf{" + text + "}" : text) + "\n\n";
    }
    return latex;
}

} // namespace admm
