#include "core/base/error.h"
#include "core/io/json.h"
#include "tests/support/suite.h"

#include <bit>
#include <random>

using namespace admm;
using namespace admm::test;

class JsonTest : public QObject {
    Q_OBJECT

private slots:
    void keepsOrderAndTypes() {
        const std::string text =
            "{\"z\": [1, -2.5, null], \"a\": {\"ρ\": \"a\\\"b\\\\\\n\"}, \"m\": true, \"e\": {}}";
        const Value value = io::parseJson(text, "t");
        QCOMPARE(value["z.1"].number(), -2.5);
        QVERIFY(value["a.ρ"].text() == "a\"b\\\n");
        QCOMPARE(io::jsonText(value).c_str(), text.c_str());
    }

    void numbersReadBackExactly() {
        std::mt19937_64 random(1);
        Value::List numbers{0.1, -0.0, 5e-324, 1.7976931348623157e308, 9007199254740993.0, -1e19, 1e22};
        while (numbers.size() < 2000)
            if (const auto number = std::bit_cast<double>(random()); std::isfinite(number))
                numbers.emplace_back(number);
        const Value read = io::parseJson(io::jsonText(Value::list(numbers)), "t");
        QVERIFY(read.items() == numbers);
        QVERIFY(std::signbit(read["1"].number()));
        QCOMPARE(io::jsonText(Value::list({HUGE_VAL, std::nan("")})).c_str(), "[null, null]");
    }

    void givesEachRowOfALargeMatrixALine() {
        const Value row = Value::list(Value::List(40, 0.25));
        QCOMPARE(std::ranges::count(io::jsonText(Value::list({row, row, row})), '\n'), 4);
    }

    void namesTheLineAndTheCause_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("message");
        const auto add = [](const QByteArray& text, const char* message) {
            QTest::addRow("%s %d", message, int(text.size())) << text << QString("s.json, line ") + message;
        };
        add(" ", "1: there is nothing to read");
        add("{\n\"a\": 1,\n}", "3: a comma may not stand before the closing }");
        add("{\r\n\"a\": 1\r\n\"b\": 2}", "3: a comma or } is missing");
        add("[1\r2]", "2: a comma or ] is missing");
        add("{\"a\": [1, 2", "1: the text ends before");
        add("{\n// why\n}", "2: JSON allows no comments");
        add("{'a': 1}", "1: names and texts need straight double quotes");
        add("{“a”: 1}", "1: names and texts need straight double quotes");
        add("{\"a\":\u00A01}", "1: there is a no-break");
        add("{theta: 1}", "1: \"theta\" is not JSON");
        add("[NaN]", "1: \"NaN\" is not JSON");
        add("[.5]", "1: \".5\" is not JSON");
        add("{\"a\": 1,5}", "1: a name in double quotes must follow a comma; numbers take a decimal point");
        add("[1e999]", "1: a number is too large");
        add(R"(["C:\data"])", "1: a backslash in a text must be doubled");
        add("[\"a\n]", "1: a text lacks its closing quote");
        add("{\"a\" 1}", "1: a colon must follow");
        add("{\"a\": }", "1: a value is missing");
        add("{}\n{}", "2: more follows");
        add(QByteArray("{}\0x", 4), "1: this is not text");
        add("{\"a\": {\"a\": 1},\n\"a\": 2}", "2: the key \"a\" is given twice");
        add(QByteArray(1'000'000, '['), "1: lists and objects are nested more than 64 deep");
    }
    void namesTheLineAndTheCause() {
        QFETCH(QByteArray, text);
        QFETCH(QString, message);
        VERIFY_CONTAINS(errorOf([&] { io::parseJson(text.toStdString(), "s.json"); }), message);
    }

    void refusesEveryTruncation() {
        const std::string text = R"({"a": [1.5e3, true, null, "é\u00e9"], "b": {}})";
        for (std::size_t size = 0; size < text.size(); ++size)
            QVERIFY_THROWS_EXCEPTION(InputError, io::parseJson(text.substr(0, size), "t"));
    }
};

ADMM_SUITE(JsonTest)
#include "json_test.moc"
