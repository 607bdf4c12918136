#include "core/linalg/packed_rows.h"

#include <algorithm>
#include <numeric>

namespace admm {

void PackedRows::addRows(const int* begins, const int* columns, int first, int last) {
    struct Piece {
        int row;
        int begin;
        int length;
    };
    // A long row is cut, so that a few of them still fill the lanes.
    constexpr int longestEver = 32;
    const int longest = std::clamp((begins[last] - begins[first] + lanes - 1) / lanes, 1, longestEver);
    const auto forEachPiece = [&](const auto& visit) {
        for (int row = first; row < last; ++row)
            for (int p = begins[row]; p < begins[row + 1]; p += longest)
                visit(Piece{row, p, std::min(longest, begins[row + 1] - p)});
    };
    std::array<int, longestEver + 1> next{};
    forEachPiece([&](Piece piece) { ++next[longestEver - piece.length + 1]; });
    std::partial_sum(next.begin(), next.end(), next.begin());
    std::vector<Piece> pieces(next.back());
    forEachPiece([&](Piece piece) { pieces[next[longestEver - piece.length]++] = piece; });

    std::size_t place = columns_.size();
    std::size_t size = place;
    for (std::size_t i = 0; i < pieces.size(); i += lanes)
        size += std::size_t{lanes} * pieces[i].length;
    columns_.resize(size);
    entries_.resize(size);
    for (std::size_t i = 0; i < pieces.size(); i += lanes) {
        Slice slice{pieces[i].length};
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            const Piece piece =
                i + lane < pieces.size() ? pieces[i + lane] : Piece{pieces[i].row, pieces[i].begin, 0};
            slice.rows[lane] = piece.row;
            for (int t = 0; t < slice.length; ++t) {
                entries_[place + lanes * t + lane] = t < piece.length ? piece.begin + t : -1;
                columns_[place + lanes * t + lane] = columns[piece.begin + (t < piece.length ? t : 0)];
            }
        }
        slices_.push_back(slice);
        place += std::size_t{lanes} * slice.length;
    }
}

void PackedRows::setRows(const int* begins, const int* columns, int count) {
    constexpr int shortest = 32;
    const auto isSingle = [&](int row) { return begins[row + 1] - begins[row] == 1; };
    int first = 0;
    for (int row = 0, end = 1; row < count; row = end++) {
        while (end < count && isSingle(row) && isSingle(end) &&
               columns[begins[end]] == columns[begins[row]] + end - row)
            ++end;
        if (end - row < shortest)
            continue;
        addRows(begins, columns, std::exchange(first, end), row);
        diagonals_.push_back({row, columns[begins[row]], begins[row], Vector(end - row)});
    }
    addRows(begins, columns, first, count);
}

void PackedRows::setValues(const double* values, const int* places) {
    for (Diagonal& diagonal : diagonals_)
        for (int i = 0; i < diagonal.values.size(); ++i)
            diagonal.values[i] = values[places ? places[diagonal.begin + i] : diagonal.begin + i];
    values_.resize(entries_.size());
    for (std::size_t i = 0; i < entries_.size(); ++i)
        values_[i] = entries_[i] < 0 ? 0 : values[places ? places[entries_[i]] : entries_[i]];
}

template <class Finish>
void PackedRows::forEachSum(const double* in, const Finish& finish) const {
    const int* column = columns_.data();
    const double* value = values_.data();
    for (const Slice& slice : slices_) {
        Eigen::Array2d low = Eigen::Array2d::Zero();
        Eigen::Array2d high = low;
        for (int t = 0; t < slice.length; ++t, column += lanes, value += lanes) {
            low += Eigen::Map<const Eigen::Array2d>(value) * Eigen::Array2d(in[column[0]], in[column[1]]);
            high +=
                Eigen::Map<const Eigen::Array2d>(value + 2) * Eigen::Array2d(in[column[2]], in[column[3]]);
        }
        finish(slice.rows, low.x(), low.y(), high.x(), high.y());
    }
}

void PackedRows::addProduct(const double* in, double* out, double sign) const {
    forEachSum(in, [&](const std::array<int, lanes>& rows, double a, double b, double c, double d) {
        out[rows[0]] += sign * a;
        out[rows[1]] += sign * b;
        out[rows[2]] += sign * c;
        out[rows[3]] += sign * d;
    });
    for (const auto& [row, column, begin, values] : diagonals_)
        Eigen::Map<Vector>(out + row, values.size()) +=
            sign * values.cwiseProduct(Eigen::Map<const Vector>(in + column, values.size()));
}

double PackedRows::quadratic(const double* v) const {
    double sum = 0;
    forEachSum(v, [&](const std::array<int, lanes>& rows, double a, double b, double c, double d) {
        sum += (a * v[rows[0]] + b * v[rows[1]]) + (c * v[rows[2]] + d * v[rows[3]]);
    });
    for (const auto& [row, column, begin, values] : diagonals_)
        sum += Eigen::Map<const Vector>(v + row, values.size())
                   .dot(values.cwiseProduct(Eigen::Map<const Vector>(v + column, values.size())));
    return sum;
}

} // namespace admm
