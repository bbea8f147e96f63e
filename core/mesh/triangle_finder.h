#pragma once

#include "core/mesh/mesh.h"

namespace burnish {

struct Ray {
    glm::dvec3 origin{0};
    glm::dvec3 direction{0, 0, -1};

    glm::dvec3 at(double distance) const { return origin + distance * direction; }
};

struct RayHit {
    std::size_t triangle = 0;
    double distance = 0;   ///< In lengths of the ray's direction.
    glm::dvec3 weights{0}; ///< Of the three corners.
    bool front = true;
};

/// Finds the triangles along a ray. It boxes runs of triangles in the mesh's own order, which is quick to set up and
/// leaves few to test, since neighbours in a file are mostly neighbours in space.
class TriangleFinder {
public:
    /// `mesh` must outlive it.
    explicit TriangleFinder(const Mesh& mesh);

    /// The nearest first, and a front face before the back face that coincides with it.
    /// With a `reach`, also those that the ray misses by less than about that.
    std::vector<RayHit> hitsAlong(const Ray& ray, double reach = 0) const;

private:
    const Mesh& m_mesh;
    std::vector<Bounds> m_runs;
};

} // namespace burnish
