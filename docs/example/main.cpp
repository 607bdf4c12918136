#include "core/problem/quadratic.h"
#include "core/run/run.h"

#include <iostream>

struct Cubic : admm::ProxFunction { // g(y) = Σ|y_i|³/3. Its prox solves y|y| + wy = v.
    double value(const admm::Vector& y) const override { return y.array().abs().cube().sum() / 3; }
    void prox(const admm::Vector& v, const admm::Vector& w, admm::Vector& y) const override {
        y = 2 * v.array() / (w.array() + (w.array().square() + 4 * v.array().abs()).sqrt());
    }
};

int main() {
    const auto I = admm::Operator::identity(2);
    const auto f = admm::Quadratic::of(I, admm::Vector{{-2, 6}}); // ½‖x‖² − 2x₁ + 6x₂
    admm::Run run(admm::Scenario().with("theta", 1.2), admm::Problem::split(f, std::make_shared<Cubic>(), I));
    while (run.status() == admm::Status::running)
        if (const admm::Record& r = run.step(); run.guarantee().isCertified())
            std::cout << r.k << ": " << r.resBest << " <= " << r.boundPointwise << '\n';
    std::cout << "x = " << run.engine().iterate().x.transpose() << '\n';
}
