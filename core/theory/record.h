#pragma once

#include <array>
#include <limits>
#include <string_view>

namespace admm {

/// What a Record holds where there is nothing to say, such as a bound without a guarantee.
constexpr double absent = std::numeric_limits<double>::quiet_NaN();

/// The numbers of one iteration. docs/theory.md defines each.
struct Record {
    int k = 0;
    double objective = absent;
    double primal = absent;
    double dual = absent;

    double resX = absent;
    double resY = absent;
    double resGamma = absent;
    double resBest = absent;
    double boundPointwise = absent;

    double ergX = absent;
    double ergY = absent;
    double ergGamma = absent;
    double ergLargest = absent;
    double boundErgodic = absent;
    double epsX = absent;
    double epsY = absent;
    double epsSum = absent;
    double boundEps = absent;

    double c = absent;
    double CS = absent;
    double CP = absent;
    double sigma = absent;
    double hpeSlack = absent;

    double objectiveGap = absent; ///< |objective − optimum|
    double levelH = absent;       ///< the schedules' v_k
    double levelR = absent;
    double levelS = absent;
    double hpeLeft = absent; ///< the sides of the HPE inequality
    double hpeRight = absent;
    double paperLeft = absent; ///< the same with the paper's σ
    double paperRight = absent;
    double decreaseLeft = absent; ///< the sides of Lemma A.2
    double decreaseRight = absent;
    double sharePointwise = absent; ///< what is measured, over its bound
    double shareErgodic = absent;
    double shareEps = absent;
};

using Quantity = double Record::*;

/// Every number of a Record, in its order.
constexpr std::array<Quantity, 35> quantities{&Record::objective,
                                              &Record::primal,
                                              &Record::dual,
                                              &Record::resX,
                                              &Record::resY,
                                              &Record::resGamma,
                                              &Record::resBest,
                                              &Record::boundPointwise,
                                              &Record::ergX,
                                              &Record::ergY,
                                              &Record::ergGamma,
                                              &Record::ergLargest,
                                              &Record::boundErgodic,
                                              &Record::epsX,
                                              &Record::epsY,
                                              &Record::epsSum,
                                              &Record::boundEps,
                                              &Record::c,
                                              &Record::CS,
                                              &Record::CP,
                                              &Record::sigma,
                                              &Record::hpeSlack,
                                              &Record::objectiveGap,
                                              &Record::levelH,
                                              &Record::levelR,
                                              &Record::levelS,
                                              &Record::hpeLeft,
                                              &Record::hpeRight,
                                              &Record::paperLeft,
                                              &Record::paperRight,
                                              &Record::decreaseLeft,
                                              &Record::decreaseRight,
                                              &Record::sharePointwise,
                                              &Record::shareErgodic,
                                              &Record::shareEps};
static_assert(sizeof(Record) == (quantities.size() + 1) * sizeof(double));

struct TraceColumn {
    std::string_view name;
    Quantity quantity;
};

/// The columns of a trace file after `k`. Their names and order are a contract.
constexpr std::array<TraceColumn, 20> traceColumns{{
    {"objective", &Record::objective},
    {"primal", &Record::primal},
    {"dual", &Record::dual},
    {"res_x", &Record::resX},
    {"res_y", &Record::resY},
    {"res_gamma", &Record::resGamma},
    {"res_best", &Record::resBest},
    {"bound_pointwise", &Record::boundPointwise},
    {"erg_x", &Record::ergX},
    {"erg_y", &Record::ergY},
    {"erg_gamma", &Record::ergGamma},
    {"bound_ergodic", &Record::boundErgodic},
    {"eps_x", &Record::epsX},
    {"eps_y", &Record::epsY},
    {"bound_eps", &Record::boundEps},
    {"c", &Record::c},
    {"C_S", &Record::CS},
    {"C_P", &Record::CP},
    {"sigma", &Record::sigma},
    {"hpe_slack", &Record::hpeSlack},
}};

} // namespace admm
