#pragma once

#include "core/views/diagnosis.h"
#include "ui/look/theme.h"

#include <QToolButton>

class QLabel;
class QPushButton;

namespace admm::ui {

class Editor;
class LiveRun;

/// Opens a card that says why the run ended without the answer, and offers the setting that helps.
class WhyButton : public QToolButton {
    Q_OBJECT

public:
    WhyButton(const LiveRun& run, Editor& editor);

    void setTheme(Theme theme) { theme_ = theme; }

private:
    void openCard();

    const LiveRun& run_;
    Theme theme_;
    QFrame* card_;
    QLabel* text_;
    QPushButton* offer_;
    std::optional<Diagnosis::Remedy> remedy_;
};

} // namespace admm::ui
