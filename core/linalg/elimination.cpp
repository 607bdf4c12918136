#include "core/linalg/elimination.h"

#include <Eigen/OrderingMethods>

#include <algorithm>
#include <numeric>
#include <utility>

namespace admm {
namespace {

/// From this share of its entries on, a triangle is quicker dense than sparse.
constexpr double denseShare = 0.35;

enum Role : char { leaf, inner, hub };

/// In the order of their roles, the pivots fill nothing but the corner of the hubs. A leaf has one neighbour,
/// and of any other two neighbours, the one with more of them is a hub.
std::vector<Role> rolesOf(const SparseMatrix& upper) {
    const auto forEachEdge = [&](const auto& visit) {
        for (int j = 0; j < upper.cols(); ++j)
            for (int p = upper.outerIndexPtr()[j]; p < upper.outerIndexPtr()[j + 1]; ++p)
                if (const int i = upper.innerIndexPtr()[p]; i != j)
                    visit(i, j);
    };
    std::vector<int> degree(upper.rows());
    forEachEdge([&](int i, int j) {
        ++degree[i];
        ++degree[j];
    });
    std::vector<Role> roles(upper.rows());
    std::ranges::transform(degree, roles.begin(), [](int count) { return count > 1 ? inner : leaf; });
    forEachEdge([&](int i, int j) {
        if (roles[i] == inner && roles[j] == inner)
            roles[degree[i] > degree[j] ? i : j] = hub;
    });
    return roles;
}

std::vector<int> inOrderOf(const std::vector<Role>& roles) {
    std::vector<int> order;
    order.reserve(roles.size());
    for (const Role role : {leaf, inner, hub})
        for (int j = 0; j < std::ssize(roles); ++j)
            if (roles[j] == role)
                order.push_back(j);
    return order;
}

std::vector<int> fillReducingOrder(const SparseMatrix& upper, Ordering ordering) {
    std::vector<int> order(upper.rows());
    std::iota(order.begin(), order.end(), 0);
    // After a diagonal block, the natural order fills at most the corner of the other rows.
    Index corner = upper.rows();
    for (Index j = 0; j < upper.rows() && upper.col(j).nonZeros() == 1; ++j)
        --corner;
    if (corner * corner <= 2 * upper.nonZeros())
        return order;
    // Minimum degree is slowest just where there are hubs.
    if (ordering == Ordering::hubsLast) {
        const std::vector<Role> roles = rolesOf(upper);
        if (const Index hubs = std::ranges::count(roles, hub); hubs * hubs <= upper.nonZeros())
            return inOrderOf(roles);
    }
    Eigen::AMDOrdering<int>::PermutationType permutation;
    Eigen::AMDOrdering<int>()(upper.selfadjointView<Eigen::Upper>(), permutation);
    std::copy_n(permutation.indices().data(), order.size(), order.begin());
    return order;
}

/// Calls `visit(k, j)` for each entry of L below the diagonal with j < `head`, row by row.
template <class Visit>
void forEachFill(const Elimination& plan, const std::vector<int>& parent, int head, const Visit& visit) {
    std::vector<int> seenIn(parent.size(), -1);
    for (int k = 0; k < static_cast<int>(parent.size()); ++k) {
        seenIn[k] = k;
        for (int p = plan.upperBegins[k]; p < plan.upperBegins[k + 1]; ++p) {
            for (int j = plan.upperRows[p]; j < head && seenIn[j] != k; j = parent[j]) {
                seenIn[j] = k;
                visit(k, j);
            }
        }
    }
}

} // namespace

Elimination::Elimination(const SparseMatrix& upper, Ordering ordering)
    : order(fillReducingOrder(upper, ordering)) {
    permute(upper);
    sortByHeight(parents());
    permute(upper);
    fillPattern(parents());
}

void Elimination::permute(const SparseMatrix& upper) {
    const auto n = static_cast<int>(order.size());
    std::vector<int> place(n);
    for (int k = 0; k < n; ++k)
        place[order[k]] = k;
    const auto forEachEntry = [&](const auto& visit) {
        for (int j = 0; j < n; ++j)
            for (int p = upper.outerIndexPtr()[j]; p < upper.outerIndexPtr()[j + 1]; ++p)
                visit(std::minmax(place[upper.innerIndexPtr()[p]], place[j]), p);
    };
    upperBegins.assign(n + 1, 0);
    forEachEntry([&](auto entry, int) { ++upperBegins[entry.second + 1]; });
    std::partial_sum(upperBegins.begin(), upperBegins.end(), upperBegins.begin());
    upperRows.resize(upper.nonZeros());
    upperPlaces.resize(upper.nonZeros());
    std::vector<int> next = upperBegins;
    forEachEntry([&](auto entry, int p) {
        upperRows[next[entry.second]] = entry.first;
        upperPlaces[next[entry.second]++] = p;
    });
}

std::vector<int> Elimination::parents() const {
    const auto n = static_cast<int>(order.size());
    std::vector<int> parent(n, n);
    std::vector<int> ancestor(n, n);
    for (int k = 0; k < n; ++k)
        for (int p = upperBegins[k]; p < upperBegins[k + 1]; ++p)
            for (int j = upperRows[p]; j < k; j = std::exchange(ancestor[j], k))
                if (ancestor[j] == n)
                    parent[j] = k;
    return parent;
}

// Any order that keeps each pivot before its parent has the same fill.
void Elimination::sortByHeight(const std::vector<int>& parent) {
    const auto n = static_cast<int>(order.size());
    std::vector<int> height(n + 1);
    for (int j = 0; j < n; ++j)
        height[parent[j]] = std::max(height[parent[j]], height[j] + 1);
    levels.assign(height[n] + 1, 0);
    for (int j = 0; j < n; ++j)
        ++levels[height[j] + 1];
    std::partial_sum(levels.begin(), levels.end(), levels.begin());
    std::vector<int> next = levels;
    std::vector<int> sorted(n);
    for (int j = 0; j < n; ++j)
        sorted[next[height[j]]++] = order[j];
    order = std::move(sorted);
}

void Elimination::fillPattern(const std::vector<int>& parent) {
    const auto n = static_cast<int>(order.size());
    std::vector<int> counts(n);
    forEachFill(*this, parent, n, [&](int, int j) { ++counts[j]; });
    head = n;
    double gain = 0;
    double bestGain = 0;
    for (int j = n - 1; j >= 0; --j) {
        gain += counts[j] - denseShare * (n - 1 - j);
        if (gain > bestGain && n - j >= 8) {
            bestGain = gain;
            head = j;
        }
    }
    std::erase_if(levels, [&](int begin) { return begin >= head; });
    levels.push_back(head);

    if (std::accumulate(counts.begin(), counts.begin() + head, 0.0) > std::numeric_limits<int>::max())
        throw std::bad_alloc();
    columnBegins.assign(head + 1, 0);
    std::partial_sum(counts.begin(), counts.begin() + head, columnBegins.begin() + 1);
    rows.resize(columnBegins.back());
    rowBegins.assign(n + 1, 0);
    std::vector<int> next = columnBegins;
    forEachFill(*this, parent, head, [&](int k, int j) {
        rows[next[j]++] = k;
        ++rowBegins[k + 1];
    });
    std::partial_sum(rowBegins.begin(), rowBegins.end(), rowBegins.begin());
    columns.resize(rows.size());
    next = rowBegins;
    for (int j = 0; j < head; ++j)
        for (int p = columnBegins[j]; p < columnBegins[j + 1]; ++p)
            columns[next[rows[p]]++] = j;
}

} // namespace admm
