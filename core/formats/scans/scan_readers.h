#pragma once

#include "core/formats/interface/mesh_builder.h"

#include <QFile>

namespace burnish {

/// Puts a file's vertices into the mesh and gives its faces to the builder. False leaves the file to Assimp.
using ScanReader = bool (*)(QIODevice& file, Imported& imported, MeshBuilder& builder, const Progress& progress);

bool readPly(QIODevice& file, Imported& imported, MeshBuilder& builder, const Progress& progress);
bool readOff(QIODevice& file, Imported& imported, MeshBuilder& builder, const Progress& progress);
bool readBinaryStl(QIODevice& file, Imported& imported, MeshBuilder& builder, const Progress& progress);

/// The model with its finished mesh, or null if the reader declines it.
std::optional<Imported> readScan(ScanReader reader, QIODevice& file, const QString& path, const Progress& progress);

/// As FormatReader::readModel.
template <ScanReader Reader>
std::optional<Imported> readScanFile(const QString& path, const Progress& progress)
{
    return readScan(Reader, *openForReading(path), path, progress);
}

/// How many facets a binary STL has, or null for any other file. It starts with anything, so its length tells first.
/// Where that disagrees with its count, a file that is no text is still taken, unless it is cut short.
std::optional<std::size_t> binaryStlFacets(QIODevice& file);

// The rest is for the readers.

/// The share of a load that is done once they have returned.
inline constexpr double scanReadingShare = 0.5;

/// The whole file, read in steps between which it can be cancelled.
QByteArray readWhole(QIODevice& file, const Progress& progress);

/// Gives a face vertices of its own, so that they can take its colour, its UVs or its material.
/// Returns false, and changes nothing, if a vertex is absent.
bool separateCorners(Mesh& mesh, std::span<std::uint32_t> corners);

/// Takes the colours and the alphas to 0..1. Unless they are known to be bytes, the largest tells their range, since
/// files hold 0..255 in floats and in wide integers alike.
void normalizeColors(Mesh& mesh, bool areBytes);

/// A number from a file as an index below `count`, or else MeshBuilder::absentVertex.
inline std::uint32_t indexBelow(double number, std::size_t count)
{
    return number >= 0 && number < static_cast<double>(count) ? static_cast<std::uint32_t>(number)
                                                              : MeshBuilder::absentVertex;
}

} // namespace burnish
