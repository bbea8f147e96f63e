#include "core/stage/ground_shadow.h"

#include <glm/ext/matrix_transform.hpp>
#include <glm/glm.hpp>

#include <algorithm>

namespace burnish {
namespace {

using glm::vec3;

constexpr int cellsAcross = GroundShadow::side;
constexpr std::size_t cellCount = std::size_t{cellsAcross} * cellsAcross;
constexpr double cellsPerRadius = cellsAcross / (2 * GroundShadow::reach);

/// The heights between which the model lies above one cell of the ground, in cells.
struct Column {
    float lowest = std::numeric_limits<float>::max();
    float highest = -1;
};

void addPoint(std::vector<Column>& columns, const vec3& point)
{
    const glm::ivec3 cell = glm::clamp(glm::ivec3(point), 0, cellsAcross - 1);
    Column& column = columns[cell.z * cellsAcross + cell.x];
    column.lowest = std::min(column.lowest, point.y);
    column.highest = std::max(column.highest, point.y);
}

/// Adds points that are less than a cell apart, so that an upright wall counts as well as a floor.
void addTriangle(std::vector<Column>& columns, const vec3& a, const vec3& b, const vec3& c)
{
    const auto stepsOver = [](const vec3& span) { return 1 + static_cast<int>(1.5F * std::hypot(span.x, span.z)); };
    const int rows = std::max(stepsOver(b - a), stepsOver(c - a));
    addPoint(columns, a);
    for (int row = 1; row <= rows; ++row) {
        const vec3 from = glm::mix(a, b, static_cast<float>(row) / static_cast<float>(rows));
        const vec3 to = glm::mix(a, c, static_cast<float>(row) / static_cast<float>(rows));
        const int steps = stepsOver(to - from);
        for (int step = 0; step <= steps; ++step) {
            addPoint(columns, glm::mix(from, to, static_cast<float>(step) / static_cast<float>(steps)));
        }
    }
}

std::vector<Column> columnsOf(const ShadowCasters& casters)
{
    const std::shared_ptr<const Model> model = casters.model.lock();
    const Bounds& bounds = casters.bounds;
    const glm::dvec3 foot(bounds.centre().x, bounds.low.y, bounds.centre().z);
    const glm::dmat4 toCells = glm::scale(glm::translate(glm::dmat4(1), glm::dvec3(cellsAcross, 0, cellsAcross) / 2.0),
                                          glm::dvec3(cellsPerRadius / bounds.radius())) *
                               glm::translate(glm::dmat4(1), -foot) * casters.meshToWorld;
    std::vector<vec3> points;
    points.reserve(model->mesh.positions.size());
    for (const vec3& position : model->mesh.positions) {
        points.emplace_back(glm::clamp(toCells * glm::dvec4(position, 1), 0.0, double{cellsAcross}));
    }
    std::vector<Column> columns(cellCount);
    const std::vector<std::uint32_t>& indices = model->mesh.indices;
    for (const IndexRange& range : casters.ranges) {
        for (std::size_t first = range.first; first < range.first + range.count; first += 3) {
            addTriangle(columns, points[indices[first]], points[indices[first + 1]], points[indices[first + 2]]);
        }
    }
    return columns;
}

/// The running mean along each row, with rows and columns exchanged. Six such passes come close to a bell curve.
std::vector<float> averagedAndTransposed(const std::vector<float>& cells, int radius)
{
    std::vector<float> result(cellCount);
    for (int row = 0; row < cellsAcross; ++row) {
        const auto at = [&](int column) {
            return column >= 0 && column < cellsAcross ? cells[row * cellsAcross + column] : 0;
        };
        float sum = 0;
        for (int column = -radius; column < cellsAcross; ++column) {
            sum += at(column + radius) - at(column - radius - 1);
            if (column >= 0) {
                result[column * cellsAcross + row] = sum / static_cast<float>(2 * radius + 1);
            }
        }
    }
    return result;
}

} // namespace

/// The model is cut into level slabs. The higher a slab is, the more its outline is blurred, and the less it counts.
GroundShadow::GroundShadow(const ShadowCasters& casters) : darkness(cellCount)
{
    constexpr std::array<float, 8> levels{0, 1.5, 4, 8, 15, 27, 48, 90};
    const std::vector<Column> columns = columnsOf(casters);
    for (std::size_t slab = 0; slab + 1 < levels.size(); ++slab) {
        std::vector<float> cover(cellCount);
        std::ranges::transform(columns, cover.begin(), [&](const Column& column) {
            return column.lowest <= levels.at(slab + 1) && column.highest >= levels.at(slab) ? 1.0F : 0.0F;
        });
        for (int pass = 0; pass < 6; ++pass) {
            cover = averagedAndTransposed(cover, 1 + static_cast<int>(0.55F * levels.at(slab)));
        }
        const float weight = 0.62F - 0.04F * static_cast<float>(slab);
        for (std::size_t cell = 0; cell < cellCount; ++cell) {
            darkness[cell] += (1 - darkness[cell]) * weight * std::max(cover[cell], 0.0F);
        }
    }
    for (std::size_t cell = 0; cell < cellCount; ++cell) {
        const glm::vec2 offset =
            (glm::vec2(cell % cellsAcross, cell / cellsAcross) + 0.5F) / (cellsAcross / 2.0F) - 1.0F;
        darkness[cell] *= 1 - glm::smoothstep(0.55F, 0.98F, glm::length(offset));
    }
}

} // namespace burnish
