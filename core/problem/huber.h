#pragma once

#include "core/problem/atom.h"

namespace admm {

/// weight · the sum of ½u_i² where |u_i| ≤ threshold, continued by straight lines beyond.
class Huber final : public EntryAtom {
public:
    explicit Huber(double threshold, double weight = 1);

    double entryValue(double u) const override;
    Local entryLocal(double u) const override;
    double entryProx(double step, double v) const override { return minimizer(step * weight_, v, 1); }
    double value(const Vector& u) const override;
    void prox(const Vector& v, const Vector& w, Vector& u) const override;
    Curvature curvature() const override { return {0, weight_}; }

    std::string math(const std::string& argument, bool isSingle) const override;
    std::string proxName() const override { return "a scaling of small entries and a shift of large ones"; }

private:
    /// Of one entry with this weight, plus ½wu² − vu.
    double minimizer(double weight, double v, double w) const;

    double threshold_;
    double weight_;
};

} // namespace admm
