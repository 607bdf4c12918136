#include "ui/export/export_dialog.h"

#include "ui/export/animation.h"
#include "ui/export/style_form.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QScreen>
#include <QSpinBox>
#include <QTabWidget>

namespace admm::ui {
namespace {

/// The same layout in fewer pixels, where the picture is large and the DPI leaves room for that.
ExportOptions reducedForPreview(ExportOptions options) {
    constexpr double longestSide = 2000;
    const QSize size = options.size;
    const double factor =
        std::max({longestSide / std::max(size.width(), size.height()),
                  400.0 / std::min(size.width(), size.height()), options.dpi > 0 ? 48.0 / options.dpi : 0});
    if (factor < 1) {
        options.size *= factor;
        options.dpi = static_cast<int>(options.dpi * factor);
    }
    return options;
}

} // namespace

ExportDialog::ExportDialog(std::function<Sheet(int)> sheetFor, QWidget* parent)
    : QDialog(parent), sheetFor_(std::move(sheetFor)), choice_(new QComboBox), format_(new QComboBox),
      frames_(new QSpinBox), preset_(new QComboBox), width_(new QSpinBox), height_(new QSpinBox),
      dpi_(new QSpinBox), dark_(new QCheckBox(tr("Dar&k background"))),
      embed_(new QCheckBox(tr("E&mbed my data"))), remark_(new QLabel), preview_(new QLabel),
      styleForm_(new StyleForm) {
    setWindowTitle(tr("Export Figure"));
    preview_->setObjectName("export:preview");
    preview_->setAccessibleName(tr("Preview"));
    preview_->setFixedSize(
        QSize(744, 474).boundedTo(screen()->availableSize() - QSize(380, 70)).expandedTo({200, 130}));
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setBackgroundRole(QPalette::Mid);
    preview_->setAutoFillBackground(true);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    copy_ = buttons->addButton(tr("C&opy"), QDialogButtonBox::ActionRole);
    copy_->setObjectName("export:copy");
    copy_->setToolTip(tr("Put the picture on the clipboard"));
    save_ = buttons->addButton(tr("&Save…"), QDialogButtonBox::AcceptRole);
    save_->setObjectName("export:save");
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(save_, &QPushButton::clicked, this, &ExportDialog::saveRequested);
    connect(copy_, &QPushButton::clicked, this, &ExportDialog::copyRequested);

    auto* grid = new QGridLayout(this);
    grid->setSizeConstraint(QLayout::SetFixedSize);
    grid->setHorizontalSpacing(16);
    grid->addWidget(preview_, 0, 0, 3, 1);
    auto* pages = new QTabWidget;
    pages->setObjectName("export:pages");
    pages->addTab(new QWidget, tr("F&ile"));
    pages->widget(0)->setLayout(makeForm());
    pages->addTab(styleForm_, tr("Words and A&xes"));
    styleForm_->changed = [this] { refresh(); };
    grid->addWidget(pages, 0, 1);
    grid->addWidget(remark_, 1, 1);
    grid->addWidget(buttons, 2, 1);
    grid->setRowStretch(1, 1);
    save_->setDefault(true);
    setTabOrder(dark_, embed_);
    setTabOrder(embed_, save_);

    delay_.setSingleShot(true);
    delay_.setInterval(60);
    connect(&delay_, &QTimer::timeout, this, &ExportDialog::refresh);
}

QFormLayout* ExportDialog::makeForm() {
    auto* form = new QFormLayout;
    form->setSpacing(8);
    const auto addRow = [form](const QString& label, QWidget* field, const char* name, const QString& help) {
        field->setObjectName(QString("export:") + name);
        field->setToolTip(help);
        form->addRow(label, field);
    };
    for (const QString still : {"PNG", "SVG", "PDF"})
        format_->addItem(still, still.toLower());
    format_->addItem("LaTeX (pgfplots)", "tex");
    format_->addItem(tr("Animated GIF"), "gif");
    format_->addItem(tr("Numbered PNG frames"), "png");
    frames_->setRange(Animation::leastFrames, Animation::mostFrames);
    frames_->setValue(Animation{}.frames);
    frames_->setEnabled(false);
    preset_->addItem(tr("Custom"));
    preset_->addItem(tr("Slide (16:9)"), static_cast<int>(SizePreset::slide));
    preset_->addItem(tr("Paper column (3.3 in)"), static_cast<int>(SizePreset::column));
    for (QSpinBox* side : {width_, height_}) {
        // The box accepts sizes over the limit, so that they get an error message and do not lose a digit.
        side->setRange(100, 999'999);
        side->setSingleStep(100);
        side->setSuffix(tr(" px"));
    }
    width_->setValue(ExportOptions{}.size.width());
    height_->setValue(ExportOptions{}.size.height());
    dpi_->setRange(0, 2400);
    dpi_->setSingleStep(48);
    dpi_->setSpecialValueText(tr("Automatic"));
    remark_->setObjectName("export:remark");
    remark_->setTextFormat(Qt::PlainText);
    remark_->setWordWrap(true);
    remark_->setAlignment(Qt::AlignTop);
    remark_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    addRow(tr("&Plot"), choice_, "plot", tr("Each keeps its zoom and its hidden curves"));
    addRow(tr("&Format"), format_, "format", tr("PNG has pixels. SVG and PDF stay sharp at any size."));
    addRow(tr("F&rames"), frames_, "frames", tr("They are spread over the run as the k axis shows it"));
    addRow(tr("Si&ze"), preset_, "size", tr("Sets the width, the height and the size of the type"));
    addRow(tr("&Width"), width_, "width", tr("The width in pixels"));
    addRow(tr("&Height"), height_, "height", tr("The height in pixels"));
    addRow(tr("&DPI"), dpi_, "dpi", tr("More dots per inch make type and lines larger in the picture"));
    addRow({}, dark_, "dark", tr("For dark slides"));
    addRow({}, embed_, "embed",
           tr("Store your model, your pasted data and the names of your files in the PNG, so that it opens "
              "again as this experiment"));
    for (QSpinBox* box : {width_, height_, dpi_})
        connect(box, &QSpinBox::valueChanged, this, [this] {
            preset_->setCurrentIndex(0);
            applyPreset();
        });
    connect(preset_, &QComboBox::currentIndexChanged, this, &ExportDialog::applyPreset);
    connect(choice_, &QComboBox::currentIndexChanged, this, &ExportDialog::applyPreset);
    connect(format_, &QComboBox::currentIndexChanged, this, [this] {
        frames_->setEnabled(frames() > 0);
        embed_->setEnabled(format() == "png");
        refreshSoon();
    });
    for (const QCheckBox* box : {dark_, embed_})
        connect(box, &QCheckBox::toggled, this, &ExportDialog::refreshSoon);
    return form;
}

void ExportDialog::setChoices(const QStringList& titles, int current) {
    choice_->clear();
    choice_->addItems(titles);
    choice_->setCurrentIndex(current);
}

void ExportDialog::setHasOwnData(bool hasOwnData) {
    hasOwnData_ = hasOwnData;
    embed_->setChecked(false);
    embed_->setVisible(hasOwnData);
}

QString ExportDialog::embeddingRemark() const {
    if (!hasOwnData_ || !embed_->isEnabled())
        return {};
    return "\n\n" + (embed_->isChecked() ? tr("Anyone who gets this PNG can read your model, your pasted "
                                              "data and the names of your files.")
                                         : tr("Beyond what the picture shows, your data stays out of the "
                                              "PNG. So it will not open again as this experiment."));
}

int ExportDialog::choice() const {
    return choice_->currentIndex();
}

QString ExportDialog::format() const {
    return format_->currentData().toString();
}

int ExportDialog::frames() const {
    constexpr int stillFormats = 4;
    return format_->currentIndex() < stillFormats ? 0 : frames_->value();
}

void ExportDialog::applyPreset() {
    if (preset_->currentData().isValid() && choice() >= 0) {
        const Sheet sheet = sheetFor_(choice());
        const ExportOptions preset = presetOptions(static_cast<SizePreset>(preset_->currentData().toInt()),
                                                   sheet.figures.size(), sheet.key.size());
        for (const auto& [box, value] :
             {std::pair(width_, preset.size.width()), {height_, preset.size.height()}, {dpi_, preset.dpi}}) {
            const QSignalBlocker blocker(box);
            box->setValue(value);
        }
        scale_ = preset.scale;
    } else if (dpi_->value() != presetOptions(SizePreset::column, 1, 0).dpi) {
        scale_ = 1; // the column preset keeps its font size until its DPI is changed
    }
    refreshSoon();
}

ExportOptions ExportDialog::options() const {
    return {{width_->value(), height_->value()},
            dpi_->value(),
            dark_->isChecked(),
            {},
            scale_,
            style_,
            embed_->isChecked(),
            scale_ == presetOptions(SizePreset::column, 1, 0).scale};
}

void ExportDialog::refreshSoon() {
    if (isVisible() && !delay_.isActive())
        delay_.start();
}

void ExportDialog::showEvent(QShowEvent* event) {
    QDialog::showEvent(event);
    choice_->setFocus();
    preview_->clear();
    refresh();
}

void ExportDialog::refresh() {
    const auto remark = [this](const QString& text, bool valid) {
        remark_->setText(text);
        remark_->setForegroundRole(valid ? QPalette::PlaceholderText : QPalette::BrightText);
        save_->setEnabled(valid);
        copy_->setEnabled(valid && frames() == 0);
    };
    const auto refuse = [remark](const Failure& failure) { remark(failure.message(), false); };
    try {
        const Sheet shown = sheetFor_(choice());
        styleForm_->showSheet(shown);
        style_ = styleForm_->sheetStyle();
        // One picture at a time, because drawing cannot be interrupted.
        if (rendering_.activity())
            return delay_.start();
        const ExportOptions chosen = options();
        checkExport(chosen, "figure.png");
        const QSizeF printed = QSizeF(chosen.size) * 2.54 / std::max(1, chosen.dpi);
        remark((chosen.dpi == 0 ? tr("Type and lines are sized to suit the picture.")
                                : tr("On paper: %L1 × %L2 cm")
                                      .arg(printed.width(), 0, 'f', 1)
                                      .arg(printed.height(), 0, 'f', 1)) +
                   embeddingRemark(),
               true);
        const double ratio = devicePixelRatioF();
        rendering_.start(
            "Drawing",
            [sheet = RecordedSheet(shown, reducedForPreview(chosen)), ratio,
             room = (preview_->size() - QSize(24, 24)) * ratio](const Progress&) {
                QImage image = sheet.image().scaled(room, Qt::KeepAspectRatio, Qt::SmoothTransformation);
                image.setDevicePixelRatio(ratio);
                return image;
            },
            [this](const QImage& image) { preview_->setPixmap(QPixmap::fromImage(image)); }, refuse);
    } catch (const std::exception&) {
        refuse(Failure::current());
    }
}

} // namespace admm::ui
