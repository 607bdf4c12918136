#pragma once

#include <limits>

namespace admm {

/// What a Record holds where there is nothing to say, such as a bound without a guarantee.
constexpr double absent = std::numeric_limits<double>::quiet_NaN();

/// The numbers of one iteration. core/theory/columns.h describes each.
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
    double hpeLeft = absent;      ///< the sides of the HPE inequality
    double hpeRight = absent;
    double paperLeft = absent; ///< the same with the paper's σ
    double paperRight = absent;
    double decreaseLeft = absent; ///< the sides of Lemma A.2
    double decreaseRight = absent;
    double sharePointwise = absent; ///< what is measured, over its bound
    double shareErgodic = absent;
    double shareEps = absent;

    double resStep = absent;
    double boundSharp = absent;
    double gap = absent; ///< objective − optimum
    double boundGap = absent;
    double distance = absent;
    double work = absent;
    double boundLinear = absent;
    double levelH = absent; ///< the schedules' v_k
    double levelR = absent;
    double levelS = absent;
};

using Quantity = double Record::*;

/// How much of each Record is filled.
enum class Detail {
    pointwise, ///< enough to tell how a run ends, unless its stop rule is the ergodic one
    full,      ///< every column of a trace file
    proof,     ///< the distance to z* too, which Lemma A.2 is about
};

} // namespace admm
