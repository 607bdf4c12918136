#include "core/base/error.h"
#include "core/io/readers/image_reader.h"
#include "core/io/scenario_file.h"
#include "tests/support/runs.h"
#include "tests/support/scratch.h"

#include <QBuffer>
#include <QImage>

#include <set>

using namespace admm;
using namespace admm::test;

class ImageInputTest : public QObject {
    Q_OBJECT

    static QByteArray encoded(const QImage& image, const char* format) {
        QBuffer buffer;
        image.save(&buffer, format, 100);
        return buffer.data();
    }

    /// Black on the left and white on the right.
    static QImage halves(int width, int height) {
        QImage image(width, height, QImage::Format_Grayscale8);
        image.fill(Qt::white);
        for (int row = 0; row < height; ++row)
            std::fill_n(image.scanLine(row), width / 2, 0);
        return image;
    }

private slots:
    void coloursBecomeGrayOnWhite() {
        const Scratch scratch;
        QImage image(3, 1, QImage::Format_ARGB32);
        image.setPixel(0, 0, qRgba(255, 0, 0, 255));
        image.setPixel(1, 0, qRgba(0, 0, 0, 0));
        image.setPixel(2, 0, qRgba(0, 0, 0, 51));
        const Matrix gray = io::readImage(scratch.write("i.png", encoded(image, "png")), false).gray;
        QVERIFY(largest(gray - Matrix{{0.299, 1, 0.8}}) < 1e-12);
    }

    void aPhotographIsTurnedUpright() {
        const Scratch scratch;
        // An EXIF segment with orientation 6: a quarter turn clockwise.
        const QByteArray exif = QByteArray::fromHex("ffe10022 457869660000 4d4d002a00000008 0001"
                                                    "0112 0003 00000001 00060000 00000000");
        const Matrix gray =
            io::readImage(scratch.write("i.jpg", encoded(halves(32, 16), "jpeg").insert(2, exif)), false)
                .gray;
        QCOMPARE(gray.rows(), 32);
        QVERIFY(gray.topRows(16).maxCoeff() < 0.02 && gray.bottomRows(16).minCoeff() > 0.98);
    }

    void aLargeImageIsScaledOnlyWhenAsked() {
        const Scratch scratch;
        const Scenario scenario = io::loadScenario(scratch.write("i.png", encoded(halves(2048, 8), "png")));
        QVERIFY_THROWS_EXCEPTION(ImageTooLarge, solved(scenario));
        const auto model = sharedCache()->model(scenario.with(ImageTooLarge::field, true)["problem"], {});
        QCOMPARE(model->problem().A.grid().columns, 1024);
        QCOMPARE(model->problem().A.grid().rows, 4);
        VERIFY_CONTAINS(model->notes.at(0).c_str(), "2048 × 8");
        QVERIFY_THROWS_EXCEPTION(ImageTooLarge, solved(scenario));
        QCOMPARE(io::readImage(scratch.write("fits.png", encoded(halves(1024, 2), "png")), false).gray.cols(),
                 1024);
    }

    void aPngIsTurnedAsAJpegIs() {
        const Matrix sample = io::readImage(dataPath("images/turned.png"), false).gray;
        QVERIFY(sample.cols() == 6 && sample.rows() == 8);

        // Where a dark corner at the top left goes under each of Exif's orientations, as row and column.
        const std::pair<int, int> corners[]{{0, 0}, {0, 3}, {1, 3}, {1, 0}, {0, 0}, {0, 1}, {3, 1}, {3, 0}};
        const Scratch scratch;
        QImage image(4, 2, QImage::Format_Grayscale8);
        image.fill(Qt::white);
        image.scanLine(0)[0] = 0;
        for (int tag = 1; tag <= 8; ++tag) {
            // libpng passes over the wrong checksum of a chunk that is not needed for the pixels.
            const QByteArray exif =
                QByteArray::fromHex("0000001a 65584966 49492a0008000000 0100 1201 0300 01000000 0" +
                                    QByteArray::number(tag) + "000000 00000000 00000000");
            const Matrix gray =
                io::readImage(scratch.write("i.png", encoded(image, "png").insert(33, exif)), false).gray;
            QCOMPARE(gray.rows(), tag <= 4 ? 2 : 4);
            QCOMPARE(gray(corners[tag - 1].first, corners[tag - 1].second), 0);
        }
    }

    void everyFormatIsReadWholeOrRefused() {
        const Scratch scratch;
        for (const char* format : {"png", "jpeg", "tiff", "bmp"}) {
            const QByteArray bytes = encoded(halves(64, 48), format);
            const Scenario scenario = io::loadScenario(scratch.write(QString("i.") + format, bytes));
            const Matrix gray = io::readImage(scenario["problem.data"].text(), false).gray;
            QVERIFY2(gray.leftCols(32).maxCoeff() < 0.02 && gray.rightCols(32).minCoeff() > 0.98, format);
            VERIFY_CONTAINS(errorOf([&] { io::readImage(scratch.write("cut", bytes.chopped(60)), false); }),
                            "cut short");
        }
        VERIFY_CONTAINS(errorOf([] { io::readImage(dataPath("images/truncated.jpg"), false); }),
                        "is cut short");
        VERIFY_CONTAINS(io::readImage(dataPath("images/two-pages.tif"), false).notes.at(0).c_str(),
                        "only the first");
    }

    void scalingKeepsSixteenBits() {
        const Matrix gray = io::readImage(dataPath("images/ramp-16-bit.png"), true).gray;
        QVERIFY(std::set<double>(gray.data(), gray.data() + gray.size()).size() > 900);
    }

    void aPhotographOf48MillionPixelsIsRead() {
        const Image image = io::readImage(dataPath("images/8000x6000.png.gz"), true);
        QVERIFY(image.gray.cols() == 1024 && image.gray.rows() == 768);
    }

    void whatCannotBeReadIsRefused() {
        const Scratch scratch;
        const auto refusal = [&](const QByteArray& bytes) {
            return errorOf([&] { io::readImage(scratch.write("i.jpg", bytes), true); });
        };
        QByteArray huge = encoded(halves(8, 8), "jpeg");
        huge.replace(huge.indexOf("\xFF\xC0") + 5, 4, QByteArray::fromHex("7530 7530"));
        VERIFY_CONTAINS(refusal(huge), "30000 × 30000 pixels, and the limit is 50 million");
        VERIFY_CONTAINS(refusal("1,2,3"), "not a PNG, JPEG, TIFF or BMP");
        VERIFY_CONTAINS(refusal(encoded(halves(64, 64), "png").left(200)), "damaged");
    }
};

ADMM_SUITE(ImageInputTest)
#include "image_input_test.moc"
