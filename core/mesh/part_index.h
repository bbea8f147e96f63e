#pragma once

#include "core/mesh/file_order.h"

#include <QHash>

namespace burnish {

/// Some triangles of one part, named so that they can be found when the model is read again, or found to have changed.
struct PartTriangles {
    QString part;
    std::optional<TriangleSet> triangles; ///< Counted within the part. Null for all of it.

    /// A weighted sum of their centres, which any change of their places or their order alters. Unlike a hash, it
    /// survives a reader that rounds differently. docs/files.md gives the formula. If it is null, nothing is checked.
    std::optional<glm::dvec3> fingerprint;

    bool operator==(const PartTriangles&) const = default;
};

/// Converts between triangle numbers and PartTriangles.
class PartIndex {
public:
    /// `mesh` must outlive it.
    explicit PartIndex(const Mesh& mesh);

    /// One for each part that `triangles` has any of.
    std::vector<PartTriangles> describe(const TriangleSet& triangles) const;

    /// Null if the mesh does not have those very triangles.
    std::optional<TriangleSet> locate(const PartTriangles& wanted) const;

private:
    glm::dvec3 fingerprintOf(const TriangleSet& triangles) const;

    const Mesh& m_mesh;
    FileOrder m_order;
    std::vector<TriangleSet> m_parts;
    QHash<QString, std::size_t> m_partsByName;
    TriangleLabels m_othersBefore; ///< For each triangle, how many of other parts come before it.
};

} // namespace burnish
