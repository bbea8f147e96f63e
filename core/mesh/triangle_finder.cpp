#include "core/mesh/triangle_finder.h"

#include <optional>

namespace burnish {
namespace {

constexpr std::size_t trianglesPerRun = 128;

bool meets(const Ray& ray, const Bounds& box, double reach)
{
    double enters = 0;
    double leaves = std::numeric_limits<double>::infinity();
    for (int axis = 0; axis < 3; ++axis) {
        const double low = box.low[axis] - reach - ray.origin[axis];
        const double high = box.high[axis] + reach - ray.origin[axis];
        if (const double step = ray.direction[axis]; step != 0) {
            enters = std::max(enters, std::min(low / step, high / step));
            leaves = std::min(leaves, std::max(low / step, high / step));
        } else if (low > 0 || high < 0) {
            return false;
        }
    }
    return enters <= leaves * (1 + 1e-12);
}

/// After Möller and Trumbore (1997).
std::optional<RayHit> hitOn(const Mesh& mesh, std::size_t triangle, const Ray& ray, double reach)
{
    const glm::dvec3 first = mesh.cornerPosition(3 * triangle);
    const glm::dvec3 toSecond = glm::dvec3(mesh.cornerPosition(3 * triangle + 1)) - first;
    const glm::dvec3 toThird = glm::dvec3(mesh.cornerPosition(3 * triangle + 2)) - first;
    const glm::dvec3 across = glm::cross(ray.direction, toThird);
    const double area = glm::dot(toSecond, across);
    if (area == 0) {
        return std::nullopt;
    }
    const glm::dvec3 offset = ray.origin - first;
    const glm::dvec3 turned = glm::cross(offset, toSecond);
    const double second = glm::dot(offset, across) / area;
    const double third = glm::dot(ray.direction, turned) / area;
    const RayHit hit{triangle, glm::dot(toThird, turned) / area, {1 - second - third, second, third}, area > 0};
    const double slack =
        1e-9 + reach * glm::length(ray.direction) * (glm::length(toSecond) + glm::length(toThird)) / std::abs(area);
    return hit.distance > 0 && glm::all(glm::greaterThanEqual(hit.weights, glm::dvec3(-slack))) ? std::optional(hit)
                                                                                                : std::nullopt;
}

} // namespace

TriangleFinder::TriangleFinder(const Mesh& mesh) : m_mesh(mesh)
{
    for (std::size_t first = 0; first < mesh.indices.size(); first += 3 * trianglesPerRun) {
        glm::vec3 low = mesh.cornerPosition(first);
        glm::vec3 high = low;
        for (std::size_t corner = first; corner < std::min(mesh.indices.size(), first + 3 * trianglesPerRun);
             ++corner) {
            low = glm::min(low, mesh.cornerPosition(corner));
            high = glm::max(high, mesh.cornerPosition(corner));
        }
        m_runs.push_back({low, high});
    }
}

std::vector<RayHit> TriangleFinder::hitsAlong(const Ray& ray, double reach) const
{
    std::vector<RayHit> hits;
    for (std::size_t run = 0; run < m_runs.size(); ++run) {
        const std::size_t end =
            meets(ray, m_runs[run], reach) ? std::min(m_mesh.triangleCount(), (run + 1) * trianglesPerRun) : 0;
        for (std::size_t triangle = run * trianglesPerRun; triangle < end; ++triangle) {
            if (const std::optional<RayHit> hit = hitOn(m_mesh, triangle, ray, reach)) {
                hits.push_back(*hit);
            }
        }
    }
    std::ranges::stable_sort(hits, {}, [](const RayHit& hit) { return hit.distance * (hit.front ? 1 : 1 + 1e-7); });
    return hits;
}

} // namespace burnish
