#include "core/views/admm_lines.h"

#include "core/formula/markup.h"
#include "core/problem/quadratic.h"
#include "core/typed/tree_math.h"

namespace admm {
namespace {

using typed::sumMath;

std::string negativeOf(const std::string& term) {
    constexpr std::string_view minus = "−";
    return term.empty() ? "" : term.starts_with(minus) ? term.substr(minus.size()) : "−" + term;
}

/// 1 or −1 for ±I, and otherwise 0.
int unitSign(const Operator& K) {
    return K.form() == Operator::Form::identity && std::abs(K.scale()) == 1 ? int(K.scale()) : 0;
}

class AdmmWriter {
public:
    explicit AdmmWriter(const Snapshot& snapshot)
        : scenario_(snapshot.scenario), problem_(snapshot.model->problem()),
          isPlain_(hasPlainPenalty(scenario_)), H_(isPlain_ ? "β" : "H"),
          minusB_(problem_.b.isZero(0) ? "" : "−b"),
          isRelaxed_(scenario_["alpha"].isNumber() && scenario_["alpha"] != 1) {}

    std::vector<UpdateLine> lines() const {
        const std::string Ax = isRelaxed_ ? "h_k" : image(true, "x_k");
        std::vector<UpdateLine> all{blockLine(true, image(false, "y_{k−1}")), blockLine(false, Ax)};
        if (isRelaxed_)
            all[1].general = "$h_k = α" + bracketed({image(true, "x_k")}) + " − (1 − α)(" +
                             sumMath({image(false, "y_{k−1}"), minusB_}) + ")$\n" + all[1].general;
        all.push_back({"$γ_k = γ_{k−1} − " + std::string(scenario_["theta"] == 1 ? "" : "θ") + H_ + "(" +
                       sumMath({Ax, image(false, "y_k"), minusB_}) + ")$"});
        return all;
    }

    std::string lagrangian() const {
        const std::string violation = sumMath({image(true, "x"), image(false, "y"), minusB_});
        return "$L(x, y, γ) = f(x) + g(y) − ⟨γ, " + violation + "⟩ + " + penalty(violation) + "$";
    }

private:
    static std::string bracketed(const std::vector<std::string>& terms) {
        const std::string sum = sumMath(terms);
        return sum.find(' ') == std::string::npos && !sum.starts_with("−") ? sum : "(" + sum + ")";
    }

    std::string image(bool isX, const std::string& u) const {
        const int sign = unitSign(isX ? problem_.A : problem_.B);
        return (sign > 0 ? "" : sign < 0 ? "−" : isX ? "A" : "B") + u;
    }

    /// Kᵀ times the sum.
    std::string pulledBack(bool isX, const std::vector<std::string>& terms) const {
        const int sign = unitSign(isX ? problem_.A : problem_.B);
        std::vector<std::string> flipped(terms.size());
        std::ranges::transform(terms, flipped.begin(), negativeOf);
        return sign == 0 ? std::string(isX ? "A" : "B") + "^{\"T\"}(" + sumMath(terms) + ")"
                         : sumMath(sign > 0 ? terms : flipped);
    }

    std::string penalty(const std::string& violation) const {
        return isPlain_ ? "½β‖" + violation + "‖^2" : "½‖" + violation + "‖^2_H";
    }

    /// `other` is the image of the other block.
    UpdateLine blockLine(bool isX, const std::string& other) const {
        const std::string u = isX ? "x" : "y";
        const std::string R = isX ? "R" : "S";
        const std::string own = image(isX, u);
        const std::string violation = isX ? sumMath({own, other, minusB_}) : sumMath({other, own, minusB_});
        const std::string proximal =
            scenario_[R + ".shape"] == "zero" ? "" : " + ½‖" + u + " − " + u + "_{k−1}‖^2_" + R;
        const std::string head = "$" + u + "_k = \"argmin\"$ $" + (isX ? "f(x)" : "g(y)");
        const std::string price =
            own.starts_with("−") ? " + ⟨γ_{k−1}, " + u + "⟩" : " − ⟨γ_{k−1}, " + own + "⟩";
        const std::string unscaled = head + price + " + " + penalty(violation) + proximal + "$";
        // Scaled, the price and the penalty are one square, up to a constant.
        const std::string scaled = head + " + " +
                                   penalty(violation + (isPlain_ ? " − γ_{k−1}/β" : " − H^{−1}γ_{k−1}")) +
                                   proximal + "$";
        return {markup::ifScaled(unscaled, scaled), u + "_k", closedFormOf(isX, other)};
    }

    ClosedForm closedFormOf(bool isX, const std::string& other) const {
        const ConvexFunction& h = isX ? *problem_.f : *problem_.g;
        const std::string letter = isX ? "f" : "g";
        const std::string K = isX ? "A" : "B";
        const std::string R = isX ? "R" : "S";
        const std::string last = isX ? "x_{k−1}" : "y_{k−1}";
        const Value& shape = scenario_[R + ".shape"];
        const int sign = unitSign(isX ? problem_.A : problem_.B);
        if (isX && scenario_["inexact.kind"].isText() && scenario_["inexact.kind"] != "none")
            return {"a few steps of conjugate gradients"};
        if (shape == "linearized") {
            const std::string force =
                pulledBack(isX, {"γ_{k−1}", "−" + H_ + bracketed({image(isX, last), other, minusB_})});
            ClosedForm form =
                proxFormOf(h, letter, last + " + " + (sign == 0 ? force : "(" + force + ")") + "/τ", "τ");
            form.meaning += " $" + R + " = τI − " + K + "^{\"T\"}H" + K + "$ cancels the matrix.";
            return form;
        }
        if (h.quadratic()) {
            const std::string gram = sign != 0  ? (isPlain_ ? "βI" : "H")
                                     : isPlain_ ? "β" + K + "^{\"T\"}" + K
                                                : K + "^{\"T\"}H" + K;
            const bool isSingle = minusB_.empty();
            const std::string pull = !isSingle                ? "−" + H_ + bracketed({other, minusB_})
                                     : other.starts_with("−") ? H_ + negativeOf(other)
                                                              : "−" + H_ + other;
            return {"a linear solve",
                    "(P + " + gram + (shape == "zero" ? "" : " + " + R) + ")^{−1}(" +
                        sumMath({pulledBack(isX, {"γ_{k−1}", pull}), shape == "zero" ? "" : R + last, "−q"}) +
                        ")",
                    proxFormOf(h, letter, "", "").meaning};
        }
        if (isPlain_ && sign != 0 && shape == "zero")
            return proxFormOf(h, letter,
                              pulledBack(isX, {negativeOf(other), negativeOf(minusB_), "γ_{k−1}/β"}), "β");
        if (problem_.stepWork > 0 && !h.needsDiagonalMetric())
            return {"iterations of its own"};
        return {proxFormOf(h, letter, "", "").name + ", in the metric $" + K + "^{\"T\"}H" + K +
                (shape == "zero" ? "$" : " + " + R + "$")};
    }

    const Scenario& scenario_;
    const Problem& problem_;
    bool isPlain_;
    std::string H_;
    std::string minusB_;
    bool isRelaxed_;
};

} // namespace

bool hasPlainPenalty(const Scenario& scenario) {
    return scenario["H.shape"] == "identity" && !scenario.metrics().H.schedule.weighsSingleRows();
}

std::vector<UpdateLine> admmLines(const Snapshot& snapshot) {
    return AdmmWriter(snapshot).lines();
}

std::string augmentedLagrangian(const Snapshot& snapshot) {
    return AdmmWriter(snapshot).lagrangian();
}

} // namespace admm
