#pragma once

#include "core/mesh/part_index.h"
#include "core/scene/material_override.h"

#include <QMap>

// How a scene's materials differ from its model's own. Materials are named as `MaterialRecord::original` is.
namespace burnish {

struct StoredAssignment {
    QString material;
    PartTriangles faces;

    bool operator==(const StoredAssignment&) const = default;
};

/// What a new material is a copy of, as in MaterialOrigin.
struct StoredSource {
    QString library;
    QByteArray text;

    bool operator==(const StoredSource&) const = default;
};

/// Which materials there are, and which faces have them. Their values are a matter of overrides.
struct StructureEdits {
    QStringList newMaterials;
    QStringList removedMaterials;
    std::vector<StoredAssignment> assignments; ///< Where two overlap, the later counts.
    QMap<QString, StoredSource> sources;       ///< Of the new materials that are copies.

    bool operator==(const StructureEdits&) const = default;
};

struct StoredEdits {
    MaterialOverrides overrides;
    StructureEdits structure;

    bool operator==(const StoredEdits&) const = default;
};

} // namespace burnish
