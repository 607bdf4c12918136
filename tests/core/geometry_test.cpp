#include "core/figure/plane.h"
#include "core/formula/markup.h"
#include "core/views/geometry.h"
#include "tests/support/runs.h"

namespace admm::test {

class GeometryTest : public QObject {
    Q_OBJECT

    static std::vector<Point> pointsOf(const Figure& figure, const std::string& label) {
        for (const Series& series : figure.charts.at(0).series)
            if (series.label == label)
                return series.points;
        return {};
    }

    static double areaOf(const std::vector<Point>& polygon) {
        double twice = 0;
        for (std::size_t i = 0; i + 2 < polygon.size(); ++i)
            twice += polygon[i].x * polygon[i + 1].y - polygon[i + 1].x * polygon[i].y;
        return std::abs(twice) / 2;
    }

    static Snapshot planeAt(const Scenario& scenario, int k) {
        return solved(scenario.with("stop", Value().with("iterations", k))).snapshot;
    }

private slots:
    void outlinesHaveTheirAreas() {
        const PlaneWindow window{{-2, 2}, {-2, 2}};
        const auto diamond = [](Point p) { return std::abs(p.x - 0.3) + std::abs(p.y) <= 1 ? 0 : infinity; };
        VERIFY_NEAR(areaOf(domainOf(diamond, window)), 2, 0.02);
        VERIFY_NEAR(areaOf(polygonOf(Matrix{{1, 0}, {0, 1}, {1, 1}}, Vector{{0, 0, -infinity}},
                                     Vector{{infinity, infinity, 1}}, window)),
                    0.5, 1e-6);
        VERIFY_NEAR(areaOf(ellipseOf(Matrix{{5, 3}, {3, 5}}, {1, 1}, window)), std::numbers::pi / 4, 1e-3);
    }

    void theContoursFollowTheWindow() {
        const Problem problem = sharedCache()->model(Scenario::ofKind("plane")["problem"])->problem();
        const Plane used(problem);
        const auto widthOf = [](const Plane& plane, const PlaneWindow& window) {
            Extent x;
            const std::vector<Series> picture = plane.pictureOfF(window);
            for (const Point point : picture.at(0).points)
                x.add(point.x);
            return x.high - x.low;
        };
        const PlaneWindow near{{-2, 2}, {-2, 2}};
        const PlaneWindow far{{-2, 2}, {-2, 20}};
        QVERIFY(widthOf(Plane(problem), near) != widthOf(Plane(problem), far));
        for (const PlaneWindow& window : {near, near, far, near}) {
            QVERIFY(used.pictureOfF(window, false).empty());
            QCOMPARE(widthOf(used, window), widthOf(Plane(problem), window));
        }
    }

    void aDegenerateMetricIsAStrip() {
        const Scenario scenario =
            Scenario::ofKind("plane").with("R.shape", "diagonal").with("R.weights", Value::list({1, 0}));
        Extent x;
        Extent y;
        for (const Point point : pointsOf(planeAt(scenario, 2).picture, "$R_k$")) {
            x.add(point.x);
            y.add(point.y);
        }
        QVERIFY(x.high - x.low > 0.5 && x.high - x.low < 2 && y.high - y.low > 20);
    }

    // With P = I, β = 3 and y_0 = (1, −1): x_1 = (c + 3y_0)/4, y_1 is that clipped, and γ_1 = −3(x_1 − y_1).
    void substepsShowTheNumbersOfTheIteration() {
        const Scenario round = Scenario::ofKind("plane").with("problem.condition", 1);
        const Snapshot snapshot =
            planeAt(startedAt(round, *sharedCache()->model(round["problem"]), {1, -1}), 1);
        const auto note = [&](Substep part) {
            return QString::fromStdString(markup::toPlain(substepFigure(snapshot, part).note));
        };
        VERIFY_CONTAINS(note(Substep::x), "= (1.25, −0.45)");
        VERIFY_CONTAINS(note(Substep::y), "= (1, −0.45)");
        VERIFY_CONTAINS(note(Substep::multiplier), "γ₀ = (0, 0) into γ₁ = (−0.75, 0)");

        // The contours of this subproblem are circles around its minimizer.
        const std::vector<Point> contours = pointsOf(substepFigure(snapshot, Substep::x), "");
        const auto radius = [](Point p) { return std::hypot(p.x - 1.25, p.y + 0.45); };
        QVERIFY(contours.size() > 100);
        for (std::size_t i = 1; !std::isnan(contours[i].x); ++i)
            VERIFY_NEAR(radius(contours[i]), radius(contours[0]), 5e-3);
    }

    void theMeanIsThatOfThePath() {
        const Figure figure = planeAt(Scenario::ofKind("plane"), 3).picture;
        const std::vector<Point> path = pointsOf(figure, "$x_k$");
        VERIFY_NEAR(pointsOf(figure, "mean").at(0).x, (path[1].x + path[2].x + path[3].x) / 3, 1e-12);
    }
};

ADMM_SUITE(GeometryTest)

} // namespace admm::test

#include "geometry_test.moc"
