#include "tests/app/program.h"

#include <QImageReader>

using namespace admm::test;

class ExportTest : public QObject {
    Q_OBJECT

private slots:
    void writesEachFormatWithoutADisplay() {
        Program program;
        for (const auto& [name, mark] : {std::pair("f.png", "PNG"), {"f.svg", "<svg"}, {"f.PDF", "%PDF"}}) {
            const Ended ended = program.run(QString("export lasso.json -o ") + name);
            QCOMPARE(ended.err, "");
            QCOMPARE(ended.status, 0);
            QVERIFY(program.folder.read(name).left(200).contains(mark));
        }
        QCOMPARE(QImage::fromData(program.folder.read("f.png")).pixelColor(0, 0), QColor(Qt::white));
    }

    void everyOptionShows() {
        Program program;
        const auto image = [&](const QString& options) {
            program.folder.write("f.png", "");
            program.run("export lasso.json -o f.png --size 640x400 --plot pointwise " + options);
            return QImage::fromData(program.folder.read("f.png"));
        };
        const QImage plain = image("");
        QCOMPARE(plain.size(), QSize(640, 400));
        QVERIFY(image("") == plain);
        for (const QImage& other : {image("--semilog"), image("--plot ergodic")})
            QVERIFY(!other.isNull() && other != plain);
        QVERIFY(image("--dark").pixelColor(0, 0).lightness() < 80);
        QCOMPARE(qRound(image("--dpi 72").dotsPerMeterX() * 0.0254), 72);
    }

    void pinsTheCursorAndSubstepsShow() {
        Program program;
        const QByteArray plane = R"({"format": "admm-lab/1", "problem": {"kind": "plane"})";
        const QByteArray pins = plane + R"(, "pins": [{"scenario": )" + plane + R"(, "theta": 0.4})";
        program.folder.write("plain.json", plane + "}");
        program.folder.write("pinned.json", pins + "}]}");
        QList<QImage> seen;
        for (const QString options : {"plain.json", "pinned.json", "plain.json --at 2",
                                      "plain.json --at 2 --substep y", "pinned.json --plot compare"}) {
            QCOMPARE(program.run("export " + options + " -o f.png --size 640x400").err, "");
            const QImage image = QImage::fromData(program.folder.read("f.png"));
            QVERIFY2(!seen.contains(image), qPrintable(options));
            seen << image;
        }
        for (const auto& [options, cause] : {std::pair("--at 99999", "the run ends at"),
                                             {"--at -1", "whole number"},
                                             {"--substep x", "two variables"},
                                             {"--substep z", "x, y or multiplier"},
                                             {"--frames 1", "from 2 to 2000"},
                                             {"--size poster", "slide or column"}}) {
            const Ended ended = program.run(QString("export lasso.json -o f.png ") + options);
            QCOMPARE(ended.status, 2);
            VERIFY_CONTAINS(ended.err, cause);
        }
    }

    void sizePresets() {
        Program program;
        program.run("export lasso.json -o slide.png --plot pointwise --size slide");
        QCOMPARE(QImage::fromData(program.folder.read("slide.png")).size(), QSize(1920, 1080));
        program.run("export lasso.json -o column.png --plot pointwise --size column");
        const QImage column = QImage::fromData(program.folder.read("column.png"));
        VERIFY_NEAR(column.width() / (column.dotsPerMeterX() * 0.0254), 3.3, 1e-3);
    }

    void aGifShowsWhatTheNumberedFramesDo() {
        Program program;
        for (const QString name : {"run.gif", "frame.png"})
            QCOMPARE(program.run("export lasso.json --size 640x400 --frames 4 -o " + name).err, "");
        QImageReader gif(program.folder.path("run.gif").c_str());
        QCOMPARE(gif.imageCount(), 4);
        QCOMPARE(gif.loopCount(), -1);
        for (int i = 1; i <= 4; ++i) {
            const QImage frame = gif.read();
            const QImage exact = QImage::fromData(program.folder.read(QString("frame-000%1.png").arg(i)));
            QCOMPARE(frame.size(), exact.size());
            QCOMPARE(frame.pixelColor(0, 0), QColor(Qt::white));
            QCOMPARE(gif.nextImageDelay(), i == 4 ? 2000 : 500);
            int worst = 0;
            for (int y = 0; y < exact.height(); ++y)
                for (int x = 0; x < exact.width(); ++x)
                    worst = std::max(worst, std::abs(qGray(frame.pixel(x, y)) - qGray(exact.pixel(x, y))));
            QVERIFY2(worst <= 32, qPrintable(QString::number(worst)));
        }
    }

    void anExportedPngRunsAgain() {
        Program program;
        const QString changes = " --set theta=1.37 --set stop.iterations=9";
        QCOMPARE(program.run("export lasso.json -o f.png --size 400x300" + changes).status, 0);
        const QJsonObject again = program.run("solve f.png --json").json();
        QCOMPARE(again["iterations"], 9);
        QCOMPARE(again["x"], program.run("solve lasso.json --json" + changes).json()["x"]);

        QImage photo(4, 4, QImage::Format_RGB32);
        photo.fill(Qt::red);
        QVERIFY(photo.save(program.folder.path("photo.png").c_str()));
        QCOMPARE(program.run("solve photo.png --json").json()["x"].toArray().size(), 16);
    }

    void ownDataIsEmbeddedOnlyOnRequestAndItsChangeIsTold() {
        Program program;
        const QByteArray table = "a,b,w\n1,2,3\n2,1,5\n4,4,4\n0,3,1\n";
        program.folder.write("t.csv", table);
        VERIFY_CONTAINS(program.run("export t.csv -o f.png --size 400x300").err, "--embed-data");
        const Ended refused = program.run("solve f.png");
        QCOMPARE(refused.status, 2);
        VERIFY_CONTAINS(refused.err, "f.png: this figure was exported without its scenario");

        QCOMPARE(program.run("export t.csv -o f.png --size 400x300 --embed-data").status, 0);
        VERIFY_CONTAINS(program.run("export f.png -o f.png").err, "this is the input file");
        VERIFY_CONTAINS(program.run("export f.png -o f.svg --embed-data").err, "only a PNG");
        const Ended same = program.run("solve f.png --json");
        QCOMPARE(same.json()["x"], program.run("solve t.csv --json").json()["x"]);
        QCOMPARE(same.err, "");
        program.folder.write("t.csv", table + "1,1,9\n");
        const Ended changed = program.run("solve f.png --json");
        QCOMPARE(changed.status, 0);
        VERIFY_CONTAINS(changed.err, "t.csv has changed since f.png was saved");
    }
};

ADMM_SUITE(ExportTest)
#include "export_test.moc"
