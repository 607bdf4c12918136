#include "core/io/readers/image_reader.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/readers/image_structure.h"
#include "core/io/readers/matrix_checks.h"

#include <QImageReader>

#include <mutex>

namespace admm::io {
namespace {

std::string pixelsText(QSize size) {
    return shapeText(size.width(), size.height()) + " pixels";
}

/// With the weights of ITU-R BT.601, which JPEG itself uses.
Matrix grayOnWhite(QImage image) {
    image.convertTo(QImage::Format_RGBA64);
    Matrix gray(image.height(), image.width());
    for (int row = 0; row < image.height(); ++row) {
        const auto* pixels = reinterpret_cast<const QRgba64*>(image.constScanLine(row));
        for (int column = 0; column < image.width(); ++column) {
            const QRgba64 pixel = pixels[column];
            const double level = (299 * pixel.red() + 587 * pixel.green() + 114 * pixel.blue()) / 65'535e3;
            const double opacity = pixel.alpha() / 65'535.0;
            gray(row, column) = opacity * level + (1 - opacity);
        }
    }
    return gray;
}

/// Qt's own limit would refuse a photograph of 33 million pixels. Ours is checked before decoding.
void liftAllocationLimit() {
    constexpr std::int64_t mostBytesInPixel = 16;
    static std::once_flag once;
    std::call_once(
        once, [] { QImageReader::setAllocationLimit(1 + (limits::denseEntries * mostBytesInPixel >> 20)); });
}

QImage scaledToFit(QImage image, QSize most) {
    // Qt would scale 16-bit grays in 8 bits.
    if (image.format() == QImage::Format_Grayscale16)
        image.convertTo(QImage::Format_RGBX64);
    return image.scaled(image.size().scaled(most, Qt::KeepAspectRatio).expandedTo({1, 1}),
                        Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

QImage turned(const QImage& image, QImageIOHandler::Transformations turn) {
    const bool across = turn.testFlag(QImageIOHandler::TransformationMirror);
    const bool down = turn.testFlag(QImageIOHandler::TransformationFlip);
#if QT_VERSION >= QT_VERSION_CHECK(6, 9, 0)
    const QImage mirrored =
        image.flipped(Qt::Orientations().setFlag(Qt::Horizontal, across).setFlag(Qt::Vertical, down));
#else
    const QImage mirrored = image.mirrored(across, down);
#endif
    return turn.testFlag(QImageIOHandler::TransformationRotate90)
               ? mirrored.transformed(QTransform().rotate(90))
               : mirrored;
}

bool hasTransparentPixel(const QImage& image) {
    if (!image.hasAlphaChannel())
        return false;
    const QImage alpha = image.convertToFormat(QImage::Format_Alpha8);
    for (int row = 0; row < alpha.height(); ++row)
        if (std::count(alpha.constScanLine(row), alpha.constScanLine(row) + alpha.width(), 255) <
            alpha.width())
            return true;
    return false;
}

} // namespace

Image readImage(const std::string& path, bool scaleDown, const Progress& progress) {
    const QByteArray bytes = readBytes(path, progress);
    const QByteArray format = imageFormatOf(bytes);
    if (format.isEmpty())
        throw InputError(path, "this is not a PNG, JPEG, TIFF or BMP image");
    if (!QImageReader::supportedImageFormats().contains(format))
        throw InputError(path, "this installation lacks Qt's plug-in for " + format.toUpper().toStdString() +
                                   " images; save the image as PNG");
    liftAllocationLimit();
    const std::unique_ptr<QIODevice> file = openBytes({bytes.constData(), std::size_t(bytes.size())});
    QImageReader reader(file.get(), format);
    reader.setAutoTransform(false);
    const auto unreadable = [&] {
        return InputError(path, "the image cannot be read; it may be damaged or cut short");
    };
    const QSize stored = reader.size();
    if (stored.isEmpty())
        throw unreadable();
    const QImageIOHandler::Transformations turn =
        format == "png" ? pngOrientation(bytes) : reader.transformation();
    const QSize size = turn.testFlag(QImageIOHandler::TransformationRotate90) ? stored.transposed() : stored;
    if (std::int64_t{size.width()} * size.height() > limits::denseEntries)
        throw InputError(path, "the image has " + pixelsText(size) + ", and the limit is 50 million");
    if (isImageCutShort(bytes))
        throw InputError(path, "the image is cut short: the file ends before its last pixels");
    const QSize most(limits::imageSide, limits::imageSide);
    const bool fits = size.boundedTo(most) == size;
    if (!fits && !scaleDown)
        throw ImageTooLarge(path, "the image has " + pixelsText(size) + ", and the limit is " +
                                      pixelsText(most) + "; set " + ImageTooLarge::field +
                                      " to true to have it scaled down");

    progress.report("Reading the image", 0);
    QImage image = reader.read();
    if (image.isNull())
        throw unreadable();
    progress.report("Reading the image", 0.7);
    image = turned(fits ? image : scaledToFit(std::move(image), most), turn);
    Image result;
    // A reader that has read a TIFF's first page no longer counts them.
    file->reset();
    if (QImageReader(file.get(), format).imageCount() > 1 || isAnimatedPng(bytes))
        result.notes.emplace_back("The file holds several images, and only the first is used.");
    if (!fits)
        result.notes.push_back("Scaled down from " + pixelsText(size) + " to " + pixelsText(image.size()) +
                               ".");
    if (!image.allGray())
        result.notes.emplace_back("The colours were turned into gray levels.");
    if (hasTransparentPixel(image))
        result.notes.emplace_back("Transparent parts were laid on white.");
    result.gray = grayOnWhite(std::move(image));
    return result;
}

} // namespace admm::io
