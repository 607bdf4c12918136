#include "core/io/readers/image_reader.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/readers/matrix_checks.h"

#include <QImageReader>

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

} // namespace

Image readImage(const std::string& path, bool scaleDown, const Progress& progress) {
    const std::unique_ptr<QIODevice> file = openFile(path);
    const bool isPng = file->peek(4) == "\x89PNG";
    if (!isPng && file->peek(2) != "\xFF\xD8")
        throw InputError(path, "this is neither a PNG nor a JPEG image");
    QImageReader reader(file.get(), isPng ? "png" : "jpeg");
    reader.setAutoTransform(true);
    const auto unreadable = [&] {
        return InputError(path, "the image cannot be read; it may be damaged or cut short");
    };
    const QSize stored = reader.size();
    if (stored.isEmpty())
        throw unreadable();
    const bool isTurned = reader.transformation().testFlag(QImageIOHandler::TransformationRotate90);
    const QSize size = isTurned ? stored.transposed() : stored;
    if (std::int64_t{size.width()} * size.height() > limits::denseEntries)
        throw InputError(path, "the image has " + pixelsText(size) + ", and the limit is 50 million");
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
    Image result;
    if (!fits) {
        image = image.scaled(size.scaled(most, Qt::KeepAspectRatio).expandedTo({1, 1}), Qt::IgnoreAspectRatio,
                             Qt::SmoothTransformation);
        result.notes.push_back("Scaled down from " + pixelsText(size) + " to " + pixelsText(image.size()) +
                               ".");
    }
    if (!image.allGray())
        result.notes.emplace_back("The colours were turned into gray levels.");
    result.gray = grayOnWhite(std::move(image));
    return result;
}

} // namespace admm::io
