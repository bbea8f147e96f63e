#pragma once

#include <cstddef>
#include <cstdint>

// Past any of these a file is refused. docs/formats.md lists them for users.
namespace burnish::limits {

inline constexpr std::size_t triangles = 100'000'000;
inline constexpr std::size_t vertices = 3 * triangles;
inline constexpr std::size_t materials = 100'000;
inline constexpr int imageSide = 16384;
inline constexpr std::int64_t imageBytes = 2'000'000'000;
inline constexpr std::int64_t lineBytes = 16'000'000;
inline constexpr std::int64_t textBytes = 64'000'000; ///< Of an MTL, a preset or a scene.
inline constexpr std::size_t jsonDepth = 64;
inline constexpr std::size_t xmlDepth = 2000;
inline constexpr std::size_t nodeDepth = xmlDepth;   ///< Of COLLADA nodes, counted through their instances.
inline constexpr std::size_t instances = 10'000'000; ///< Of nodes or components, counted as often as they are placed.
inline constexpr std::int64_t unpackedBytes = 2'000'000'000; ///< Of all that is taken out of an archive.
inline constexpr std::size_t archiveEntries = 100'000;

/// Coordinates beyond this could overflow a float once they are added and scaled.
inline constexpr float coordinate = 1e30F;

} // namespace burnish::limits
