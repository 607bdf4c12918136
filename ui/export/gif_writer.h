#pragma once

#include <QImage>

#include <memory>
#include <unordered_map>
#include <vector>

struct GifFileType;

namespace admm::ui {

/// Streams a looping GIF, one frame at a time. A failure is a std::runtime_error that starts with `name`.
class GifWriter {
public:
    /// One palette serves all frames, so nothing flickers. It is chosen from `samples`, which are RGB32 and
    /// of the frames' size.
    GifWriter(QIODevice& output, std::string name, const std::vector<QImage>& samples);

    void add(const QImage& frame, int centiseconds);
    void finish();

private:
    void check(bool succeeded) const;
    uchar indexOf(QRgb color);

    std::string name_;
    std::vector<QRgb> palette_;
    std::unordered_map<QRgb, uchar> nearest_;
    QImage previous_;
    std::unique_ptr<GifFileType, void (*)(GifFileType*)> file_;
};

} // namespace admm::ui
