#include "core/io/readers/mat_file.h"

#include "core/base/text.h"
#include "core/io/readers/lines.h"
#include "core/io/readers/mat_structure.h"
#include "core/io/readers/matrix_checks.h"

#include <QDir>
#include <QTemporaryFile>
#include <matio.h>

#include <algorithm>
#include <map>
#include <mutex>

namespace admm::io {
namespace {

using MatVariable = std::unique_ptr<matvar_t, decltype(&Mat_VarFree)>;

/// libmatio tells of some damage only in its log, and returns what it has read so far.
thread_local bool matioComplained = false;

std::unique_lock<std::mutex> lockMatio() {
    // Its log and the HDF5 library beneath it are shared by all threads.
    static std::mutex mutex;
    std::unique_lock lock(mutex);
    Mat_LogInitFunc("", [](int level, char*) {
        matioComplained |= (level & (MATIO_LOG_LEVEL_ERROR | (MATIO_LOG_LEVEL_CRITICAL))) != 0;
    });
    matioComplained = false;
    return lock;
}

bool isNumericClass(matio_classes type) {
    return type >= MAT_C_SPARSE && type <= MAT_C_UINT64;
}

template <class Stored>
void convertFrom(const void* data, Index count, double* values) {
    std::copy_n(static_cast<const Stored*>(data), count, values);
}

/// False for a type that is not numeric.
bool convertToDoubles(matio_types type, const void* data, Index count, double* values) {
    static const std::map<matio_types, decltype(&convertFrom<double>)> converters{
        {MAT_T_DOUBLE, convertFrom<double>},      {MAT_T_SINGLE, convertFrom<float>},
        {MAT_T_INT8, convertFrom<std::int8_t>},   {MAT_T_UINT8, convertFrom<std::uint8_t>},
        {MAT_T_INT16, convertFrom<std::int16_t>}, {MAT_T_UINT16, convertFrom<std::uint16_t>},
        {MAT_T_INT32, convertFrom<std::int32_t>}, {MAT_T_UINT32, convertFrom<std::uint32_t>},
        {MAT_T_INT64, convertFrom<std::int64_t>}, {MAT_T_UINT64, convertFrom<std::uint64_t>}};
    const auto found = converters.find(type);
    if (found == converters.end() || !data)
        return false;
    found->second(data, count, values);
    return true;
}

Matrix denseFromMat(const matvar_t& variable, const std::string& where) {
    Matrix matrix(Index(variable.dims[0]), Index(variable.dims[1]));
    if (variable.nbytes < matrix.size() * Mat_SizeOf(variable.data_type) ||
        !convertToDoubles(variable.data_type, variable.data, matrix.size(), matrix.data()))
        throw damagedMat(where);
    return matrix;
}

SparseMatrix sparseFromMat(const matvar_t& variable, const std::string& where) {
    const auto* stored = static_cast<const mat_sparse_t*>(variable.data);
    const std::size_t columns = variable.dims[1];
    if (!stored || !stored->jc || stored->njc != columns + 1 || stored->jc[0] != 0 ||
        !std::is_sorted(stored->jc, stored->jc + stored->njc))
        throw damagedMat(where);
    const std::size_t count = stored->jc[columns];
    if (count > stored->nir || count > stored->ndata)
        throw damagedMat(where);
    checkSparseSize(variable.dims[0], columns, count, where);
    std::vector<double> values(count);
    if (count > 0 &&
        (!stored->ir || !convertToDoubles(variable.data_type, stored->data, Index(count), values.data())))
        throw damagedMat(where);

    std::vector<Eigen::Triplet<double>> entries;
    entries.reserve(count);
    for (std::size_t j = 0; j < columns; ++j)
        for (std::size_t k = stored->jc[j]; k < stored->jc[j + 1]; ++k) {
            if (stored->ir[k] >= variable.dims[0])
                throw damagedMat(where);
            entries.emplace_back(int(stored->ir[k]), int(j), values[k]);
        }
    SparseMatrix matrix{Index(variable.dims[0]), Index(columns)};
    matrix.setFromTriplets(entries.begin(), entries.end());
    return matrix;
}

} // namespace

/// libmatio reads only files, so it gets a copy of what has been checked.
struct MatFile::Handle {
    QTemporaryFile copy;
    mat_t* file = nullptr;

    ~Handle() {
        const auto lock = lockMatio();
        if (file)
            Mat_Close(file);
    }
};

MatFile::MatFile(std::string_view bytes, std::string name, Progress progress)
    : name_(std::move(name)), progress_(std::move(progress)), handle_(std::make_unique<Handle>()) {
    QTemporaryFile& copy = handle_->copy;
    bool copied = copy.open();
    for (const std::string_view part : numericMatParts(bytes, name_, progress_))
        copied = copied && copy.write(part.data(), qint64(part.size())) == qint64(part.size());
    if (!copied || !copy.flush())
        throw std::runtime_error(name_ + ": a working copy cannot be written in " +
                                 QDir::tempPath().toStdString() + ": " + copy.errorString().toStdString());

    const auto lock = lockMatio();
    handle_->file = Mat_Open(QFile::encodeName(copy.fileName()).constData(), MAT_ACC_RDONLY);
    if (!handle_->file)
        throw damagedMat(name_);
    while (const MatVariable variable{Mat_VarReadNextInfo(handle_->file), Mat_VarFree}) {
        progress_.report("Reading", 0);
        if (variable->name && variable->name[0] != '\0' && isNumericClass(variable->class_type))
            variables_.emplace_back(variable->name);
    }
    if (matioComplained)
        throw damagedMat(name_);
}

MatFile::~MatFile() = default;

bool MatFile::has(const std::string& variable) const {
    return std::ranges::count(variables_, variable) > 0;
}

MatrixData MatFile::read(const std::string& variable) const {
    if (variables_.empty())
        throw InputError(name_, "there is no numeric variable; structures, cells and text are not read");
    if (variable.empty() && variables_.size() > 1)
        throw InputError(name_, "there are several variables; name one of " + joined(variables_));
    if (!variable.empty() && !has(variable))
        throw InputError(name_, "there is no numeric variable " + excerpt(variable) + ", only " +
                                    joined(variables_));
    const std::string& chosen = variable.empty() ? variables_.front() : variable;
    const std::string where = name_ + ", variable " + chosen;
    progress_.report("Reading", 1);

    const auto lock = lockMatio();
    const MatVariable found(Mat_VarReadInfo(handle_->file, chosen.c_str()), Mat_VarFree);
    if (!found || !found->dims || !isNumericClass(found->class_type))
        throw damagedMat(where);
    if (found->isComplex)
        throw InputError(where, "it holds complex numbers; only real ones are read");
    if (found->rank != 2)
        throw InputError(where, "it has " + counted(found->rank, "dimension") + ", but a matrix has two");
    const bool isSparse = found->class_type == MAT_C_SPARSE;
    if (isSparse)
        checkSparseSize(found->dims[0], found->dims[1], 0, where);
    else
        checkDeclaredSize(found->dims[0], found->dims[1], where);
    // Dense, as a sparse matrix would take memory for the other side, however long.
    if (found->dims[0] == 0 || found->dims[1] == 0)
        return Matrix(Index(found->dims[0]), Index(found->dims[1]));

    if (Mat_VarReadDataAll(handle_->file, found.get()) != 0 || matioComplained)
        throw damagedMat(where);
    MatrixData matrix =
        isSparse ? MatrixData(sparseFromMat(*found, where)) : MatrixData(denseFromMat(*found, where));
    refuseNaN(matrix, where);
    return matrix;
}

} // namespace admm::io
