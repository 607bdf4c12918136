#include "core/typed/sizes.h"

#include "core/base/text.h"
#include "core/typed/calls.h"
#include "core/typed/intercepts.h"
#include "core/typed/products.h"
#include "core/typed/vocabulary.h"

namespace admm::typed {
namespace {

constexpr Index unknown = 0;
/// What a keystroke may take: the entries of the constants, and the numbers that are made from them.
constexpr double quickEntries = 10'000;
constexpr double quickNumbers = 500'000;

class SizeFinder {
public:
    SizeFinder(const Names& names, Evaluator& evaluator, Context& context)
        : names_(names), evaluator_(evaluator), context_(context) {}

    std::map<std::string, Index> run() {
        findAll();
        const std::vector<std::string> intercepts =
            interceptsOf(names_, certain_, [this](const Node& node) { return sizeOf(node); });
        if (!intercepts.empty()) {
            sizes_.clear();
            for (const std::string& key : intercepts)
                sizes_[key] = 1;
            findAll();
        }
        refuseUnclearEntries();
        for (const auto& [key, variable] : names_.variables) {
            const Index size = sizes_.at(key);
            const bool isDeclared =
                std::ranges::any_of(names_.syntax.declarations, [&key = key](const Naming& line) {
                    return keyOf(line.name->text) == key;
                });
            if (key == "pi" && !isDeclared && (size == 1 || variable.uses == 1))
                evaluator_.fail(
                    variable.first,
                    "this has two readings; write np.pi for the number, or add the line \"variable pi\"");
            if (size > 1 && !certain_.contains(key) && !sizedByPlaces_.contains(key) && variable.uses == 1)
                context_.tell(
                    {inQuotes(variable.name) + " has " + std::to_string(size) +
                     " entries, like the vector that it meets. For one number, add the line \"variable " +
                     variable.name + "\"."});
        }
        return sizes_;
    }

private:
    using Kind = Node::Kind;

    void findAll() {
        followsSums_ = false;
        entryAsVector_ = nullptr;
        for (const Naming& declaration : names_.syntax.declarations)
            sizes_[keyOf(declaration.name->text)] =
                declaration.value ? countAt(*declaration.value, "a size") : 1;
        settle();
        expect(*names_.syntax.objective, 1);
        for (const Constraint& constraint : names_.syntax.constraints)
            if (std::ranges::any_of(constraint.sides,
                                    [](const Tree& side) { return runsOverEntries(*side); }))
                expectNumbersBesideEntries(constraint.sides);
        settle();
        certain_.clear();
        for (const auto& [key, size] : sizes_)
            certain_.insert(key);
        followsSums_ = true;
        settle();
        sizedByPlaces_.clear();
        for (const auto& [key, size] : lastEntries_)
            if (sizes_.emplace(key, size).second)
                sizedByPlaces_.insert(key);
        settle();
        for (const auto& [key, variable] : names_.variables)
            sizes_.try_emplace(key, 1);
        found_.clear();
    }

    /// Such as the t of "x_i <= t for all i".
    void expectNumbersBesideEntries(const std::vector<Tree>& parts) {
        for (const Tree& part : parts) {
            if (runsOverEntries(*part))
                expectNumbersBesideEntries(part->parts);
            else
                expect(*part, 1);
        }
    }

    /// Only a vector makes x2 or x(n - 1) an entry for sure. Else they may be a name, a square or a product.
    void refuseUnclearEntries() {
        if (const Node* entry = entryAsVector_) {
            const std::string word = names_.syntax.excerpt(entry->span);
            evaluator_.fail(entry->span,
                            inQuotes(word) + " may be an entry of " + (*entry)[0].text +
                                ", but stands where a vector would. For the entry, write " +
                                (*entry)[0].text + "(" + mathOf((*entry)[1]) +
                                "). For a vector of its own, give it a value or a line such as \"variable " +
                                word + "(3)\"");
        }
        std::map<std::string, std::vector<const Node*>> indices;
        for (const Tree& expression : names_.syntax.expressions())
            forEachNode(*expression, [&](const Node& node) {
                if (node.kind == Kind::index && names_.variableAt(node[0]))
                    indices[keyOf(node[0].text)].push_back(&node);
            });
        for (const auto& [key, nodes] : indices) {
            const Index size = sizes_.at(key);
            std::set<Index> named;
            for (const Node* node : nodes)
                if (node->parts.size() == 2 && (*node)[1].kind == Kind::number)
                    named.insert(Index(std::min((*node)[1].number, 1e9)));
            const bool isGuessed = sizedByPlaces_.contains(key) && std::ssize(named) < size;
            const bool standsAlone = names_.variables.at(key).uses > std::ssize(nodes);
            for (const Node* node : nodes)
                refuseUnclearEntry(*node, size, isGuessed, standsAlone);
        }
    }

    void refuseUnclearEntry(const Node& index, Index size, bool isGuessed, bool standsAlone) const {
        const std::string& name = index[0].text;
        const std::string text = names_.syntax.excerpt(index.span);
        const bool isMarked = text.back() < '0' || text.back() > '9' || text.find('_') != std::string::npos;
        const std::string opening = inQuotes(text) + " may be an entry of " + name + ", but nothing gives " +
                                    name + " that size. For an entry, add a line such as \"variable " + name +
                                    "(3)\". ";
        if (index.spelling == Node::Spelling::subscript && (size == 1 || (isGuessed && !isMarked)))
            evaluator_.fail(index.span,
                            opening + (text == name + "2" ? "For a square, write " + name + "^2. " : "") +
                                "For a variable of its own, add \"variable " + text + "\"");
        if (index.spelling == Node::Spelling::computed && (size == 1 || (isGuessed && standsAlone)))
            evaluator_.fail(index.span, opening + "For a product, write " + name + "*(" +
                                            names_.syntax.excerpt(index[1].span) + ")");
    }

    Index countAt(const Node& node, const std::string& role) {
        try {
            return wholeNumberOf(evaluator_.valueOf(node), role, 1, most::entries);
        } catch (const Refusal& refusal) {
            evaluator_.fail(node.span, refusal.cause);
        }
    }

    bool isConstant(const Node& node) {
        if (const auto found = isConstant_.find(&node); found != isConstant_.end())
            return found->second;
        return isConstant_[&node] =
                   !names_.variableAt(node) &&
                   std::ranges::all_of(node.parts, [this](const Tree& part) { return isConstant(*part); });
    }

    void settle() {
        for (std::size_t known = sizes_.size() + 1; known != sizes_.size();) {
            known = sizes_.size();
            found_.clear();
            sizeOf(*names_.syntax.objective);
            for (const Constraint& constraint : names_.syntax.constraints)
                sizeOfAlike(constraint.sides);
        }
    }

    Index sizeOfAlike(const std::vector<Tree>& parts) {
        Index greatest = 1;
        bool allKnown = true;
        for (const Tree& part : parts) {
            const Index size = sizeOf(*part);
            greatest = std::max(greatest, size);
            allKnown = allKnown && size != unknown;
        }
        if (greatest > 1 && followsSums_)
            for (const Tree& part : parts)
                expect(*part, greatest);
        return greatest > 1 || allKnown ? greatest : unknown;
    }

    /// Each pass takes it once for each node, and tells the parts what their neighbours show.
    Index sizeOf(const Node& node) {
        if (const auto known = found_.find(&node); known != found_.end())
            return known->second;
        return found_[&node] = findSize(node);
    }

    Index findSize(const Node& node) {
        if (node.kind == Kind::text)
            return 1;
        if (isConstant(node))
            return evaluator_.valueOf(node).size();
        if (node.kind == Kind::name)
            return sizes_.contains(keyOf(node.text)) ? sizes_.at(keyOf(node.text)) : unknown;
        if (const std::vector<Tree> alike = alikeParts(node); !alike.empty())
            return sizeOfAlike(alike);
        if (node.kind == Kind::product || (node.kind == Kind::call && node.text == "dot"))
            return sizeOfProduct(node);
        if (node.kind == Kind::index)
            return sizeOfEntries(node);
        Index total = 0;
        bool allKnown = true;
        for (const Tree& part : node.parts) {
            total += sizeOf(*part);
            allKnown = allKnown && sizeOf(*part) != unknown;
        }
        if (isReduction(node) && sizeOf(node[0]) == 1)
            expectVectorIn(node[0]);
        if (node.kind != Kind::call)
            return allKnown ? total : unknown;
        if (node.text == "quad_form" && isConstant(node[1]) && evaluator_.valueOf(node[1]).isMatrix())
            expect(node[0], evaluator_.valueOf(node[1]).rows());
        const std::optional<Sequence> sequence = sequenceIn(node);
        const Index size = sequence ? sizeOf(*sequence->argument) : 1;
        return sequence && size != unknown ? std::max(unknown, size + sequence->growth) : size;
    }

    void expectVectorIn(const Node& node) {
        if (node.spelling == Node::Spelling::subscript)
            entryAsVector_ = &node;
        for (const Tree& part : alikeParts(node))
            expectVectorIn(*part);
    }

    Index sizeOfEntries(const Node& index) {
        const Index whole = sizeOf(index[0]);
        const bool countsFromEnd =
            std::any_of(index.parts.begin() + 1, index.parts.end(), [](const Tree& place) {
                return findNode(*place, [](const Node& node) { return node.kind == Kind::end; }) != nullptr;
            });
        if (countsFromEnd && whole == unknown)
            return index.parts.size() == 2 ? 1 : unknown;
        const auto [first, last] = evaluator_.placesOf(index, countsFromEnd ? whole : most::entries);
        if (names_.variableAt(index[0])) {
            Index& needed = lastEntries_[keyOf(index[0].text)];
            needed = std::max(needed, last);
        }
        return last - first + 1;
    }

    /// The argument of a map along a vector, and the entries that the map adds to it.
    struct Sequence {
        const Node* argument = nullptr;
        Index growth = 0;
    };

    std::optional<Sequence> sequenceIn(const Node& node) {
        if (node.kind != Kind::call)
            return std::nullopt;
        if (node.text == "diff")
            return Sequence{&node[0], node.parts.size() > 1 ? -countAt(node[1], "the order of diff") : -1};
        if (node.text == "cumsum")
            return Sequence{&node[0]};
        if (!isConvolution(node.text) || isConstant(node[0]) == isConstant(node[1]))
            return std::nullopt;
        const std::size_t kernel = isConstant(node[0]) ? 0 : 1;
        return Sequence{&node[1 - kernel], sizeOf(node[kernel]) - 1};
    }

    Index sizeOfProduct(const Node& node) {
        const bool isInner = node.text != "*";
        const Index left = sizeOf(node[0]);
        const Index right = sizeOf(node[1]);
        if (!isConstant(node[0]) && !isConstant(node[1])) {
            expect(node[0], right);
            expect(node[1], left);
            return 1;
        }
        const bool isOnLeft = isConstant(node[0]);
        const Operand factor = evaluator_.valueOf(node[isOnLeft ? 0 : 1]);
        const Node& other = node[isOnLeft ? 1 : 0];
        if (factor.size() == 1)
            return sizeOf(other);
        if (factor.isMatrix()) {
            expect(other, isOnLeft ? factor.columns() : factor.rows());
            return isOnLeft ? factor.rows() : factor.columns();
        }
        if (isInner || (isOnLeft ? factor.rows() == 1 : other.kind == Kind::transpose))
            expect(other, factor.size());
        return sizeOf(other) == unknown ? unknown : sizeOf(other) == 1 ? factor.size() : 1;
    }

    bool hasProductOfSize(const Node& sum, Index size) {
        const auto isProduct = [](const Node& node) { return node.kind == Kind::product; };
        return sum.kind == Kind::sum && std::ranges::any_of(sum.parts, [&](const Tree& term) {
                   return !isConstant(*term) && findNode(*term, isProduct) && sizeOf(*term) == size;
               });
    }

    /// Gives that size to the variables that decide the node's size and have none yet.
    void expect(const Node& node, Index size) {
        if (node.spelling == Node::Spelling::subscript && size > 1)
            entryAsVector_ = &node;
        if (size == unknown || isConstant(node))
            return;
        if (node.kind == Kind::name)
            sizes_.try_emplace(keyOf(node.text), size);
        // The y of y'*(X*w + b) says no more about b than X*w does.
        if (!followsSums_ && size > 1 && hasProductOfSize(node, size))
            return;
        for (const Tree& part : alikeParts(node))
            expect(*part, size);
        if (const std::optional<Sequence> sequence = sequenceIn(node))
            expect(*sequence->argument, std::max(unknown, size - sequence->growth));
        if (node.kind != Kind::product || node.text == ".*" || isConstant(node[0]) == isConstant(node[1]))
            return;
        const Operand factor = evaluator_.valueOf(node[isConstant(node[0]) ? 0 : 1]);
        if (!factor.isMatrix())
            expect(node[isConstant(node[0]) ? 1 : 0], factor.size() == 1 ? size
                                                      : size == 1        ? factor.size()
                                                                         : 1);
    }

    const Names& names_;
    Evaluator& evaluator_;
    Context& context_;
    std::map<std::string, Index> sizes_;
    std::map<std::string, Index> lastEntries_;
    std::set<std::string> certain_;       ///< sized without a vector that they are added to or compared with
    std::set<std::string> sizedByPlaces_; ///< only by the last entry that is named
    std::map<const Node*, bool> isConstant_;
    std::map<const Node*, Index> found_;
    const Node* entryAsVector_ = nullptr; ///< an x1 that stands where a vector would
    bool followsSums_ = false;
};

} // namespace

std::map<std::string, Index> sizesOfVariables(const Names& names, Evaluator& evaluator, Context& context) {
    return SizeFinder(names, evaluator, context).run();
}

bool isSizedAtOnce(const Names& names) {
    return names.constantEntries <= quickEntries;
}

std::vector<std::pair<std::string, std::ptrdiff_t>> sizesOf(const std::vector<Variable>& variables) {
    std::vector<std::pair<std::string, std::ptrdiff_t>> sizes;
    sizes.reserve(variables.size());
    for (const Variable& variable : variables)
        sizes.emplace_back(variable.name, variable.size);
    return sizes;
}

Names resolve(const std::string& text, const Value& data) {
    Names names = namesOf(text, data);
    if (names.lack || !isSizedAtOnce(names))
        return names;
    try {
        Context quiet;
        Evaluator evaluator(names, data, quiet, quickNumbers);
        evaluator.declare(sizesOfVariables(names, evaluator, quiet));
        names.syntax.sizes = sizesOf(evaluator.variables());
    } catch (const InputError&) {
        // Building the model reports it.
    }
    return names;
}

} // namespace admm::typed
