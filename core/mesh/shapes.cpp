#include "core/mesh/shapes.h"

#include "core/base/text.h"
#include "core/mesh/normals.h"

#include <glm/gtc/quaternion.hpp>

#include <cmath>
#include <functional>
#include <numbers>

namespace burnish {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;

struct PatchPoint {
    glm::dvec3 position{0};
    glm::dvec3 normal{0};
    glm::dvec2 uv{0};
};

/// Adds a grid of quads over the unit square.
void addPatch(Mesh& mesh, int columns, int rows, const std::function<PatchPoint(double, double)>& pointAt)
{
    for (int row = 0; row <= rows; ++row) {
        for (int column = 0; column <= columns; ++column) {
            const auto here = static_cast<std::uint32_t>(mesh.positions.size());
            const PatchPoint point = pointAt(static_cast<double>(column) / columns, static_cast<double>(row) / rows);
            mesh.positions.emplace_back(point.position);
            mesh.normals.push_back(usableNormal(point.normal));
            mesh.uvs.emplace_back(point.uv);
            if (row > 0 && column > 0) {
                const std::uint32_t below = here - columns - 1;
                mesh.indices.insert(mesh.indices.end(), {below - 1, below, here, below - 1, here, here - 1});
            }
        }
    }
}

/// Turns an outline about the y axis. The outline is in (radius, height), and runs upward with the solid on its left.
class Lathe {
public:
    Lathe(Mesh& mesh, int stepsAround, const glm::dvec2& start) : m_mesh(mesh), m_stepsAround(stepsAround), m_end(start)
    {
    }

    Lathe& lineTo(const glm::dvec2& to)
    {
        const glm::dvec2 from = m_end;
        const int steps = static_cast<int>(std::ceil(glm::distance(from, to) * (10.0 * m_stepsAround / 96)));
        return add(steps, glm::distance(from, to), [&](double t) {
            return Section{glm::mix(from, to, t), {to.y - from.y, from.x - to.x}};
        });
    }

    /// A positive sweep is convex and a negative one concave.
    Lathe& arcAbout(const glm::dvec2& centre, double degrees)
    {
        const double radius = glm::distance(m_end, centre);
        const double start = std::atan2(m_end.y - centre.y, m_end.x - centre.x);
        const double sweep = glm::radians(degrees);
        const int steps =
            static_cast<int>(std::ceil(std::abs(sweep) / fullTurn * m_stepsAround * (radius < 0.2 ? 0.25 : 1)));
        return add(steps, std::abs(sweep) * radius, [&](double t) {
            const glm::dvec2 outward(std::cos(start + t * sweep), std::sin(start + t * sweep));
            return Section{centre + radius * outward, outward * sweep};
        });
    }

    /// Stretches v over the whole outline, and moves what was turned into place.
    void finish(const glm::quat& turn = {1, 0, 0, 0}, const glm::vec3& shift = {})
    {
        for (std::size_t vertex = m_firstVertex; vertex < m_mesh.positions.size(); ++vertex) {
            m_mesh.positions[vertex] = turn * m_mesh.positions[vertex] + shift;
            m_mesh.normals[vertex] = turn * m_mesh.normals[vertex];
            m_mesh.uvs[vertex].y /= static_cast<float>(m_length);
        }
    }

private:
    struct Section {
        glm::dvec2 position{0};
        glm::dvec2 normal{0};
    };

    Lathe& add(int steps, double length, const std::function<Section(double)>& sectionAt)
    {
        addPatch(m_mesh, m_stepsAround, steps, [&](double u, double t) {
            const double angle = fullTurn * std::fmod(u, 1.0); // The seam's two sides get the very same positions.
            const auto turned = [&](const glm::dvec2& p) {
                return glm::dvec3(-p.x * std::sin(angle), p.y, -p.x * std::cos(angle));
            };
            const Section section = sectionAt(t);
            return PatchPoint{turned(section.position), turned(section.normal), {u, m_length + t * length}};
        });
        m_end = sectionAt(1).position;
        m_length += length;
        return *this;
    }

    Mesh& m_mesh;
    int m_stepsAround;
    std::size_t m_firstVertex = m_mesh.positions.size();
    glm::dvec2 m_end{0};
    double m_length = 0;
};

/// A sphere with a groove, a flat rim and a dish, on a stand.
void addBall(Mesh& mesh, int stepsAround)
{
    const auto onSphere = [](double degrees) {
        return glm::dvec2(std::cos(glm::radians(degrees)), std::sin(glm::radians(degrees)));
    };
    const glm::dvec2 rim = onSphere(56);
    const double dishRadius = 0.44;
    const double dishSweep = 50;
    const glm::quat dishAside = glm::angleAxis(glm::radians(52.0F), glm::vec3(0, 1, 0)) *
                                glm::angleAxis(glm::radians(76.0F), glm::vec3(1, 0, 0));
    Lathe(mesh, stepsAround, {0, -1})
        .arcAbout({0, 0}, 90 + 36)
        .lineTo(0.95 * onSphere(36))
        .arcAbout({0, 0}, 4)
        .lineTo(onSphere(40))
        .arcAbout({0, 0}, 16)
        .lineTo({dishRadius, rim.y})
        .arcAbout({0, rim.y + dishRadius / std::tan(glm::radians(dishSweep))}, -dishSweep)
        .finish(dishAside, {0, 1.32, 0});
    Lathe(mesh, stepsAround, {0, 0})
        .lineTo({0.9, 0})
        .lineTo({0.9, 0.1})
        .arcAbout({0.85, 0.1}, 90)
        .lineTo({0.62, 0.15})
        .arcAbout({0.62, 0.33}, -130)
        .lineTo({0.45, 0.45})
        .finish();
}

void addSphere(Mesh& mesh, int stepsAround)
{
    Lathe(mesh, stepsAround, {0, -1}).arcAbout({0, 0}, 180).finish();
}

void addTorus(Mesh& mesh, int stepsAround)
{
    Lathe(mesh, stepsAround, {0.58, 0})
        .arcAbout({1, 0}, 360)
        .finish(glm::angleAxis(glm::radians(45.0F), glm::vec3(1, 0, 0)));
}

void addCylinder(Mesh& mesh, int stepsAround)
{
    Lathe(mesh, stepsAround, {0, -1}).lineTo({0.75, -1}).lineTo({0.75, 1}).lineTo({0, 1}).finish();
}

/// A tube along a trefoil.
void addKnot(Mesh& mesh, int stepsAround)
{
    const auto ring = [](double t) { return 2.0 * glm::dvec3(std::sin(2 * t), std::cos(2 * t), 0); };
    const auto curve = [&](double t) {
        return ring(t) * (1 + 0.5 * std::cos(3 * t)) + glm::dvec3(0, 0, std::sin(3 * t));
    };
    addPatch(mesh, 3 * stepsAround, std::max(4, stepsAround / 3), [&](double u, double v) {
        const double t = fullTurn * std::fmod(u, 1.0);
        const double angle = fullTurn * std::fmod(v, 1.0);
        const glm::dvec3 along = glm::normalize(curve(t + 1e-5) - curve(t - 1e-5));
        const glm::dvec3 side = glm::normalize(glm::cross(along, curve(t) - ring(t)));
        const glm::dvec3 normal = side * std::cos(angle) - glm::cross(along, side) * std::sin(angle);
        return PatchPoint{curve(t) + 0.62 * normal, normal, {8 * u, v}};
    });
}

void addSquare(Mesh& mesh, int stepsAround, const glm::dvec3& right, const glm::dvec3& up, double lift)
{
    const glm::dvec3 normal = glm::cross(right, up);
    addPatch(mesh, stepsAround / 6, stepsAround / 6, [&](double u, double v) {
        return PatchPoint{(2 * u - 1) * right + (2 * v - 1) * up + lift * normal, normal, {u, v}};
    });
}

void addCube(Mesh& mesh, int stepsAround)
{
    for (const double sign : {1.0, -1.0}) {
        addSquare(mesh, stepsAround, {sign, 0, 0}, {0, 1, 0}, 1);
        addSquare(mesh, stepsAround, {0, 0, sign}, {0, 1, 0}, 1);
        addSquare(mesh, stepsAround, {1, 0, 0}, {0, 0, sign}, 1);
    }
}

void addPlane(Mesh& mesh, int stepsAround)
{
    addSquare(mesh, stepsAround, {1, 0, 0}, {0, 0, -1}, 0);
}

/// Five spheres, each with a material of its own.
void addRow(Mesh& mesh, int stepsAround)
{
    for (std::uint32_t place = 0; place < 5; ++place) {
        Lathe(mesh, stepsAround, {0, -1})
            .arcAbout({0, 0}, 180)
            .finish({1, 0, 0, 0}, {2.2F * static_cast<float>(place), 0, 0});
        mesh.materials.resize(mesh.positions.size(), place);
    }
}

/// A sphere whose vertex colours are bands of red, green and blue.
void addBandedSphere(Mesh& mesh, int stepsAround)
{
    addSphere(mesh, stepsAround);
    for (const glm::vec2& uv : mesh.uvs) {
        mesh.colors[0].emplace_back(0.1F + 0.9F * glm::mat3(1)[static_cast<int>(uv.y * 15.99F) % 3], 1);
    }
}

} // namespace

Mesh Shape::build(double coarseness) const
{
    constexpr double finest = 96;
    constexpr double coarsest = 6;
    Mesh mesh;
    addSurfaces(mesh, static_cast<int>(std::max(coarsest, std::round(finest / coarseness))));
    mesh.materials.resize(mesh.positions.size());
    groupByMaterial(mesh);
    return mesh;
}

std::span<const Shape> shapes()
{
    static const std::vector<Shape> all{
        {"ball", tr("Material ball"), addBall}, {"sphere", tr("Sphere"), addSphere},
        {"torus", tr("Torus"), addTorus},       {"knot", tr("Knot"), addKnot},
        {"cube", tr("Cube"), addCube},          {"cylinder", tr("Cylinder"), addCylinder},
        {"plane", tr("Plane"), addPlane},       {"row", {}, addRow},
        {"banded-sphere", {}, addBandedSphere},
    };
    return all;
}

} // namespace burnish
