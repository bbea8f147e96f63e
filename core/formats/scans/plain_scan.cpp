#include "core/formats/scans/plain_scan.h"

#include "core/assets/files.h"
#include "core/assets/limits.h"

namespace burnish {
namespace {

template <class Item>
bool isWithinLimits(const std::vector<Item>& stream)
{
    return std::ranges::all_of(stream, [](const Item& item) {
        return glm::all(glm::lessThanEqual(glm::abs(item), Item(limits::coordinate)));
    });
}

void centreIfFarOff(Mesh& mesh)
{
    glm::vec3 low = mesh.positions.front();
    glm::vec3 high = low;
    for (const glm::vec3& position : mesh.positions) {
        low = glm::min(low, position);
        high = glm::max(high, position);
    }
    mesh.origin = originFor({low, high});
    if (mesh.origin != glm::dvec3(0)) {
        for (glm::vec3& position : mesh.positions) {
            position = glm::dvec3(position) - mesh.origin;
        }
    }
}

} // namespace

std::optional<Imported> readPlainScan(QIODevice& file, const QString& path, Progress& progress)
{
    Imported imported(path);
    Mesh& mesh = imported.model.mesh;
    const QString extension = extensionOf(path);
    const bool isRead = (extension == "ply" && readPlainPly(file, imported, progress)) ||
                        (extension == "stl" && readPlainStl(file, imported, progress));
    if (!isRead || mesh.indices.empty() || !isWithinLimits(mesh.positions) || !isWithinLimits(mesh.uvs)) {
        return std::nullopt;
    }
    centreIfFarOff(mesh);
    mesh.normals.resize(mesh.positions.size());
    mesh.materials.assign(mesh.positions.size(), imported.defaultMaterial());
    weldVertices(mesh);
    imported.finishMesh(progress);
    return imported;
}

} // namespace burnish
