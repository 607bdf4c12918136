#include "core/typed/intercepts.h"

#include "core/base/text.h"
#include "core/typed/vocabulary.h"

#include <algorithm>

namespace admm::typed {
namespace {

class InterceptFinder {
public:
    InterceptFinder(const Names& names, const std::set<std::string>& certain, const NodeSize& sizeOf)
        : names_(names), certain_(certain), sizeOf_(sizeOf) {}

    std::vector<std::string> run() {
        survey({names_.syntax.objective}, Place::argument);
        for (const Constraint& chain : names_.syntax.constraints)
            survey(chain.sides, std::ranges::count(chain.relations, Relation::equal) > 0 ? Place::equality
                                                                                         : Place::inequality);
        std::vector<std::string> keys;
        for (const auto& [key, signs] : signs_)
            if (isIntercept(names_.variables.at(key), signs))
                keys.push_back(key);
        return keys;
    }

private:
    enum class Place { argument, equality, inequality };

    /// What the places of one variable say about it.
    struct Signs {
        bool isVector = false;       ///< as in norm(e), x - a or r = A*x - b
        bool isBounded = false;      ///< as in b >= 0
        bool besideProduct = false;  ///< as in X*w + b
        bool besideVariable = false; ///< as in x - y
        bool besideItsLike = false;  ///< beside another that occurs only there
        bool besideConstant = false; ///< as in X*w + b - y
        bool isTarget = false;       ///< as in norm(A*x - y)
        bool closesEquation = false; ///< as a vector, it would take up whatever is left of an equality
    };

    bool isIntercept(const Names::Free& variable, const Signs& signs) const {
        // Bounds suit the y of A*x - y, but also the b of X*w + b. Only the name tells them apart.
        const bool isTarget = signs.isTarget && variable.name[0] != 'b' && variable.name != "intercept";
        const bool isShared = variable.uses > 1 && (signs.besideVariable ||
                                                    (signs.isBounded && (signs.closesEquation || isTarget)));
        // As a vector, the m of sum(|y - m|) just copies y. Only a vector's usual name may mean that.
        const bool copiesData = variable.uses == 1 && signs.besideConstant && !signs.besideProduct &&
                                !signs.besideVariable &&
                                std::string_view("uvwxyz").find(variable.name[0]) == std::string_view::npos;
        if (!copiesData && (signs.isVector || isShared || !(signs.besideProduct || signs.besideVariable)))
            return false;
        if (copiesData || signs.isBounded || signs.closesEquation || signs.besideItsLike)
            throw ModelError(names_.syntax.text, variable.first,
                             inQuotes(variable.name) +
                                 " may be one number or a vector. Add the line \"variable " + variable.name +
                                 "\" for a number, or \"variable " + variable.name + "(" +
                                 std::to_string(sizes_.at(keyOf(variable.name))) + ")\"");
        return true;
    }

    /// The terms that are combined entry by entry.
    void gather(const Tree& tree, std::vector<Tree>& terms) const {
        if (!names_.firstVariable(*tree))
            return terms.push_back(tree);
        const bool scales =
            tree->kind == Node::Kind::product && std::ranges::any_of(tree->parts, [&](const Tree& factor) {
                return !names_.firstVariable(*factor) && sizeOf_(*factor) == 1;
            });
        const std::vector<Tree> parts = scales ? tree->parts : alikeParts(*tree);
        if (parts.empty())
            terms.push_back(tree);
        for (const Tree& part : parts)
            gather(part, terms);
    }

    bool isFollower(const Node& term) const {
        return names_.variableAt(term) && !certain_.contains(keyOf(term.text)) && sizeOf_(term) > 1;
    }

    void survey(const std::vector<Tree>& wholes, Place place) {
        std::vector<Tree> terms;
        for (const Tree& whole : wholes)
            gather(whole, terms);
        for (const Tree& term : terms) {
            if (isFollower(*term))
                note(*term, terms, wholes, place);
            for (const Tree& part : term->parts)
                if (names_.firstVariable(*part))
                    survey({part}, Place::argument);
        }
    }

    void note(const Node& name, const std::vector<Tree>& terms, const std::vector<Tree>& wholes,
              Place place) {
        const std::string key = keyOf(name.text);
        Signs& signs = signs_[key];
        sizes_[key] = sizeOf_(name);
        bool hasConstant = false;
        bool hasProduct = false;
        bool hasVariable = false;
        bool hasFollower = false;
        for (const Tree& other : terms) {
            const Names::Free* variable = names_.variableAt(*other);
            if (sizeOf_(*other) < 2 || (variable && keyOf(other->text) == key))
                continue;
            (variable ? hasVariable : names_.firstVariable(*other) ? hasProduct : hasConstant) = true;
            hasFollower = hasFollower || isFollower(*other);
            signs.besideItsLike = signs.besideItsLike ||
                                  (isFollower(*other) && variable->uses == 1 && place != Place::equality);
        }
        const bool isAlone = !hasProduct && !hasVariable;
        const bool isSide =
            std::ranges::any_of(wholes, [&](const Tree& whole) { return whole.get() == &name; });
        const bool isBound = isAlone && place == Place::inequality && !hasConstant;
        signs.isVector =
            signs.isVector || name.spelling == Node::Spelling::eachEntry || (isAlone ? !isBound : isSide);
        signs.isBounded = signs.isBounded || isBound;
        signs.besideConstant = signs.besideConstant || hasConstant;
        signs.isTarget = signs.isTarget || (place == Place::argument && hasProduct && !hasConstant);
        signs.besideProduct = signs.besideProduct || hasProduct;
        signs.besideVariable = signs.besideVariable || (hasVariable && !hasProduct);
        signs.closesEquation =
            signs.closesEquation || (place == Place::equality && !(hasProduct && hasFollower));
    }

    const Names& names_;
    const std::set<std::string>& certain_;
    const NodeSize& sizeOf_;
    std::map<std::string, Signs> signs_;
    std::map<std::string, std::ptrdiff_t> sizes_;
};

} // namespace

std::vector<std::string> interceptsOf(const Names& names, const std::set<std::string>& certain,
                                      const NodeSize& sizeOf) {
    return InterceptFinder(names, certain, sizeOf).run();
}

} // namespace admm::typed
