#pragma once

#include "core/figure/passage.h"
#include "core/typed/split.h"

namespace admm::typed {

/// f, g, A, B and b of that splitting, with the variables that it added and why.
Page storyOf(const Program& program, const Split& split);

/// The remark in a story that tells the model's names from the lab's symbols. Markup, which shows nothing in
/// a notation that needs none. `isExchanged` is the field of that name.
std::string namesRemarkOf(const Page& story, bool isExchanged);

/// Markup: what one iteration of ADMM has to do.
std::string costOfIteration(const Split& split);

} // namespace admm::typed
