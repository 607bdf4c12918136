#include "app/terminal.h"

#include "app/system.h"
#include "core/base/text.h"

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <ctime>
#include <stdexcept>

namespace admm::app {
namespace {

constexpr std::chrono::milliseconds progressPause{200};

std::atomic<std::time_t> firstInterrupt = 0;

/// Some tools send one interruption twice, to the process and to its group, so a quick repeat is ignored.
void noteInterrupt(int signal) {
    const std::time_t now = std::time(nullptr);
    if (firstInterrupt == 0)
        firstInterrupt = now;
    if (now - firstInterrupt > 1) {
        std::signal(signal, SIG_DFL);
        std::raise(signal);
    }
}

} // namespace

std::string aligned(const Rows& rows) {
    const auto widthOf = [](const std::string& text) {
        return std::ssize(text) - std::ranges::count_if(text, continuesCharacter);
    };
    std::ptrdiff_t width = 0;
    for (const auto& row : rows)
        width = std::max(width, widthOf(row.first));
    std::string text;
    for (const auto& [left, right] : rows)
        text.append(left).append(width - widthOf(left) + 2, ' ').append(right).append("\n");
    return text;
}

void print(const std::string& text) {
    if (!writeText(stdout, text))
        throw std::runtime_error(std::string("standard output: cannot be written: ") + std::strerror(errno));
}

void tell(const std::string& message) {
    writeText(stderr, "admm-lab: " + message + "\n");
}

ProgressLine::ProgressLine()
    : onTerminal_(isTerminal(stderr)), next_(std::chrono::steady_clock::now() + progressPause) {}

ProgressLine::~ProgressLine() {
    if (width_ > 0)
        writeText(stderr, "\r" + std::string(width_ + 2, ' ') + "\r"); // and the ^C that a terminal echoes
}

Progress ProgressLine::progress(std::function<void()> stop) {
    return Progress([this, stop = std::move(stop)](std::string_view stage, double fraction) {
        if (stop && Interruption::requested())
            stop();
        show(stage, fraction);
    });
}

void ProgressLine::show(std::string_view stage, double fraction) {
    if (!onTerminal_ || std::chrono::steady_clock::now() < next_)
        return;
    next_ = std::chrono::steady_clock::now() + progressPause;
    const std::string line = std::string(stage) + " " + std::to_string(int(100 * fraction)) + "%";
    width_ = std::max(width_, int(line.size()));
    writeText(stderr, "\r" + line + std::string(width_ - line.size(), ' '));
}

Interruption::Interruption() : previous_(std::signal(SIGINT, noteInterrupt)) {}

Interruption::~Interruption() {
    if (!requested())
        std::signal(SIGINT, previous_);
}

bool Interruption::requested() {
    return firstInterrupt != 0;
}

} // namespace admm::app
