#include "core/problem/prox_form.h"

#include "core/formula/writer.h"

namespace admm {

ProxForm projectionForm(const ProxSymbols& of) {
    return {formula::symbol("Π")(of.point), "$Π$ gives the nearest point of the set on which $" +
                                                formula::toMath(of.function) + "$ is finite."};
}

} // namespace admm
