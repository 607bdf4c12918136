#include "core/base/error.h"
#include "core/linalg/random.h"
#include "core/problem/euclidean.h"
#include "core/problem/function_list.h"
#include "core/problem/huber.h"
#include "core/problem/separable.h"
#include "tests/support/suite.h"

#include <functional>

namespace admm::test {

/// Checks what each function states against its values alone.
class FunctionListTest : public QObject {
    Q_OBJECT

    struct Listed {
        std::string name;
        std::shared_ptr<const Atom> atom;
    };

    /// Of two entries. A constant also takes some values beside its usual one.
    static std::vector<Listed> everyFunction() {
        std::vector<Listed> all{{"an elastic net", std::make_shared<const Kink>(-0.5, 3, 2)},
                                {"two groups", std::make_shared<const GroupNorm>(3, 1)},
                                {"the usual Huber", std::make_shared<const Huber>(0.7)}};
        for (const double p : {1.05, 1.5, 4.0})
            all.push_back({"the power " + std::to_string(p), sumOfPowers(p)});
        for (const FunctionWord& word : functionList()) {
            FunctionWord::Call call{2};
            for (const FunctionWord::Constant& constant : word.constants)
                call.constants.push_back(constant.fallback);
            all.push_back({word.name, word.atom(call)});
            for (std::size_t i = 0; i < call.constants.size(); ++i)
                for (const double value : {1.3, 5.0}) {
                    call.constants[i] = value;
                    all.push_back({word.name + " with " + std::to_string(value), word.atom(call)});
                }
        }
        return all;
    }

    /// By golden sections. A convex h that is infinite at both probes is taken to be finite to their right.
    static double naiveMinimizer(const std::function<double(double)>& h, double low, double high) {
        constexpr double share = 0.3819660112501051;
        double left = low + share * (high - low);
        double right = high - share * (high - low);
        double atLeft = h(left);
        double atRight = h(right);
        for (int step = 0; step < 45; ++step) {
            if (atLeft < atRight) {
                high = std::exchange(right, left);
                left = low + share * (high - low);
                atRight = std::exchange(atLeft, h(left));
            } else {
                low = std::exchange(left, right);
                right = high - share * (high - low);
                atLeft = std::exchange(atRight, h(right));
            }
        }
        return atLeft < atRight ? left : right;
    }

    /// Within a box, which is enough: a convex function that is least inside it is least there everywhere.
    static Vector naiveProx(const std::function<double(const Vector&)>& cost, const Vector& low,
                            const Vector& high) {
        Vector u = 0.5 * (low + high);
        const auto withBestSecond = [&](double first) {
            u[0] = first;
            u[1] = naiveMinimizer([&](double second) { return u[1] = second, cost(u); }, low[1], high[1]);
            return cost(u);
        };
        withBestSecond(naiveMinimizer(withBestSecond, low[0], high[0]));
        return u;
    }

    static QByteArray unlessMinimizer(const Atom& atom, const Vector& point, const Vector& w,
                                      const Vector& u) {
        // Up to a constant, so that a far point costs no digits.
        const auto cost = [&](const Vector& at) {
            double sum = atom.value(at);
            for (Index i = 0; i < 2; ++i)
                sum += w[i] * (at[i] - u[i]) * (0.5 * (at[i] - u[i]) + (u[i] - point[i]));
            return sum;
        };
        // Round-off in the point blurs a minimizer near zero, unless the function has a pole there.
        const bool hasPole = atom.value(Vector::Zero(2)) == infinity;
        const Vector reach = (u.cwiseAbs().array() + (hasPole ? 0 : 1e-6 * largest(point))).matrix();
        const Vector naive = naiveProx(cost, u - 0.7 * reach, u + 0.9 * reach);
        const double terms =
            std::abs(atom.value(u)) + w.dot(reach.cwiseProduct(reach + (u - point).cwiseAbs()));
        if (std::isfinite(cost(u)) && cost(u) <= cost(naive) + 1e-13 * terms)
            return {};
        return QString("the prox of (%1, %2) with the weight %3 is (%4, %5), but (%6, %7) is better")
            .arg(point[0])
            .arg(point[1])
            .arg(w[0])
            .arg(u[0])
            .arg(u[1])
            .arg(naive[0])
            .arg(naive[1])
            .toUtf8();
    }

    static void addEveryFunction() {
        QTest::addColumn<int>("place");
        int place = 0;
        for (const Listed& listed : everyFunction())
            QTest::newRow(listed.name.c_str()) << place++;
    }

    static std::shared_ptr<const Atom> current() {
        QFETCH(int, place);
        return everyFunction()[place].atom;
    }

private slots:
    void theProxIsTheMinimizer_data() { addEveryFunction(); }

    void theProxIsTheMinimizer() {
        const std::shared_ptr<const Atom> atom = current();
        Random random(24);
        for (const double size : {1e-12, 1.0, 1e12})
            for (const double weight : {1e-12, 0.3, 3.0, 1e12}) {
                const Vector point = size * random.normals(2);
                const Vector uneven{{weight, 2.5 * weight}};
                const Vector w = atom->accepts(uneven) ? uneven : Vector::Constant(2, weight);
                Vector alone(2);
                atom->prox(w.cwiseProduct(point), w, alone);
                FAIL_WITH(unlessMinimizer(*atom, point, w, alone));
                Vector inSum = point;
                atom->moveByProx(4, 4 * w, inSum);
                VERIFY_NEAR(largest(inSum - alone), 0, 1e-12 * (largest(point) + largest(alone)));
                VERIFY_NEAR(atom->valueAt(alone), atom->value(alone), 1e-14 * std::abs(atom->value(alone)));
            }
    }

    void theRulesOfConvexityCanTrustIt_data() { addEveryFunction(); }

    void theRulesOfConvexityCanTrustIt() {
        using enum Atom::Monotony;
        const std::shared_ptr<const Atom> atom = current();
        const Atom::Traits& traits = atom->traits();
        Random random(25);
        for (int trial = 0; trial < 100; ++trial) {
            const Vector u = 3 * random.normals(2);
            const Vector rise = random.normals(2).cwiseAbs();
            const double value = atom->value(u);
            const bool isInside = u.minCoeff() > traits.domain.lower && u.maxCoeff() < traits.domain.upper;
            QVERIFY(isInside || value == infinity);
            QVERIFY(!atom->hasFullDomain() || value < infinity);
            QVERIFY(!traits.isNonnegative || value >= 0);
            QVERIFY(traits.monotony != rising || atom->value(u + rise) >= value);
            QVERIFY(traits.monotony != falling || atom->value(u + rise) <= value);
            QVERIFY(traits.monotony != risingWithSize ||
                    (atom->value(u.cwiseAbs()) == value && atom->value(u.cwiseAbs() + rise) >= value));
        }
    }

    void theSlopesAreThoseOfTheValues_data() { addEveryFunction(); }

    void theSlopesAreThoseOfTheValues() {
        const std::shared_ptr<const Atom> atom = current();
        const EntryAtom* entry = atom->ofEntry();
        for (const double u : {-2.1, -0.4, 0.3, 1.9}) {
            if (!entry || entry->entryValue(u) == infinity)
                continue;
            constexpr double h = 1e-4;
            const double before = entry->entryValue(u - h);
            const double after = entry->entryValue(u + h);
            const SeparableFunction::Local at = entry->entryLocal(u);
            VERIFY_NEAR(at.leftSlope, (after - before) / (2 * h), 1e-5);
            VERIFY_NEAR(at.curvature, (after - 2 * entry->entryValue(u) + before) / (h * h), 1e-4);
            QVERIFY(atom->curvature().least <= at.curvature && at.curvature <= atom->curvature().greatest);
        }
        for (const Vector& direction : {Vector{{1, 2}}, Vector{{-2, -1}}}) {
            const NearCone far = atom->recession(direction);
            const double slope = atom->value(1e100 * direction) / 1e100;
            if (far.distance(Vector::Ones(2)) > 0)
                QVERIFY(slope > 1e3);
            else
                VERIFY_NEAR(far.value, slope, 1e-12);
        }
    }

    void aProgramGetsAFunctionByItsName() {
        const Vector u{{3, -4}};
        QCOMPARE(namedFunction("norm", 2)->value(u), 5);
        QCOMPARE(namedFunction("norm", 2, {infinity})->value(u), 4);
        QCOMPARE(namedFunction("huber", 2, {3.5})->value(u), 9 + 28 - 12.25);
        VERIFY_CONTAINS(errorOf([] { namedFunction("nrom", 2); }), "there is no function");
        VERIFY_CONTAINS(errorOf([] { namedFunction("neg", 2); }), "negated argument");
        VERIFY_CONTAINS(errorOf([] { namedFunction("abs", 2, {1}); }), "too many constants");
        VERIFY_CONTAINS(errorOf([] { namedFunction("norm2", 0); }), "at least one entry");
        VERIFY_CONTAINS(errorOf([] { namedFunction("norm", 2, {0.5}); }), "only norms of order 1 or more");
    }
};

ADMM_SUITE(FunctionListTest)

} // namespace admm::test

#include "function_list_test.moc"
