#pragma once

#include "core/base/progress.h"

#include <QIODevice>
#include <QStringDecoder>

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace admm::io {

/// Turns a file in any common encoding into UTF-8, a piece at a time.
class TextDecoder {
public:
    /// Throws InputError if the bytes are not text.
    TextDecoder(std::unique_ptr<QIODevice> device, std::string name, Progress progress = {});

    /// Appends the next piece and reports progress. False at the end.
    bool appendTo(std::string& text);
    void rewind();

    const std::string& name() const { return name_; }

    /// Empty unless the encoding is a guess.
    std::string note() const;

private:
    QByteArray nextBytes();
    bool isUtf8();

    std::unique_ptr<QIODevice> device_;
    std::string name_;
    Progress progress_;
    std::optional<QStringDecoder> wide_; ///< for UTF-16 and UTF-32
    int start_ = 0;                      ///< past the byte-order mark of UTF-8
    bool codePage_ = false;
};

} // namespace admm::io
