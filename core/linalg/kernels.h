#pragma once

#include "core/linalg/types.h"

/// Compiles a function for AVX2 with FMA and for any x86-64, and picks one when the program starts.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && !defined(ADMM_SANITIZED)
#define ADMM_VECTORIZED __attribute__((target_clones("arch=x86-64-v3", "default")))
#else
#define ADMM_VECTORIZED
#endif

/// The products inside an iteration. Outputs have their size already.
namespace admm::kernels {

/// Stands in a pass for an array of equal entries. A large problem waits for memory, so each array less
/// counts.
struct Uniform {
    double value;

    double operator[](Index /*i*/) const { return value; }
};

/// out = factor · v.
void scale(double factor, const Vector& v, Vector& out);
/// out = v/w, clipped to the bounds. NaN stays NaN.
void clipQuotient(const Vector& v, const Vector& w, const Vector& lower, const Vector& upper, Vector& out);
/// Whether lower ≤ v ≤ upper.
bool isWithin(const Vector& v, const Vector& lower, const Vector& upper);
double squaredDistance(const Vector& a, const Vector& b);
/// exp of each entry, to an ulp or two, for entries between −700 and 700.
void exponentiate(Vector& v);

void multiply(const Matrix& W, const Vector& v, Vector& out);
void multiplyTransposed(const Matrix& W, const Vector& v, Vector& out);
void multiplyTransposed(const SparseMatrix& W, const Vector& v, Vector& out);

/// vᵀWv.
double quadratic(const Matrix& W, const Vector& v);
double quadratic(const SparseMatrix& W, const Vector& v);

/// out += W diag(d) Wᵀ v, reading W from memory once. `middle` gets Wᵀv.
void addSandwich(const Matrix& W, const Vector& d, const Vector& v, Vector& out, double* middle = nullptr);

/// Raises columns_j to the largest |W_ij|·left_i, and unless `rows` is null, rows_i to the largest
/// |W_ij|·right_j.
void raiseToLargest(const Matrix& W, const Vector& left, const Vector& right, Vector& columns, Vector* rows);

/// out = Wᵀ diag(d) W. It beats a blocked product while W fits in the cache.
void weightedGram(const Matrix& W, const Vector& d, Matrix& out);
/// Turns the lower triangle into L of LDLᵀ, with D on the diagonal. It does not pivot.
void factorLdl(Matrix& lower);
void solveLdl(const Matrix& factors, double* v);

} // namespace admm::kernels
