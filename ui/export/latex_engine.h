#pragma once

#include <string>

/// pdfLaTeX knows only the Latin alphabet, so a document with other letters is written for LuaLaTeX.
namespace admm::ui {

/// A whole document around `body`, which may use amsmath, amssymb and pgfplots.
std::string latexDocumentOf(const std::string& body);

/// Tells the user what such a document needs. Empty if pdfLaTeX compiles it.
std::string engineNoteOf(const std::string& document);

} // namespace admm::ui
