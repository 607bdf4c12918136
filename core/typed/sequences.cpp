#include "core/typed/sequences.h"

#include <numeric>

namespace admm::typed {
namespace {

Index lengthOf(const Operand& a) {
    return a.isMatrix() ? a.rows() : a.size();
}

Operand mappedBy(const SparseMatrix& map, const Operand& a) {
    if (a.isMatrix())
        return productOf({Operator::of(map)}, a);
    const Affine result = a.vector().combined(map.transpose());
    return a.constant ? Operand::of(Matrix(result.d)) : Operand::of(result);
}

/// The first `rows` rows of the matrix whose column j holds the kernel from row j on.
SparseMatrix shiftsOf(const Vector& kernel, Index rows, Index columns) {
    if (double(kernel.size()) * double(columns) > 2.5e7)
        throw Refusal{"this is too large: it may take 25 million products of two entries"};
    SparseMatrix shifts(rows, columns);
    for (Index j = 0; j < columns; ++j) {
        shifts.startVec(j);
        for (Index i = j; i < std::min(rows, j + kernel.size()); ++i)
            if (kernel[i - j] != 0)
                shifts.insertBack(i, j) = kernel[i - j];
    }
    shifts.finalize();
    return shifts;
}

/// A row stays a row.
Operand lyingLike(const Operand& a, const Operand& result) {
    return a.rows() == 1 && a.columns() > 1 ? transposed(result) : result;
}

} // namespace

Operand differencesOf(const Operand& a, Index times, const std::string& name) {
    const Index size = lengthOf(a);
    if (size <= times)
        throw Refusal{name + " needs more than " + std::to_string(times) +
                      (times == 1 ? " entry" : " entries") + ", but has " + a.shape() +
                      "; give a size with a line such as \"variable x(10)\""};
    SparseMatrix D = Operator::differences({size, 1}).toSparse();
    for (Index done = 1; done < times; ++done)
        D = sparseProduct(Operator::differences({size - done, 1}).toSparse(), D);
    return mappedBy(D, a);
}

Operand runningSumsOf(const Operand& a) {
    if (a.isMatrix())
        throw Refusal{"cumsum takes a vector, but this is " + a.shape()};
    if (!a.constant)
        return lyingLike(a, mappedBy(shiftsOf(Vector::Ones(a.size()), a.size(), a.size()), a));
    Matrix sums = a.dense();
    std::partial_sum(sums.data(), sums.data() + sums.size(), sums.data());
    return Operand::of(std::move(sums));
}

Operand convolutionOf(const Operand& a, const Operand& b) {
    if (!a.constant && !b.constant)
        throw Refusal{"a convolution of two variable terms is not convex; one of them must be a constant"};
    const Operand& signal = a.constant ? b : a;
    const Vector kernel = (a.constant ? a : b).vector().d;
    const Index size = signal.vector().size();
    checkShape(double(size + kernel.size() - 1), 1);
    return lyingLike(signal, mappedBy(shiftsOf(kernel, size + kernel.size() - 1, size), signal));
}

} // namespace admm::typed
