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

QColor nearestTexel(const QImage& image, const TextureMap& map, const Mesh& mesh, const RayHit& hit)
{
    const bool isOnSecond = map.uvSet == UvSet::Second && !mesh.secondUvs.empty();
    const glm::dvec2 at = map.placed(interpolated(mesh, isOnSecond ? mesh.secondUvs : mesh.uvs, hit));
    const auto column = static_cast<int>(wrappedCoordinate(at.x, map.wraps()[0]) * image.width());
    const auto row = static_cast<int>((1 - wrappedCoordinate(at.y, map.wraps()[1])) * image.height());
    return image.pixelColor(std::min(image.width() - 1, column), std::min(image.height() - 1, row));
}

/// From the nearest texel, which is near enough to tell a hole.
double opacityAt(const Stage& stage, const Pick& pick)
{
    const Material& material = stage.materials[pick.material];
    const Mesh& mesh = stage.model->mesh;
    double alpha = material.vertexAlpha && !mesh.alphas.empty() ? interpolated(mesh, mesh.alphas, pick.hit) : 1;
    for (const MapSlot slot : {MapSlot::Diffuse, MapSlot::Opacity}) {
        const MapImage image = stage.images.value(material.maps[slot].file);
        if (image.hasAlphaChannel() || (slot == MapSlot::Opacity && !image.isNull())) {
            const QColor texel = nearestTexel(image.pixels(), material.maps[slot], mesh, pick.hit);
            alpha *= image.hasAlphaChannel() ? texel.alphaF() : texel.valueF();
        }
    }
    if (material.alphaCutoff) {
        alpha = alpha >= *material.alphaCutoff ? 1 : 0;
    }
    const double opacity = material.specularOverAlpha ? 1 : material.opacity; // Glass shows, however clear it is.
    return pick.hit.front || material.doubleSided ? opacity * alpha : 0;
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

bool Picker::isInShadow(const Stage& stage, const Light& light, const glm::dvec3& point)
{
    const double reach = light.type == LightType::Directional ? std::numeric_limits<double>::infinity()
                                                              : glm::distance(light.position, point);
    const glm::dvec3 toLight = light.type == LightType::Directional ? -light.direction : light.position - point;
    if (!std::isnormal(glm::length(toLight))) {
        return false;
    }
    // A face that is this near is the point's own, or its neighbour.
    const double least = 2e-3 * stage.worldBounds().radius();
    return std::ranges::any_of(allAlong(stage, {point, glm::normalize(toLight)}), [&](const Pick& pick) {
        return pick.hit.distance > least && pick.hit.distance < reach;
    });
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
