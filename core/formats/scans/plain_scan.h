#pragma once

#include "core/formats/interface/imported.h"

#include <QIODevice>

// Binary PLY and STL of the plain kind that scanners write are read here, several times as fast as Assimp can.
// Each reader declines a file with anything unusual or flawed in it, and leaves that to Assimp.
namespace burnish {

/// Null if it is declined.
std::optional<Imported> readPlainScan(QIODevice& file, const QString& path, Progress& progress);

// These fill the streams that the file has and the indices, in the file's coordinates, or return false.
bool readPlainPly(QIODevice& file, Imported& imported, Progress& progress);
bool readPlainStl(QIODevice& file, Imported& imported, Progress& progress);

/// How many facets a binary STL has, or null for any other file. It starts with anything, so only its length tells.
std::optional<std::size_t> binaryStlFacets(QIODevice& file);

/// Calls `take` with the start of each of the next `count` rows, until it returns false. Says whether all were taken.
template <class Take>
bool takeRows(QIODevice& file, std::size_t count, std::size_t rowBytes, Progress& progress, Take take)
{
    constexpr std::size_t blockBytes = 1 << 18;
    constexpr double readingShare = 0.5;
    std::vector<char> block(std::max(blockBytes / rowBytes, std::size_t{1}) * rowBytes);
    for (std::size_t left = count * rowBytes; left > 0; left -= block.size()) {
        block.resize(std::min(left, block.size()));
        if (file.read(block.data(), std::ssize(block)) != std::ssize(block)) {
            return false;
        }
        for (std::size_t row = 0; row < block.size(); row += rowBytes) {
            if (!take(&block[row])) {
                return false;
            }
        }
        progress.advance(readingShare * static_cast<double>(file.pos()) / static_cast<double>(file.size()));
    }
    return true;
}

} // namespace burnish
