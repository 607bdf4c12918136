#pragma once

#include "core/form/blocks.h"
#include "core/form/inclusion.h"

#include <variant>

namespace admm {

/// In the order of the alternatives of Form.
enum class FormKind { twoBlocks, manyBlocks, inclusion };

/// The key under which a scenario chooses a method for that form.
inline std::string methodKeyOf(FormKind kind) {
    return kind == FormKind::twoBlocks ? "method" : kind == FormKind::manyBlocks ? "order" : "step";
}

/// What a method works on. Each method takes one kind.
class Form {
public:
    Form(Problem problem = {}) : given_(std::move(problem)) {}
    Form(std::shared_ptr<const Blocks> blocks)
        : given_(ManyBlocks{blocks->asOneBlock(), std::move(blocks)}) {}
    /// An Iterate then holds z_k as x, and z̃_k as y.
    Form(std::shared_ptr<const Inclusion> inclusion) : given_(std::move(inclusion)) {}

    FormKind kind() const { return static_cast<FormKind>(given_.index()); }

    /// Many blocks are all in its x, and y is empty. That of an inclusion is empty altogether.
    const Problem& problem() const {
        static const Problem none;
        const auto* many = std::get_if<ManyBlocks>(&given_);
        const auto* two = std::get_if<Problem>(&given_);
        return two ? *two : many ? many->whole : none;
    }

    /// The numbers that a step reads beyond those of `problem`.
    Index otherEntries() const { return kind() == FormKind::inclusion ? inclusion().F.size() : 0; }

    /// These two are for their own kind only.
    const Blocks& blocks() const { return *std::get<ManyBlocks>(given_).blocks; }
    const Inclusion& inclusion() const { return *std::get<std::shared_ptr<const Inclusion>>(given_); }

private:
    struct ManyBlocks {
        Problem whole;
        std::shared_ptr<const Blocks> blocks;
    };

    std::variant<Problem, ManyBlocks, std::shared_ptr<const Inclusion>> given_;
};

} // namespace admm
