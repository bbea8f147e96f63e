#include "core/mesh/normals.h"

#include "core/base/parallel.h"
#include "core/mesh/adjacency.h"

#include <algorithm>
#include <cmath>

namespace burnish {
namespace {

constexpr float creaseCosine = 0.5F;       // 60°
constexpr float halfCreaseCosine = 0.867F; // Faces this near to one direction have no crease between them.
constexpr float foldCosine = -0.99F;       // Back-to-back faces would cancel, even in one smoothing group.

/// Comparing every pair of faces is quadratic. Beyond this many at one place, they are slivers that can stay flat.
constexpr std::size_t mostFacesCompared = 128;

struct FanFace {
    std::uint32_t corner = 0;
    std::uint32_t group = 0;
    glm::vec3 normal{0};
    float angle = 0; ///< Weighing by it makes the result independent of how polygons were split.
};

float angleAt(const Mesh& mesh, std::size_t corner)
{
    const std::size_t first = corner - corner % 3;
    const glm::dvec3 tip(mesh.cornerPosition(corner));
    const glm::dvec3 a = glm::dvec3(mesh.cornerPosition(first + (corner + 1) % 3)) - tip;
    const glm::dvec3 b = glm::dvec3(mesh.cornerPosition(first + (corner + 2) % 3)) - tip;
    const double lengths = std::sqrt(glm::dot(a, a) * glm::dot(b, b));
    return lengths > 0 ? std::acos(std::clamp(static_cast<float>(glm::dot(a, b) / lengths), -1.0F, 1.0F)) : 0;
}

/// Smooths the faces around one place at a time.
class FanSmoother {
public:
    FanSmoother(Mesh& mesh, std::span<const std::uint32_t> groups) : m_mesh(mesh), m_groups(groups)
    {
        m_faceNormals.reserve(mesh.triangleCount());
        for (std::size_t triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
            m_faceNormals.push_back(mesh.faceNormal(triangle));
        }
        m_lacksNormal.reserve(mesh.normals.size());
        for (const glm::vec3& normal : mesh.normals) {
            m_lacksNormal.push_back(normal == glm::vec3(0));
        }
    }

    void smooth(std::span<const std::uint32_t> corners)
    {
        m_fan.clear();
        m_copies.clear();
        for (const std::uint32_t corner : corners) {
            m_fan.push_back({corner, m_groups.empty() ? 1 : m_groups[corner / 3], m_faceNormals[corner / 3],
                             angleAt(m_mesh, corner)});
        }
        const glm::vec3 common = commonNormal();
        for (const FanFace& face : m_fan) {
            if (m_lacksNormal[m_mesh.indices[face.corner]]) {
                assign(face.corner, common != glm::vec3(0) ? common : normalFor(face));
            }
        }
    }

private:
    /// The normal of a place where all faces are plainly smooth with each other, which is the usual case. Else zero.
    glm::vec3 commonNormal() const
    {
        glm::vec3 sum(0);
        for (const FanFace& face : m_fan) {
            sum += face.angle * face.normal;
        }
        const glm::vec3 mean = usableNormal(sum);
        const bool smooth = std::ranges::all_of(m_fan, [&](const FanFace& face) {
            return face.group != 0 && face.group == m_fan.front().group &&
                   glm::dot(face.normal, mean) > halfCreaseCosine;
        });
        return smooth ? mean : glm::vec3(0);
    }

    glm::vec3 normalFor(const FanFace& face) const
    {
        glm::vec3 sum(0);
        if (face.group != 0 && m_fan.size() <= mostFacesCompared) {
            const float limit = m_groups.empty() ? creaseCosine : foldCosine;
            for (const FanFace& other : m_fan) {
                if (other.group == face.group && glm::dot(other.normal, face.normal) > limit) {
                    sum += other.angle * other.normal;
                }
            }
        }
        for (const glm::vec3& candidate : {usableNormal(sum), face.normal}) {
            if (candidate != glm::vec3(0)) {
                return candidate;
            }
        }
        return {0, 0, 1}; // The face has no area, and is never drawn.
    }

    /// Gives the corner a vertex with `normal`: its own if that is still free or agrees, else a copy.
    void assign(std::uint32_t corner, const glm::vec3& normal)
    {
        const std::uint32_t vertex = m_mesh.indices[corner];
        if (m_mesh.normals[vertex] == glm::vec3(0) || m_mesh.normals[vertex] == normal) {
            m_mesh.normals[vertex] = normal;
            return;
        }
        for (const auto& [original, copy] : m_copies) {
            if (original == vertex && m_mesh.normals[copy] == normal) {
                m_mesh.indices[corner] = copy;
                return;
            }
        }
        m_mesh.indices[corner] = appendCopyOfVertex(m_mesh, vertex);
        m_mesh.normals.back() = normal;
        if (m_copies.size() < mostFacesCompared) {
            m_copies.emplace_back(vertex, m_mesh.indices[corner]);
        }
    }

    Mesh& m_mesh;
    std::span<const std::uint32_t> m_groups;
    std::vector<glm::vec3> m_faceNormals;
    std::vector<bool> m_lacksNormal;
    std::vector<FanFace> m_fan;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> m_copies;
};

std::size_t turnTowardNormals(std::span<std::uint32_t> indices, const Mesh& mesh,
                              const std::vector<bool>& isSingleSided)
{
    std::size_t turned = 0;
    for (std::size_t first = 0; first < indices.size(); first += 3) {
        const std::span corners = indices.subspan(first, 3);
        const glm::dvec3 tip(mesh.positions[corners[0]]);
        const glm::dvec3 front =
            glm::cross(glm::dvec3(mesh.positions[corners[1]]) - tip, glm::dvec3(mesh.positions[corners[2]]) - tip);
        const glm::dvec3 normals(mesh.normals[corners[0]] + mesh.normals[corners[1]] + mesh.normals[corners[2]]);
        if (glm::dot(front, normals) < 0 && !isSingleSided[mesh.materials[corners[0]]]) {
            std::swap(corners[1], corners[2]);
            ++turned;
        }
    }
    return turned;
}

} // namespace

std::size_t matchWindingToNormals(Mesh& mesh, const std::vector<bool>& isSingleSided)
{
    constexpr std::size_t manyTriangles = 200'000;
    const std::size_t triangles = mesh.triangleCount();
    const std::size_t slices = triangles > manyTriangles ? 4 : 1; // More threads could pass a child's limit of memory.
    std::atomic<std::size_t> turned = 0;
    parallelFor(slices, [&](std::size_t slice) {
        const std::size_t first = triangles * slice / slices;
        const std::size_t end = triangles * (slice + 1) / slices;
        turned += turnTowardNormals(std::span(mesh.indices).subspan(3 * first, 3 * (end - first)), mesh, isSingleSided);
    });
    return turned;
}

void completeNormals(Mesh& mesh, std::span<const std::uint32_t> smoothingGroups)
{
    if (std::ranges::find(mesh.normals, glm::vec3(0)) == mesh.normals.end()) {
        return;
    }
    const CornerAdjacency adjacency(mesh);
    FanSmoother smoother(mesh, smoothingGroups);
    for (std::size_t place = 0; place < adjacency.placeCount(); ++place) {
        smoother.smooth(adjacency.cornersAt(place));
    }
}

} // namespace burnish
