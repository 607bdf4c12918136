#include "core/io/readers/qp_reader.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/readers/mat_file.h"
#include "core/io/readers/matrix_checks.h"
#include "core/io/readers/qps_parser.h"

namespace admm::io {
namespace {

std::string_view viewOf(const QByteArray& bytes) {
    return {bytes.constData(), std::size_t(bytes.size())};
}

/// P and r may be left out, as a linear program has no use for them.
std::vector<std::string> missingVariables(const MatFile& file) {
    std::vector<std::string> missing{"q", "A", "l", "u"};
    std::erase_if(missing, [&](const std::string& variable) { return file.has(variable); });
    return missing;
}

SparseMatrix sparseVariable(const MatFile& file, const std::string& variable, const std::string& name) {
    const MatrixData data = file.has(variable) ? file.read(variable) : MatrixData();
    const auto* dense = std::get_if<Matrix>(&data);
    if (dense)
        checkSparseSize(dense->rows(), dense->cols(), 0, name + ", variable " + variable);
    SparseMatrix matrix = dense ? SparseMatrix(dense->sparseView()) : std::get<SparseMatrix>(data);
    if (!matrix.coeffs().allFinite())
        throw InputError(name, variable + " has an infinite entry");
    return matrix;
}

Vector vectorVariable(const MatFile& file, const std::string& variable, const std::string& name) {
    return std::visit(
        [&](const auto& held) -> Vector {
            if (held.rows() > 1 && held.cols() > 1)
                throw InputError(name,
                                 variable + " must be a vector, not " + shapeText(held.rows(), held.cols()));
            return Matrix(held).reshaped();
        },
        file.read(variable));
}

void symmetrize(QuadraticProgram& program) {
    const SparseMatrix transposed = program.P.transpose();
    if ((program.P - transposed).norm() > 1e-12 * program.P.norm())
        program.notes.emplace_back(
            "P is not symmetric. It was replaced by (P + Pᵀ)/2, which gives the same xᵀPx; "
            "if the file holds only one triangle, save both.");
    program.P = 0.5 * program.P + 0.5 * transposed;
}

} // namespace

QuadraticProgram parseMatProgram(std::string_view bytes, const std::string& name, const Progress& progress) {
    const MatFile file(bytes, name, progress);
    if (const auto missing = missingVariables(file); !missing.empty())
        throw InputError(
            name, "a program needs the variables q, A, l and u, and may have P and r; this file lacks " +
                      joined(missing));
    QuadraticProgram program{.P = sparseVariable(file, "P", name),
                             .q = vectorVariable(file, "q", name),
                             .A = sparseVariable(file, "A", name),
                             .l = vectorVariable(file, "l", name).unaryExpr(&boundOrInfinity),
                             .u = vectorVariable(file, "u", name).unaryExpr(&boundOrInfinity)};
    const Vector r = file.has("r") ? vectorVariable(file, "r", name) : Vector();
    const auto require = [&](bool holds, const std::string& cause) {
        if (!holds)
            throw InputError(name, cause);
    };
    require(r.size() <= 1 && r.allFinite(), "r must be one finite number");
    program.r = r.sum();
    require(program.q.size() > 0 && program.q.allFinite(), "q must hold a finite number for each variable");
    require(program.l.size() == program.u.size(), "l and u differ in length");
    require(!(program.l.array() == noBound).any() && !(program.u.array() == -noBound).any(),
            "a lower bound is +∞ or an upper bound is −∞");

    const Index n = program.q.size();
    const Index m = program.l.size();
    checkSparseSize(m, n, 0, name);
    if (program.P.size() == 0)
        program.P.resize(n, n);
    if (program.A.size() == 0 && m == 0)
        program.A.resize(0, n);
    require(program.P.rows() == n && program.P.cols() == n,
            "P is " + shapeText(program.P.rows(), program.P.cols()) + ", but q calls for " + shapeText(n, n));
    require(program.A.rows() == m && program.A.cols() == n,
            "A is " + shapeText(program.A.rows(), program.A.cols()) + ", but l and q call for " +
                shapeText(m, n));
    symmetrize(program);
    return program;
}

QuadraticProgram parseQps(std::string_view bytes, const std::string& name, const Progress& progress) {
    LineReader lines(TextDecoder(openBytes(bytes), name, progress));
    return programOf(parseQpsModel(lines), name);
}

QuadraticProgram readQuadraticProgram(const std::string& path, const Progress& progress) {
    const QByteArray bytes = readBytes(path);
    return lowerCase(path).ends_with(".mat") ? parseMatProgram(viewOf(bytes), path, progress)
                                             : parseQps(viewOf(bytes), path, progress);
}

} // namespace admm::io
