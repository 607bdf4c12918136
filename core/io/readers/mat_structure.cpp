#include "core/io/readers/mat_structure.h"

#include "core/base/limits.h"
#include "core/io/readers/matrix_checks.h"

#include <QtEndian>
#include <matio.h>
#include <zlib.h>

#include <array>

namespace admm::io {
namespace {

constexpr std::size_t matHeaderBytes = 128;

std::uint32_t matWord(const char* bytes, bool bigEndian) {
    return bigEndian ? qFromBigEndian<quint32>(bytes) : qFromLittleEndian<quint32>(bytes);
}

/// One variable's bytes, unpacked as they are read if they are compressed.
class MatStream {
public:
    MatStream(std::string_view bytes, bool compressed, bool bigEndian, const std::string& name,
              const Progress& progress)
        : rest_(bytes), compressed_(compressed), bigEndian_(bigEndian), name_(name), progress_(progress) {
        zlib_.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(bytes.data()));
        zlib_.avail_in = uInt(bytes.size());
        require(!compressed || inflateInit(&zlib_) == Z_OK);
    }
    MatStream(const MatStream&) = delete;
    ~MatStream() { inflateEnd(&zlib_); }

    void require(bool holds) const {
        if (!holds)
            throw damagedMat(name_);
    }

    std::uint32_t word() { return matWord(take(4), bigEndian_); }

    /// Passes over a tagged element, and gives its type and its length in bytes.
    std::pair<std::uint32_t, std::uint64_t> skipElement() {
        // The padding of the last element may be absent, so each is passed only when another follows.
        take(padding_);
        const std::uint32_t tag = word();
        const bool isSmall = tag >> 16 != 0;
        const std::uint64_t length = isSmall ? tag >> 16 : word();
        require(!isSmall || length <= 4);
        if (length > 8 * limits::denseEntries)
            checkSparseSize(0, 0, length / 8, name_);
        for (std::uint64_t left = length; left > 0; left -= std::min(left, std::uint64_t{buffer_.size()})) {
            progress_.report("Reading", 0);
            take(std::min(left, std::uint64_t{buffer_.size()}));
        }
        padding_ = isSmall ? 4 - length : (8 - length % 8) % 8;
        return {tag & 0xFFFF, length};
    }

    /// Reaching the end of compressed data is what verifies its checksum.
    void finish() { require(!compressed_ || unpack(buffer_.size()) == Z_STREAM_END); }

private:
    int unpack(std::size_t count) {
        zlib_.next_out = reinterpret_cast<Bytef*>(buffer_.data());
        zlib_.avail_out = uInt(count);
        return inflate(&zlib_, Z_NO_FLUSH);
    }

    const char* take(std::size_t count) {
        if (compressed_ && count > 0) {
            const int status = unpack(count);
            require((status == Z_OK || status == Z_STREAM_END) && zlib_.avail_out == 0);
            return buffer_.data();
        }
        require(count <= rest_.size());
        return std::exchange(rest_, rest_.substr(count)).data();
    }

    std::string_view rest_;
    bool compressed_;
    bool bigEndian_;
    const std::string& name_;
    const Progress& progress_;
    z_stream zlib_{};
    std::size_t padding_ = 0;
    std::array<char, 1 << 15> buffer_;
};

/// The count of numbers in the next element.
std::uint64_t skipMatNumbers(MatStream& stream) {
    const auto [type, length] = stream.skipElement();
    stream.require(type <= MAT_T_UINT64);
    const std::size_t size = Mat_SizeOf(matio_types(type));
    stream.require(size > 0);
    return length / size;
}

/// False for a variable that is not numeric.
bool checkMatVariable(MatStream& stream) {
    stream.require(stream.word() == MAT_T_MATRIX);
    if (stream.word() == 0)
        return false;
    stream.require(stream.word() == MAT_T_UINT32);
    stream.require(stream.word() == 8);
    const std::uint32_t flags = stream.word();
    const std::uint32_t type = flags & 0xFF;
    stream.word();
    if (type < MAT_C_SPARSE || type > MAT_C_UINT64)
        return false;

    stream.require(stream.word() == MAT_T_INT32);
    const std::uint32_t sideBytes = stream.word();
    stream.require(sideBytes >= 8 && sideBytes <= 256 && sideBytes % 4 == 0);
    double entries = 1;
    for (std::uint32_t at = 0; at < sideBytes; at += 4)
        entries *= stream.word();
    if (sideBytes % 8 != 0)
        stream.word();
    const auto [nameType, nameLength] = stream.skipElement();
    stream.require(nameType == MAT_T_INT8 && nameLength < 4096);
    // These are refused if they are asked for, before their data is touched.
    if ((flags & MAT_F_COMPLEX) != 0 || sideBytes > 8 || entries == 0 ||
        (type != MAT_C_SPARSE && entries > limits::denseEntries))
        return true;

    if (type == MAT_C_SPARSE) {
        for (int indices = 0; indices < 2; ++indices) {
            const auto [indexType, length] = stream.skipElement();
            stream.require((indexType == MAT_T_INT32 || indexType == MAT_T_UINT32) && length % 4 == 0);
        }
        skipMatNumbers(stream);
    } else {
        stream.require(double(skipMatNumbers(stream)) == entries);
    }
    stream.finish();
    return true;
}

/// Version 4 has no header. A variable is five words, a name and the numbers.
void checkMatVersion4(std::string_view bytes, const std::string& name) {
    do {
        const auto require = [&](bool holds) {
            if (!holds)
                throw damagedMat(name);
        };
        require(bytes.size() >= 20);
        const bool bigEndian = matWord(bytes.data(), false) >= 1000;
        const auto word = [&](int i) { return matWord(bytes.data() + 4 * i, bigEndian); };
        constexpr std::array<int, 6> sizes{8, 4, 4, 2, 2, 1};
        const std::uint32_t precision = word(0) % 1000 / 10;
        require(word(0) < 2000 && precision < sizes.size() && word(3) <= 1);
        if (word(0) % 10 == 2)
            throw InputError(name, "sparse matrices of MATLAB 4 are not read; save the file with -v7");
        const double length = 20.0 + word(4) + double(word(1)) * word(2) * (1 + word(3)) * sizes[precision];
        require(length <= double(bytes.size()));
        bytes.remove_prefix(std::size_t(length));
    } while (!bytes.empty());
}

} // namespace

InputError damagedMat(const std::string& where) {
    return {
        where,
        "this is not a MATLAB file, or it is damaged or cut short; in MATLAB or Octave, save it with -v7"};
}

std::vector<std::string_view> numericMatParts(std::string_view bytes, const std::string& name,
                                              const Progress& progress) {
    const std::string_view version = bytes.size() < matHeaderBytes ? "" : bytes.substr(matHeaderBytes - 4, 4);
    using namespace std::string_view_literals;
    if (version == "\0\2IM"sv || version == "\2\0MI"sv)
        return {bytes};
    const bool bigEndian = version == "\1\0MI"sv;
    if (!bigEndian && version != "\0\1IM"sv) {
        checkMatVersion4(bytes, name);
        return {bytes};
    }

    std::vector<std::string_view> parts{bytes.substr(0, matHeaderBytes)};
    for (bytes.remove_prefix(matHeaderBytes); !bytes.empty();) {
        if (bytes.size() < 8 || matWord(bytes.data() + 4, bigEndian) > bytes.size() - 8)
            throw damagedMat(name);
        const std::string_view part = bytes.substr(0, std::size_t{8} + matWord(bytes.data() + 4, bigEndian));
        const bool compressed = matWord(part.data(), bigEndian) == MAT_T_COMPRESSED;
        MatStream stream(part.substr(compressed ? 8 : 0), compressed, bigEndian, name, progress);
        if (checkMatVariable(stream))
            parts.push_back(part);
        bytes.remove_prefix(part.size());
    }
    return parts;
}

} // namespace admm::io
