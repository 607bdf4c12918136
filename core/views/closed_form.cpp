#include "core/views/closed_form.h"

#include "core/formula/writer.h"

namespace admm {

ClosedForm proxFormOf(const ConvexFunction& h, const std::string& letter, const std::string& point,
                      const std::string& weight) {
    using namespace formula;
    const Expr terms({Op::sum, {Expr({Op::glyphs, {}, point})}});
    const ProxForm form = h.proxForm({scalar(letter), scalar(weight), terms});
    return {h.proxName(), toMath(form.value), form.meaning};
}

} // namespace admm
