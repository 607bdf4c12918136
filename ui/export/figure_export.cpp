#include "ui/export/figure_export.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/io/file_source.h"
#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "ui/export/pgfplots.h"
#include "ui/export/sheet_layout.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageWriter>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace admm::ui {
namespace {

constexpr int screenDpi = 96;
constexpr int leastSide = 100;
constexpr int leastDpi = 24;

std::string formatOf(const std::string& path) {
    std::string format = lowerCase(QFileInfo(QString::fromStdString(path)).suffix().toStdString());
    if (format != "png" && format != "svg" && format != "pdf" && format != "tex")
        throw InputError(
            path,
            "the name must end in .png, .svg or .pdf, in .tex for pgfplots, or in .gif for an animation");
    return format;
}

void checkOptions(const ExportOptions& options) {
    const int shorter = std::min(options.size.width(), options.size.height());
    if (shorter < leastSide || std::max(options.size.width(), options.size.height()) > limits::exportSide)
        throw InputError("size", "each side must have from " + std::to_string(leastSide) + " to " +
                                     std::to_string(limits::exportSide) + " pixels, not " +
                                     std::to_string(options.size.width()) + "×" +
                                     std::to_string(options.size.height()));
    const int greatest = shorter * screenDpi / leastSide;
    if (options.dpi != 0 && (options.dpi < leastDpi || options.dpi > greatest))
        throw InputError("dpi", "at this size it must be from " + std::to_string(leastDpi) + " to " +
                                    std::to_string(greatest) + ", not " + std::to_string(options.dpi));
}

/// Gives each figure a little more room than it has in the window.
int suitableDpi(QSize size, std::size_t figures) {
    const QSize grid = gridFor(figures, size);
    const double zoom =
        std::min(size.width() / (240.0 + 440 * grid.width()), size.height() / (160.0 + 265 * grid.height()));
    return std::max(leastDpi, qRound(screenDpi * zoom));
}

/// A note of two lines is a formula with its numbers, and stays.
Sheet withNotesInCaption(Sheet sheet) {
    for (Figure& figure : sheet.figures)
        if (!figure.charts.empty() && !figure.note.empty() && figure.note.find('\n') == std::string::npos)
            sheet.caption += (sheet.caption.empty() || sheet.caption.ends_with('.') ? " " : ". ") +
                             std::exchange(figure.note, {});
    return sheet;
}

void paintRecordings(QPainter& painter, const QRectF& area, const std::vector<Recording>& recordings,
                     const Theme& theme) {
    painter.fillRect(area, theme.background());
    for (const Recording& recording : recordings)
        recording.paint(painter);
}

void writePng(const QImage& image, QIODevice& output, const std::string& path, const Progress& progress) {
    progress.report({}, 0);
    if (QImageWriter writer(&output, "png"); !writer.write(image))
        throw std::runtime_error(path + ": " + writer.errorString().toStdString());
}

} // namespace

struct RecordedSheet::Page {
    ExportOptions options;
    QString title;
    std::vector<Recording> recordings;

    double zoom() const { return double(options.dpi) / screenDpi; }
    QRectF area() const { return {{}, QSizeF(options.size) / zoom()}; }

    /// The device has `options.size` pixels.
    void paintOn(QPaintDevice& device) const {
        QPainter painter;
        if (!painter.begin(&device))
            throw std::runtime_error("There is not enough memory for a picture of this size.");
        painter.scale(zoom(), zoom());
        paintRecordings(painter, area(), recordings, {options.dark});
    }

    void writeSvg(QIODevice& output) const {
        QSvgGenerator svg;
        svg.setOutputDevice(&output);
        svg.setResolution(options.dpi);
        svg.setSize(options.size);
        svg.setViewBox(QRect({}, options.size));
        // Some versions of Qt write the title unescaped, and others escape it.
        svg.setTitle(QString(title).replace('<', u'‹').replace('>', u'›').replace('&', u'＆'));
        svg.setDescription("Made with ADMM Lab");
        paintOn(svg);
    }

    void writePdf(QIODevice& output) const {
        QPdfWriter pdf(&output);
        pdf.setTitle(title);
        pdf.setCreator("ADMM Lab");
        pdf.setResolution(options.dpi);
        pdf.setPageSize(
            QPageSize(QSizeF(options.size) * 72 / options.dpi, QPageSize::Point, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        paintOn(pdf);
    }
};

RecordedSheet::RecordedSheet(const Sheet& sheet, const ExportOptions& options, const std::string& path)
    : RecordedSheet(sheet, options) {
    if (formatOf(path) == "tex")
        tex_ = pgfplotsOf(styled(sheet, options.style));
}

RecordedSheet::RecordedSheet(const Sheet& given, const ExportOptions& options, const Progress& progress) {
    checkOptions(options);
    const Sheet sheet = styled(
        options.isForPaper && !options.style.caption ? withNotesInCaption(given) : given, options.style);
    auto page = std::make_shared<Page>();
    page->options = options;
    if (options.dpi == 0)
        page->options.dpi = suitableDpi(options.size, sheet.figures.size() + 3 * sheet.tables.size());
    const bool untitled = sheet.title.empty() && !sheet.figures.empty();
    for (const QChar letter :
         QString::fromStdString(markup::toPlain(untitled ? sheet.figures[0].title : sheet.title)))
        page->title += letter.category() == QChar::Other_Control ? QChar(' ') : letter;
    const PlotSettings settings{.theme = {options.dark, options.scale},
                                .resolution = std::clamp(page->zoom(), 1.0, 3.0),
                                .hasShortLabels = options.isForPaper,
                                .sharp = page->options.dpi == screenDpi};
    page->recordings = recordSheet(sheet, page->area(), settings, progress);
    page_ = std::move(page);
}

QImage RecordedSheet::image() const {
    const ExportOptions& options = page_->options;
    QImage image(options.size, QImage::Format_RGB32);
    image.fill(Theme{options.dark}.background());
    // Painting on an image with alpha keeps coloured fringes off the text.
    image.reinterpretAsFormat(QImage::Format_ARGB32_Premultiplied);
    page_->paintOn(image);
    image.reinterpretAsFormat(QImage::Format_RGB32);
    const int dotsPerMeter = qRound(options.dpi / 0.0254);
    image.setDotsPerMeterX(dotsPerMeter);
    image.setDotsPerMeterY(dotsPerMeter);
    if (!options.scenario.empty())
        image.setText(io::pngScenarioKey, QString::fromStdString(options.scenario));
    return image;
}

void RecordedSheet::save(const std::string& path, const Progress& progress) const {
    const std::string format = formatOf(path);
    // The writers of SVG and PDF do not report failures, so they write to memory.
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == "tex" && tex_.empty())
        throw InputError(path, "an animation cannot be written for pgfplots");
    if (format == "tex")
        buffer.write(tex_.data(), std::ssize(tex_));
    else if (format == "svg")
        page_->writeSvg(buffer);
    else if (format == "pdf")
        page_->writePdf(buffer);
    else
        writePng(image(), buffer, path, progress);
    progress.report({}, 1);
    io::writeAtomically(path, buffer.data());
}

void embedScenario(ExportOptions& options, const Scenario& scenario, io::FileSource& files,
                   const std::string& path) {
    options.scenario = io::scenarioTextForFigure(scenario, path, options.embedsOwnData,
                                                 options.embedsOwnData ? files.fingerprints(scenario.files())
                                                                       : io::Fingerprints());
}

ExportOptions presetOptions(SizePreset preset, std::size_t figures, std::size_t pins) {
    if (preset == SizePreset::slide)
        return {.size = {1920, 1080}};
    // The type is 7.5 points high.
    return {.size = {990, static_cast<int>(360 + 560 * figures + 70 * pins)},
            .dpi = 300,
            .scale = 7.5 / 9,
            .isForPaper = true};
}

void checkExport(const ExportOptions& options, const std::string& path) {
    formatOf(path);
    checkOptions(options);
}

QImage renderImage(const Sheet& sheet, const ExportOptions& options) {
    return RecordedSheet(sheet, options).image();
}

void exportSheet(const Sheet& sheet, const ExportOptions& options, const std::string& path) {
    checkExport(options, path);
    RecordedSheet(sheet, options, path).save(path);
}

void paintSheet(QPainter& painter, QRectF area, const Sheet& sheet, Theme theme, const Progress& progress) {
    const PlotSettings settings{.theme = theme, .resolution = std::max(1.0, 2 / theme.scale), .sharp = false};
    paintRecordings(painter, area, recordSheet(sheet, area, settings, progress), theme);
}

} // namespace admm::ui
