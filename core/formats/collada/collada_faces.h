#pragma once

#include "core/formats/collada/collada_source.h"
#include "core/formats/text/xml_document.h"

#include <map>
#include <span>

namespace burnish {

/// The faces of a primitive. Strips and fans are taken apart into their triangles or lines.
struct ColladaFaces {
    std::size_t indicesPerCorner = 1;
    std::vector<std::uint32_t> indices;

    // As in SourceMesh.
    std::vector<std::uint32_t> sizes;
    std::map<std::size_t, std::vector<std::uint32_t>> holeStarts;

    std::size_t cornerCount() const { return indices.size() / indicesPerCorner; }

    std::span<const std::uint32_t> indicesOf(std::size_t corner) const
    {
        return std::span(indices).subspan(corner * indicesPerCorner, indicesPerCorner);
    }

    /// Whether any is more than a point or a line.
    bool hasSurface() const { return sizes.empty() || std::ranges::max(sizes) >= 3; }
};

/// Throws an Error unless the indices make whole faces. Those count for more than the primitive's own count.
ColladaFaces readColladaFaces(const XmlElement& primitive, ColladaRepairs& repairs);

} // namespace burnish
