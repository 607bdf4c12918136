#pragma once

#include <QFont>

/// The fonts that the program holds: DejaVu Sans, and DejaVu Math TeX Gyre for mathematics.
namespace admm::ui {

/// Each registers the fonts on its first call, which may be on any thread.
QString textFamily();
QString mathFamily();

/// The style sheet of a bold label. It names the family, which a style sheet may otherwise lose.
QString boldStyle();

/// A Latin or small Greek letter as Unicode's mathematical italic, which is how that font holds it. Anything
/// else stays as it is.
QString mathItalic(const QString& symbol);

} // namespace admm::ui
