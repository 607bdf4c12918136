#pragma once

#include "core/base/parameter.h"
#include "ui/look/rich_text.h"
#include "ui/look/theme.h"

#include <QComboBox>
#include <QFrame>
#include <QLineEdit>

class QLabel;
class QPushButton;
class QToolButton;

namespace admm::ui {

/// The measures that line the rows up, in pixels.
struct RowSizes {
    double scale = 1;

    int operator()(double pixels) const { return qRound(pixels * scale); }
    int label() const { return (*this)(68); }
    int symbol() const { return (*this)(28); } ///< of a metric
    int box() const { return (*this)(62); }
    int gap() const { return (*this)(4); }
    int line() const { return (*this)(24); }
};

/// Gives a control its name for tests, its name for screen readers and its tooltip. Both texts are markup.
void describeControl(QWidget* control, const std::string& name, const std::string& label,
                     const std::string& help);

/// A flat button that shows whether what it heads is open.
QToolButton* makeDisclosure(const QString& text);

/// Typeset text that wraps, and shrinks where a formula cannot. It never widens its column.
class MarkupLabel : public QWidget {
public:
    explicit MarkupLabel(TextStyle style, const std::string& text = {});

    void setMarkup(const std::string& text);
    const std::string& text() const { return markup_; }
    int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    TextStyle fitted(int width) const;

    TextStyle style_;
    std::string markup_;
};

/// A line that reports its text when the typing is over. Escape takes the typing back.
class EntryBox : public QLineEdit {
public:
    EntryBox();

    std::function<void(const QString&)> entered;
    std::function<void()> abandoned;
    /// Leaves alone what is being typed.
    void display(const QString& text);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    bool abandonsText(const QKeyEvent& press) const;

    QString displayed_;
};

/// A list of kinds, with each one's name as its item's data.
class ChoiceBox : public QComboBox {
public:
    ChoiceBox();

    std::function<void(const std::string& name)> chosen;
    void addKind(const Kind& kind);
    /// A heading, or with a name, an entry that only `display` selects.
    void addUnchoosable(const QString& text, const QVariant& name = {});
    /// Does not call `chosen`. The tooltip joins `help` and the kind's own.
    void display(const std::string& name, const std::string& help);

protected:
    void wheelEvent(QWheelEvent* event) override;
};

/// A message about bad input, with an optional button that mends it.
class ErrorBanner : public QFrame {
public:
    explicit ErrorBanner(QWidget* parent);

    std::function<void()> fixPressed;
    /// `subject` is markup and `cause` plain text.
    void display(const std::string& subject, const std::string& cause, const QString& fixLabel = {});
    void setTheme(Theme theme);

private:
    QLabel* message_;
    QPushButton* fix_;
};

} // namespace admm::ui
