#pragma once

#include "ui/export/figure_export.h"

namespace admm::ui {

/// A LaTeX document with a tikzpicture for each chart. Throws an InputError for too many cells or points.
std::string pgfplotsOf(const Sheet& sheet);

/// What the user must know to compile an export to `path`. Empty for another format, or if pdfLaTeX will do.
std::string pgfplotsNoteOf(const Sheet& sheet, const ExportOptions& options, const std::string& path);

} // namespace admm::ui
