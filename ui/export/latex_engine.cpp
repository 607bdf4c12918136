#include "ui/export/latex_engine.h"

#include <QString>

namespace admm::ui {
namespace {

/// In its default fonts, without further packages.
bool isKnownToPdfLatex(char32_t code) {
    constexpr std::u32string_view lacking = U"«»ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";
    constexpr std::u32string_view further = U"ȘșȚț‐‑‒‘†‡•‰‱₡₤₦₩₫€₱℃№™";
    return code < 0x80 || (code >= 0xA0 && code < 0x180 && lacking.find(code) == lacking.npos) ||
           further.find(code) != further.npos;
}

/// Each character that the main font lacks comes from the first of these fonts that is installed and has it.
constexpr const char* unicodePreamble = R"(\usepackage{iftex}
\RequireLuaTeX
\usepackage{fontspec}
\usepackage[english,bidi=basic]{babel}
\directlua{fallbacks = {}}
% If LuaLaTeX reports a missing character, add a font that has it to this list.
\foreach \name in {DejaVu Serif, DejaVu Sans, Times New Roman, Noto Serif CJK SC, Noto Sans CJK SC,
    Droid Sans Fallback, Microsoft YaHei, Malgun Gothic, Arial Unicode MS, FandolSong, FreeSerif}
  {\IfFontExistsTF{\name}{\directlua{table.insert(fallbacks, "\name:mode=node;")}}{}}
\directlua{luaotfload.add_fallback("fallbacks", fallbacks)}
\setmainfont{Latin Modern Roman}[RawFeature={fallback=fallbacks}]
\tracinglostchars=2
)";

} // namespace

std::string latexDocumentOf(const std::string& body) {
    const std::string composed =
        QString::fromStdString(body).normalized(QString::NormalizationForm_C).toStdString();
    const bool needsLua = !engineNoteOf(composed).empty();
    return std::string(needsLua ? "% !TeX program = lualatex\n"
                                  "% Compile this with LuaLaTeX. It has characters that pdfLaTeX lacks.\n"
                                : "") +
           "% Made with ADMM Lab. Each tikzpicture can be copied into a document with these packages.\n"
           "\\documentclass{article}\n\\usepackage{amsmath,amssymb,pgfplots}\n\\pgfplotsset{compat=1.16}\n" +
           (needsLua ? unicodePreamble : "") +
           "\\pagestyle{empty}\n\\setlength{\\parindent}{0pt}\n\\begin{document}\n" + composed +
           "\\end{document}\n";
}

std::string engineNoteOf(const std::string& document) {
    for (const char32_t code : QString::fromStdString(document).toStdU32String())
        if (!isKnownToPdfLatex(code))
            return "pdfLaTeX lacks the character “" + QString::fromUcs4(&code, 1).toStdString() +
                   "”, so compile this file with LuaLaTeX (lualatex), on a computer with a font that has it.";
    return {};
}

} // namespace admm::ui
