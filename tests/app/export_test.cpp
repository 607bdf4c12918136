#include "tests/app/program.h"

#include <QImage>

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
};

ADMM_SUITE(ExportTest)
#include "export_test.moc"
