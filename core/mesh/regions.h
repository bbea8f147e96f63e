#pragma once

#include "core/base/progress.h"
#include "core/mesh/mesh.h"

// Splits a mesh's parts further. The regions are numbered in the order of their first faces, and none splits a polygon.
namespace burnish {

/// Triangles are of one piece if they are joined by corners at the same position, whatever seams run between them.
TriangleLabels findPieces(const Mesh& mesh, const Progress& progress);

/// Triangles are of one surface if they are joined by edges that bend by no more than `creaseDegrees`.
TriangleLabels findSurfaces(const Mesh& mesh, double creaseDegrees, const Progress& progress);

/// A part or a piece.
struct NamedRegion {
    QString name;
    TriangleSet triangles;
};

std::vector<NamedRegion> namedParts(const Mesh& mesh);

/// The pieces of each part in turn, as "PART#1", "PART#2" and so on.
std::vector<NamedRegion> namedPieces(const Mesh& mesh, const TriangleLabels& pieces);

} // namespace burnish
