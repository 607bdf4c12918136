#include "core/io/readers/variable_file.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/readers/lines.h"
#include "core/io/readers/mat_file.h"
#include "core/io/readers/mat_hdf5.h"
#include "core/io/readers/matrix_checks.h"
#include "core/io/readers/npz_file.h"
#include "core/io/readers/octave_text.h"
#include "core/io/suffixes.h"

#include <QString>

#include <algorithm>

namespace admm::io {

std::string NamedVariable::contents() const {
    if (!isMatrix())
        return other;
    return isEmpty() ? "empty" : shapeText(rows, columns) + (isSparse ? ", sparse" : "");
}

std::unique_ptr<VariableFile> VariableFile::open(std::string_view bytes, const std::string& name,
                                                 const Progress& progress) {
    if (bytes.starts_with("PK") || formatSuffix(name) == "npz")
        return openNpz(bytes, name, progress);
    if (isOctaveText(bytes))
        return openOctaveText(bytes, name, progress);
#ifdef ADMM_WITHOUT_MAT
    throw InputError(name,
                     "this build of ADMM Lab cannot read MATLAB's binary files; save the arrays as .npz "
                     "or CSV, or in Octave with save -text");
#else
    return isHdf5Mat(bytes) ? openHdf5Mat(bytes, name, progress) : openMat(bytes, name, progress);
#endif
}

std::unique_ptr<VariableFile> VariableFile::load(const std::string& path, const Progress& progress) {
    const QByteArray bytes = readBytes(path, progress);
    auto file = open({bytes.constData(), std::size_t(bytes.size())}, path, progress);
    file->loaded_ = bytes; // shared, so the bytes stay where they are
    return file;
}

const NamedVariable* VariableFile::find(const std::string& variable) const {
    // Saving with -append may repeat a name, and then the last one counts.
    const auto found =
        std::ranges::find(variables_.rbegin(), variables_.rend(), variable, &NamedVariable::name);
    return found == variables_.rend() ? nullptr : &*found;
}

const NamedVariable& VariableFile::matrixNamed(const std::string& variable) const {
    const NamedVariable* found = find(variable);
    if (!found)
        throw InputError(name_, "there is no variable " + excerpt(variable) + "; the file holds " +
                                    listOf(variables_));
    if (!found->isMatrix())
        throw InputError(where(variable), "it holds " + found->other + ", not a matrix of real numbers");
    return *found;
}

MatrixData VariableFile::read(const std::string& variable) const {
    const NamedVariable& found = matrixNamed(variable);
    progress_.report("Reading", 1);
    if (found.isSparse)
        checkSparseSize(found.rows, found.columns, 0, where(variable));
    else
        checkDeclaredSize(found.rows, found.columns, where(variable));
    // Dense, as a sparse matrix would take memory for the other side, however long.
    if (found.isEmpty())
        return Matrix(Index(found.rows), Index(found.columns));
    return readAt(&found - variables_.data(), where(variable));
}

std::string VariableFile::where(const std::string& variable) const {
    return name_ + ", variable " + shortened(variable, 80);
}

void VariableFile::add(NamedVariable variable) {
    progress_.report("Reading", 0);
    checkVariableCount(variables_.size() + 1, name_);
    // Names are shown and saved, so they must be text.
    variable.name = QString::fromStdString(variable.name).replace(u'\0', u'␀').toStdString();
    variables_.push_back(std::move(variable));
}

bool holdsVariables(const std::string& path) {
    if (variableSuffixes.contains(QString::fromStdString(formatSuffix(path))))
        return true;
    try {
        return isOctaveText(firstBytes(path, octaveGlance).toStdString());
    } catch (const InputError&) {
        return false; // whoever reads it will tell of the fault
    }
}

void refusePart(const std::string& path, const std::string& part) {
    if (!part.empty())
        throw InputError(path, "this file has no named variables, so " + excerpt(part) + " cannot be chosen");
}

std::string listOf(const std::vector<NamedVariable>& variables) {
    std::vector<std::string> entries;
    entries.reserve(variables.size());
    for (const NamedVariable& variable : variables)
        entries.push_back(shortened(variable.name, 80) + " (" + variable.contents() + ")");
    return entries.empty() ? "no variables" : someOf(std::move(entries), 40);
}

std::string arrayOfRank(std::size_t dimensions) {
    return "an array of " + counted(dimensions, "dimension");
}

void checkVariableCount(std::size_t count, const std::string& name) {
    if (count > 10'000)
        throw InputError(name, "the file has more than the limit of 10,000 variables and fields");
}

void checkUnpackedVariables(double bytes, const std::string& name) {
    if (bytes > double(limits::fileBytes))
        throw InputError(name, "unpacked, the file is larger than the limit of " +
                                   std::to_string(limits::fileBytes >> 20) + " MB");
}

} // namespace admm::io
