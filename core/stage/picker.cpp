#include "core/stage/picker.h"

namespace burnish {
namespace {

template <class Vector>
Vector interpolated(const Mesh& mesh, const std::vector<Vector>& stream, const RayHit& hit)
{
    Vector sum(0);
    for (int corner = 0; corner < 3 && !stream.empty(); ++corner) {
        sum += static_cast<float>(hit.weights[corner]) * stream[mesh.indices[3 * hit.triangle + corner]];
    }
    return sum;
}

/// From the nearest texel, which is near enough to tell a hole.
double opacityAt(const Stage& stage, const Pick& pick)
{
    const Material& material = stage.materials[pick.material];
    const glm::dvec2 uv = interpolated(stage.model->mesh, stage.model->mesh.uvs, pick.hit);
    double opacity = material.opacity;
    for (const MapSlot slot : {MapSlot::Diffuse, MapSlot::Opacity}) {
        const TextureMap& map = material.maps[slot];
        const QImage image = stage.images.value(map.file);
        const glm::dvec2 placed = glm::clamp(uv * map.scale + map.offset, -1e9, 1e9);
        const glm::dvec2 at = map.clamp ? glm::clamp(placed, 0.0, 1.0) : glm::fract(placed);
        if (!image.isNull()) {
            const QColor texel =
                image.pixelColor(std::min(image.width() - 1, static_cast<int>(at.x * image.width())),
                                 std::min(image.height() - 1, static_cast<int>((1 - at.y) * image.height())));
            opacity *= slot == MapSlot::Diffuse || image.hasAlphaChannel() ? texel.alphaF() : texel.valueF();
        }
    }
    return opacity;
}

} // namespace

std::vector<Pick> Picker::allAlong(const Stage& stage, const Ray& ray, double reach)
{
    const Mesh& mesh = stage.model->mesh;
    if (m_model.lock() != stage.model) {
        m_model = stage.model;
        m_finder.emplace(mesh);
    }
    const glm::dmat4 toWorld = stage.meshToWorld();
    const glm::dmat4 toMesh = glm::inverse(toWorld);
    const Ray inMesh{toMesh * glm::dvec4(ray.origin, 1), glm::dmat3(toMesh) * ray.direction};
    std::vector<Pick> picks;
    for (const RayHit& hit : m_finder->hitsAlong(inMesh, reach * glm::length(toMesh[0]))) {
        const std::size_t range = mesh.materialOfTriangle(hit.triangle);
        const glm::vec3 smooth = interpolated(mesh, mesh.normals, hit);
        const glm::dvec3 normal =
            glm::dmat3(toWorld) * glm::dvec3(smooth == glm::vec3(0) ? mesh.faceNormal(hit.triangle) : smooth);
        if (stage.shows(range)) {
            picks.push_back({hit, stage.firstAssigned() + range, ray.at(hit.distance),
                             glm::normalize(hit.front ? normal : -normal)});
        }
    }
    return picks;
}

std::optional<Pick> Picker::pick(const Stage& stage, const Pane& pane, const Ray& ray)
{
    constexpr double faintest = 0.02;
    for (const Pick& candidate : allAlong(stage, ray)) {
        if ((candidate.hit.front || !pane.cull) && opacityAt(stage, candidate) > faintest) {
            return candidate;
        }
    }
    return std::nullopt;
}

} // namespace burnish
