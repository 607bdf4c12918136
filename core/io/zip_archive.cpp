#include "core/io/zip_archive.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/io/gzip.h"

#include <zip.h>

#include <algorithm>

namespace admm::io {

ZipArchive::ZipArchive(std::string_view bytes, std::string name, Progress progress)
    : name_(std::move(name)), progress_(std::move(progress)), archive_(nullptr, zip_discard) {
    if (!bytes.starts_with("PK"))
        throw InputError(name_, "a file of this kind is a zip archive, and this is none");
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    if (!source)
        throw std::bad_alloc();
    archive_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!archive_) {
        zip_source_free(source);
        throw InputError(name_, "the file is damaged or cut short");
    }
    std::uint64_t room = limits::fileBytes;
    for (zip_int64_t i = 0; i < zip_get_num_entries(archive_.get(), 0); ++i) {
        zip_stat_t entry;
        if (zip_stat_index(archive_.get(), i, 0, &entry) != 0)
            throw InputError(name_, "the file is damaged");
        if (entry.size > room)
            throw tooLargeUnpacked(name_);
        room -= entry.size;
        members_.emplace_back(entry.name);
        sizes_.push_back(entry.size);
    }
}

std::int64_t ZipArchive::indexOf(const std::string& member) const {
    // Some programs on Windows part the folders with backslashes.
    std::string withBackslashes = member;
    std::ranges::replace(withBackslashes, '/', '\\');
    for (const zip_flags_t flags : {0U, ZIP_FL_NOCASE})
        for (const char* name : {member.c_str(), withBackslashes.c_str()})
            if (const zip_int64_t index = zip_name_locate(archive_.get(), name, flags); index >= 0)
                return index;
    return -1;
}

bool ZipArchive::has(const std::string& member) const {
    return indexOf(member) >= 0;
}

QByteArray ZipArchive::read(const std::string& member) const {
    const auto fault = [&](const std::string& cause) {
        return InputError(name_, "its part " + inQuotes(shortened(member, 80)) + " " + cause);
    };
    const std::int64_t index = indexOf(member);
    if (index < 0)
        throw fault("is missing");
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(archive_.get(), index, 0),
                                                                 zip_fclose);
    if (!file)
        throw fault(std::string("cannot be unpacked: ") + zip_strerror(archive_.get()));
    // The stated size was checked against the limit, so more than that is never taken.
    const auto size = qsizetype(sizes_[index]);
    QByteArray bytes;
    QByteArray piece(1 << 18, Qt::Uninitialized);
    bytes.reserve(size);
    for (zip_int64_t count = 1; count > 0;) {
        count = zip_fread(file.get(), piece.data(), piece.size());
        if (count < 0 || bytes.size() + count > size)
            throw fault("is damaged");
        bytes.append(piece.constData(), count);
        progress_.report("Unpacking", double(bytes.size()) / double(size + 1));
    }
    if (bytes.size() != size)
        throw fault("is cut short");
    return bytes;
}

} // namespace admm::io
