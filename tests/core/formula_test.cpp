#include "core/metric/formula.h"
#include "tests/support/suite.h"

namespace admm::test {

class FormulaTest : public QObject {
    Q_OBJECT

private slots:
    void meansWhatPeopleMean_data() {
        QTest::addColumn<QString>("fromZeroToFive");
        const std::pair<const char*, const char*> cases[]{
            {"k=3 ? 2 : 1", "1 1 1 2 1 1"},
            {"k == 3 ? 2 : 1", "1 1 1 2 1 1"},
            {"k ≠ 3 ? 2 : 1", "2 2 2 1 2 2"},
            {"1<k<4 ? 2 : 1", "1 1 2 2 1 1"},
            {"4 ≥ k >= 2 ? 2 : 1", "1 1 2 2 2 1"},
            {"0 < k < 2*k < 7 ? 2 : 1", "1 2 2 2 1 1"},
            {"k<1 || 2 < max(k, 1) <= 4 ? 2 : 1", "2 1 1 2 2 1"},
            {"k<2 ? 1 : 3<=k<5 ? 2 : 3", "1 1 3 2 2 3"},
            {"1 + (1<k<4)", "1 1 2 2 1 1"},
            {"(1<k)<4 ? 2 : 1", "2 2 2 2 2 2"},
            {"2**k", "1 2 4 8 16 32"},
            {"32 * 2**-k", "32 16 8 4 2 1"},
            {"pow (k, 2)", "0 1 4 9 16 25"},
            {"floor (k/2) + ceil(k/5)", "0 1 2 2 3 3"},
            {"mod(k − 1, 3)", "2 0 1 2 0 1"},
            {"1 + mod (k, 2)", "1 2 1 2 1 2"},
            {"k mod 2 = 0 ? 2 : 1", "2 1 2 1 2 1"},
            {"1 + 2*k % 3", "1 3 2 1 3 2"},
            {"log(e^k) + 1e1 * cos(pi)", "-10 -9 -8 -7 -6 -5"}};
        for (const auto& [formula, values] : cases)
            QTest::newRow(formula) << values;
    }

    void meansWhatPeopleMean() {
        QFETCH(QString, fromZeroToFive);
        Formula formula(QTest::currentDataTag(), "H");
        QStringList values;
        for (int k = 0; k <= 5; ++k)
            values << QString::number(formula.at({double(k)}));
        QCOMPARE(values.join(' '), fromZeroToFive);
    }

    void refusesWhatItCannotRead() {
        for (const char* text : {"1 2", "2 (k + 1)", "k < < 2", "(k", "k)", "k += 1", "mod(k)"})
            VERIFY_CONTAINS(errorOf([&] { Formula(text, "H"); }), "H: cannot read");
        // Each level doubles the text that a chain repeats.
        std::string nested = "k";
        for (int depth = 0; depth < 60; ++depth)
            nested.insert(0, "(0<").append("<2)");
        VERIFY_CONTAINS(errorOf([&] { Formula(nested, "H"); }), "longer than the limit");
    }
};

ADMM_SUITE(FormulaTest)

} // namespace admm::test

#include "formula_test.moc"
