#pragma once

#include <cstdint>

/// What is refused before any memory is taken. The manual states each of these.
namespace admm::limits {

constexpr std::int64_t fileBytes = std::int64_t{256} << 20;
constexpr std::int64_t denseEntries = 50'000'000;
constexpr int imageSide = 1024;
constexpr int jsonDepth = 64;
constexpr int iterations = 1'000'000;
constexpr int exportSide = 16'384;
constexpr int sweepRuns = 250'000;

} // namespace admm::limits
