#pragma once

#include "core/base/report.h"
#include "core/edit/editable_stage.h"
#include "core/mesh/file_order.h"

#include <glm/mat3x3.hpp>

#include <map>

namespace burnish {

/// From a mesh's own coordinates to those of an export.
struct ExportPlacement {
    glm::dmat3 turn{1};
    double scale = 1;
};

enum class ExportUnit { AsInMesh, Metres };

/// The axis of the source file's own coordinates that points up on the stage.
Axis upAxisInSource(const EditableStage& stage);

/// Stands the model upright along `up`. Any difference from the axes or the unit of its file is added to `report`.
ExportPlacement placeForExport(const EditableStage& stage, Axis up, ExportUnit unit, const QString& path,
                               Report& report);

/// A part's triangles of one material, over just the vertices that they use.
struct ExportPrimitive {
    std::vector<std::uint32_t> vertices;
    std::vector<std::uint32_t> indices;
};

class ExportPrimitiveMaker {
public:
    explicit ExportPrimitiveMaker(const Mesh& mesh) : m_mesh(mesh), m_order(mesh), m_places(mesh.positions.size()) {}

    /// By the index of their material range.
    std::map<std::size_t, ExportPrimitive> primitivesOf(const TriangleSet& part);

private:
    std::uint32_t placeIn(ExportPrimitive& primitive, std::uint32_t vertex);

    const Mesh& m_mesh;
    FileOrder m_order;
    std::vector<std::uint32_t> m_places; ///< Of each vertex, in the last primitive that had it.
};

} // namespace burnish
