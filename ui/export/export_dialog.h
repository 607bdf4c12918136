#pragma once

#include "ui/export/figure_export.h"
#include "ui/worker/task_runner.h"

#include <QDialog>
#include <QTimer>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QSpinBox;

namespace admm::ui {

class StyleForm;

/// Chooses what to export and how, beside a preview.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// `sheetFor` takes the index of a choice.
    ExportDialog(std::function<Sheet(int)> sheetFor, QWidget* parent);

    void setChoices(const QStringList& titles, int current);
    /// Whether the scenario has data that a PNG holds only on request. It takes back an earlier request.
    void setHasOwnData(bool hasOwnData);
    int choice() const;
    /// "png", "svg", "pdf", "tex" or "gif".
    QString format() const;
    /// How many frames to make of the run; 0 for a still.
    int frames() const;
    ExportOptions options() const;

    void refreshSoon();

signals:
    void saveRequested();
    void copyRequested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QFormLayout* makeForm();
    void applyPreset();
    void refresh();
    QString embeddingRemark() const;

    std::function<Sheet(int)> sheetFor_;
    QComboBox* choice_;
    QComboBox* format_;
    QSpinBox* frames_;
    QComboBox* preset_;
    QSpinBox* width_;
    QSpinBox* height_;
    QSpinBox* dpi_;
    QCheckBox* dark_;
    QCheckBox* embed_;
    QLabel* remark_;
    QLabel* preview_;
    StyleForm* styleForm_;
    SheetStyle style_; ///< the last that could be read
    QPushButton* save_ = nullptr;
    QPushButton* copy_ = nullptr;
    double scale_ = 1;
    bool hasOwnData_ = false;
    QTimer delay_;
    TaskRunner rendering_;
};

} // namespace admm::ui
