#pragma once

#include "core/formula/notation.h"

#include <string>
#include <string_view>

/// Markup is plain text in which $…$ is mathematics: there letters are italic, _ and ^ lower and raise the
/// next character or {group}, and "quoted words" stay upright. A \ before a letter begins one of LaTeX's
/// commands (docs/reference/lessons.md lists them), and \$ and \\ are those characters themselves.
namespace admm::markup {

/// Markup that shows a user's text exactly as it is.
std::string literal(std::string_view text);

/// A number for use inside $…$, such as 0.25 or 3.1×10^{−7}.
std::string number(double value, int digits = 4);

/// For terminals and screen readers.
std::string toPlain(std::string_view markup);
std::string toPlain(std::string_view markup, Notation notation);

/// The commands that cannot be typeset, such as "\underbrace", each once. They are shown as they were typed.
std::vector<std::string> unsupportedLatex(std::string_view markup);

/// For a document that loads amsmath and amssymb.
std::string toLatex(std::string_view markup, Notation notation = Notation::paper);

} // namespace admm::markup
