#include "core/run/experiment.h"
#include "core/theory/columns.h"
#include "tests/portable/plain_files.h"

#include <iostream>
#include <span>

namespace admm::test {
namespace {

class Checks {
public:
    /// As tests/core/reference_test.cpp does, and with its tolerance.
    void referenceTrace(const std::string& name) {
        const std::string stem = "tests/data/reference/" + name;
        const Trace trace = solve(Scenario(jsonIn(stem + ".json")), cache_).run.trace;
        const Cells rows = cellsIn(stem + ".csv");
        near(name + ", iterations", trace.size(), double(rows.size() - 1), 0);
        for (const TraceColumn& column : std::span(fileColumns).first(rows[0].size() - 1)) {
            const auto j = std::find(rows[0].begin(), rows[0].end(), column.name) - rows[0].begin();
            double greatest = 0;
            for (const std::vector<std::string>& row : rows)
                greatest = std::max(greatest, std::abs(parseNumber(row.at(j)).value_or(0)));
            // There the true value is 0, and the file holds only its own round-off.
            const double floor =
                name == "falling-penalty" && column.name == "eps_y" ? 1e-15 : 1e-9 * greatest;
            for (int k = 1; k <= trace.size(); ++k) {
                const double expected = parseNumber(rows.at(k)[j]).value_or(absent);
                near(name + ", " + rows[0][j] + " at " + std::to_string(k), trace.at(k).*column.quantity,
                     expected, 1e-6 * std::abs(expected) + floor);
            }
        }
    }

    /// Compilers differ in the order in which they evaluate arguments, and so could in that of random draws.
    void seededProblems() {
        const Value cases = jsonIn("tests/data/seeded.json");
        for (const Value& stored : cases["cases"].items()) {
            const Value given = stored["scenario"].with("stop.iterations", 3).with("reference", false);
            const Iterate z = solve(Scenario(given), cache_).run.snapshot.z;
            const double expected = stored["norm_of_x"].number();
            near(given["problem.kind"].text(), z.x.norm(), expected, 1e-9 * expected);
        }
    }

    void numbers() {
        near("0.1", parseNumber("0.1").value_or(absent), 0.1, 0);
        near("the least double", parseNumber("2.2250738585072014e-308").value_or(absent), 0x1p-1022, 0);
        near("0e999", parseNumber("0e999").value_or(absent), 0, 0);
        for (const char* refused : {"1e999", "1e-999", "1,5", "0x10", ""})
            near(refused, parseNumber(refused).value_or(absent), absent, 0);
    }

    int report() const {
        std::cout << made_ - failed_ << " of " << made_ << " numbers match\n";
        return failed_ == 0 ? 0 : 1;
    }

private:
    void near(const std::string& what, double actual, double expected, double tolerance) {
        ++made_;
        if (std::isnan(expected) ? std::isnan(actual) : std::abs(actual - expected) <= tolerance)
            return;
        if (++failed_ <= 20)
            std::cout << what << " is " << exactText(actual) << ", not " << exactText(expected) << '\n';
    }

    ProblemCache cache_{std::make_shared<ShippedTables>()};
    int made_ = 0;
    int failed_ = 0;
};

} // namespace
} // namespace admm::test

int main() {
    try {
        admm::test::Checks checks;
        for (const char* name :
             {"box-degenerate", "dense-metrics", "falling-penalty", "lasso-balancing", "lasso-long-step",
              "lasso-standard", "linearized-both", "penalty-jump", "theta-too-large", "uzawa"})
            checks.referenceTrace(name);
        checks.seededProblems();
        checks.numbers();
        return checks.report();
    } catch (const std::exception& error) {
        std::cout << error.what() << '\n';
        return 1;
    }
}
