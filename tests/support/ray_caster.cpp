#include "tests/support/ray_caster.h"

#include "core/lighting/inputs.h"
#include "core/lighting/panorama.h"
#include "core/stage/light_placement.h"
#include "core/stage/picker.h"
#include "tests/support/reference_equation.h"

#include <glm/glm.hpp>

#include <numbers>

namespace burnish::test {
namespace {

struct Hit {
    std::size_t triangle = 0;
    glm::dvec3 weights{0};
    double depth = std::numeric_limits<double>::max();
    bool front = true;
};

using VertexColors = std::array<glm::dvec4, 2>;

class RayCaster {
public:
    RayCaster(const Stage& stage, QSize size, Equation equation)
        : m_stage(stage), m_mesh(stage.model->mesh), m_shading(stage.scene.panes.front()), m_size(size),
          m_equation(equation), m_view(stage.view(static_cast<double>(size.width()) / size.height())),
          m_meshToView(m_view.worldToView() * stage.meshToWorld())
    {
        for (const glm::vec3& position : m_mesh.positions) {
            m_positions.emplace_back(m_meshToView * glm::dvec4(position, 1));
        }
        const std::vector<Light> headlight{{.space = LightSpace::Camera, .specular = Color(0)}};
        for (Light light : m_shading.headlight ? headlight : stage.scene.lights) {
            if (!light.enabled) {
                continue;
            }
            m_gpuLights.push_back(equation::gpuLightOf(light, m_view.worldToView(), m_shading.linear));
            m_lightsInWorld.push_back(inWorld(light, m_view));
            const glm::dmat4 toView = light.space == LightSpace::World ? m_view.worldToView() : glm::dmat4(1);
            light.position = toView * glm::dvec4(light.position, 1);
            light.direction = toView * glm::dvec4(light.direction, 0);
            m_lights.push_back(light);
        }
    }

    QImage picture() const
    {
        std::vector<Hit> hits(static_cast<std::size_t>(m_size.width()) * m_size.height());
        for (std::size_t triangle = 0; triangle < m_mesh.triangleCount(); ++triangle) {
            const QRect box = pixelsNear(triangle);
            for (int y = box.top(); y <= box.bottom(); ++y) {
                for (int x = box.left(); x <= box.right(); ++x) {
                    intersect(triangle, x, y, hits[y * m_size.width() + x]);
                }
            }
        }
        QImage image(m_size, QImage::Format_RGB32);
        for (int at = 0; at < std::ssize(hits); ++at) {
            const glm::ivec3 levels =
                glm::round(255.0 * (hits[at].depth == Hit().depth ? m_stage.scene.background : shade(hits[at])));
            image.setPixel(at % m_size.width(), at / m_size.width(), qRgb(levels.r, levels.g, levels.b));
        }
        return image;
    }

private:
    bool isPerspective() const { return m_view.projection == Projection::Perspective; }

    /// At a depth of 1.
    double pixelSize() const
    {
        return (isPerspective() ? 2 * std::tan(glm::radians(m_view.fov) / 2) : m_view.height) / m_size.height();
    }

    const glm::dvec3& corner(std::size_t triangle, int index) const
    {
        return m_positions[m_mesh.indices[3 * triangle + index]];
    }

    QRect pixelsNear(std::size_t triangle) const
    {
        const QRect all(QPoint(), m_size);
        QRect box;
        for (int index = 0; index < 3; ++index) {
            const glm::dvec3& point = corner(triangle, index);
            if (point.z > -0.01) {
                return all;
            }
            const glm::dvec2 offset = glm::dvec2(point) / (isPerspective() ? -point.z : 1) / pixelSize();
            box |=
                QRect(qRound(m_size.width() / 2.0 + offset.x) - 1, qRound(m_size.height() / 2.0 - offset.y) - 1, 2, 2);
        }
        return box & all;
    }

    void intersect(std::size_t triangle, int x, int y, Hit& nearest) const
    {
        const glm::dvec2 offset =
            glm::dvec2(x + 0.5 - m_size.width() / 2.0, m_size.height() / 2.0 - y - 0.5) * pixelSize();
        const glm::dvec3 start(isPerspective() ? glm::dvec2(0) : offset, 0);
        const glm::dvec3 along(isPerspective() ? offset : glm::dvec2(0), -1);
        const glm::dmat3 system(corner(triangle, 1) - corner(triangle, 0), corner(triangle, 2) - corner(triangle, 0),
                                -along);
        const glm::dvec3 solved = glm::inverse(system) * (start - corner(triangle, 0));
        const Hit hit{triangle, {1 - solved.x - solved.y, solved.x, solved.y}, solved.z, glm::determinant(system) > 0};
        if (glm::all(glm::greaterThanEqual(hit.weights, glm::dvec3(-1e-9))) && hit.depth > 0 &&
            hit.depth < nearest.depth && (hit.front || !m_shading.cull)) {
            nearest = hit;
        }
    }

    template <class ValueAt>
    auto blend(const Hit& hit, ValueAt valueAt) const
    {
        const std::uint32_t* vertices = &m_mesh.indices[3 * hit.triangle];
        return hit.weights.x * valueAt(vertices[0]) + hit.weights.y * valueAt(vertices[1]) +
               hit.weights.z * valueAt(vertices[2]);
    }

    const Material& materialOf(const Hit& hit) const
    {
        return m_stage.assignedMaterial(m_mesh.materialOfTriangle(hit.triangle));
    }

    /// Bilinear and repeating; white without a map.
    Color sample(const Hit& hit, MapSlot slot, bool isColor) const
    {
        const TextureMap& map = materialOf(hit).maps[slot];
        const QImage image = m_stage.images.value(map.file).pixels();
        const bool isThreeJs = m_shading.otherMaps == OtherMaps::ThreeJs;
        if (image.isNull() || (isThreeJs && slot == MapSlot::Shininess)) {
            return Color(1);
        }
        const glm::dvec2 size(image.width(), image.height());
        const glm::dvec2 at =
            (blend(hit, [&](auto vertex) { return glm::dvec2(m_mesh.uvs[vertex]); }) * map.scale + map.offset) * size -
            0.5;
        const auto texel = [&](double right, double up) {
            const glm::ivec2 index = glm::mod(glm::floor(at) + glm::dvec2(right, up), size);
            const Color color = colorAt(image, index.x, image.height() - 1 - index.y);
            if (isThreeJs && slot == MapSlot::Specular) {
                return Color(color.r);
            }
            return isColor ? reference::decoded(color, m_shading) : color;
        };
        const glm::dvec2 share = glm::fract(at);
        return glm::mix(glm::mix(texel(0, 0), texel(1, 0), share.x), glm::mix(texel(0, 1), texel(1, 1), share.x),
                        share.y);
    }

    glm::dvec3 mappedNormal(const Hit& hit, const glm::dvec3& normal) const
    {
        const TextureMap& map = materialOf(hit).maps[MapSlot::Normal];
        if (!map.isSet()) {
            return normal;
        }
        const auto uv = [&](int index) { return glm::dvec2(m_mesh.uvs[m_mesh.indices[3 * hit.triangle + index]]); };
        const glm::dmat2x3 edges(corner(hit.triangle, 1) - corner(hit.triangle, 0),
                                 corner(hit.triangle, 2) - corner(hit.triangle, 0));
        const glm::dmat2x3 along = edges * glm::inverse(glm::dmat2(uv(1) - uv(0), uv(2) - uv(0)));
        const glm::dvec3 local =
            (2.0 * sample(hit, MapSlot::Normal, false) - 1.0) * glm::dvec3(map.strength, map.strength, 1);
        return glm::normalize(glm::dmat3(glm::normalize(along[0]), glm::normalize(along[1]), normal) * local);
    }

    glm::dvec4 vertexColor(std::size_t set, std::uint32_t vertex) const
    {
        const glm::dvec4 color = m_mesh.colors[set].empty() ? glm::vec4(0) : m_mesh.colors[set][vertex];
        return {reference::decoded(color, m_shading), color.a};
    }

    /// The four terms as columns, so that they can be interpolated.
    glm::dmat4x3 termsAt(const reference::Point& point, const Material& own, const VertexColors& colors) const
    {
        Material material = reference::inWorkingColors(own, m_shading);
        for (const auto& [source, color] :
             {std::pair(own.diffuseSource, &material.diffuse), std::pair(own.specularSource, &material.specular)}) {
            const glm::dvec4& given = colors[source == ColorSource::Color1 ? 0 : 1];
            *color = source != ColorSource::Material && given.a > 0.5 ? Color(given) : *color;
        }
        const Color ambient = m_shading.headlight ? Color(0) : m_stage.scene.ambient;
        const glm::dvec3 inTheWorld = glm::inverse(m_view.worldToView()) * glm::dvec4(point.position, 1);
        std::vector<Light> lights = m_lights;
        std::vector<float> litShares(lights.size(), 1);
        for (std::size_t index = 0; index < lights.size(); ++index) {
            if (lights[index].shadow && m_shading.rate == Rate::Pixel &&
                m_picker.isInShadow(m_stage, m_lightsInWorld[index], inTheWorld)) {
                lights[index].specular = lights[index].color = Color(0);
                litShares[index] = 0;
            }
        }
        if (m_equation == Equation::Reference) {
            const reference::Terms terms = reference::termsAt(point, material, lights, ambient, m_shading);
            return {terms.emissive, terms.ambient, terms.diffuse, terms.specular};
        }
        equation::Surface surface = equation::surfaceOf(own, m_shading);
        surface.diffuse = material.diffuse;
        surface.specular = material.specular;
        surface.shininess *= static_cast<float>(point.shininessMap);
        const equation::Switches switches = equation::switchesOf(m_shading);
        const equation::Terms terms =
            equation::folded(equation::termsAt(m_gpuLights, equation::workingColor(ambient, m_shading.linear), switches,
                                               surface, point.position, point.normal, litShares),
                             switches, surface);
        return glm::mat4x3(terms.emissive, terms.ambient, terms.diffuse, terms.specular);
    }

    glm::dmat4x3 termsAt(const Hit& hit) const
    {
        const double side = hit.front ? 1 : -1;
        const auto normalAt = [&](std::uint32_t vertex) {
            return glm::normalize(glm::dmat3(m_meshToView) * glm::dvec3(m_mesh.normals[vertex]));
        };
        if (m_shading.rate == Rate::Vertex) {
            return blend(hit, [&](auto vertex) {
                return termsAt({m_positions[vertex], side * normalAt(vertex)}, materialOf(hit),
                               {vertexColor(0, vertex), vertexColor(1, vertex)});
            });
        }
        const reference::Point point{blend(hit, [&](auto vertex) { return m_positions[vertex]; }),
                                     side * mappedNormal(hit, glm::normalize(blend(hit, normalAt))),
                                     sample(hit, MapSlot::Shininess, false).r};
        return termsAt(point, materialOf(hit),
                       {blend(hit, [&](auto vertex) { return vertexColor(0, vertex); }),
                        blend(hit, [&](auto vertex) { return vertexColor(1, vertex); })});
    }

    /// Of a sharp reflection, by the formulas of docs/lighting.md.
    reference::Reflected reflectedAt(const Hit& hit) const
    {
        const Material& material = materialOf(hit);
        if (!m_stage.panorama || material.unlit) {
            return {};
        }
        const glm::dvec3 smooth = glm::normalize(
            glm::dmat3(m_meshToView) * blend(hit, [&](auto vertex) { return glm::dvec3(m_mesh.normals[vertex]); }));
        const glm::dvec3 normal = m_shading.rate == Rate::Vertex ? smooth : mappedNormal(hit, smooth);
        const glm::dvec3 toEye = m_shading.viewer == Viewer::Infinite
                                     ? glm::dvec3(0, 0, 1)
                                     : -glm::normalize(blend(hit, [&](auto vertex) { return m_positions[vertex]; }));
        const glm::dvec3 mirrored = m_view.axes() * (2 * glm::dot(normal, toEye) * normal - toEye);
        const Environment& environment = m_stage.scene.environment;
        const glm::dvec2 uv(0.5 + std::atan2(mirrored.z, mirrored.x) / (2 * std::numbers::pi) +
                                environment.rotation / 360,
                            0.5 + std::asin(mirrored.y) / std::numbers::pi);
        const double rim = 1 - material.reflectionFresnel *
                                   std::pow(std::abs(glm::dot(normal, toEye)), material.reflectionFresnelPower);
        return {material.reflectivity * rim *
                    (m_shading.clamp == Clamp::None ? sample(hit, MapSlot::Specular, true) : Color(1)),
                environment.intensity * Color(m_stage.panorama->at(uv, 0, m_shading.linear)),
                reference::decoded(material.specular, m_shading) *
                    (material.specularEnabled ? material.specularIntensity : 0)};
    }

    Color shade(const Hit& hit) const
    {
        const Material& material = materialOf(hit);
        const glm::dmat4x3 terms = termsAt(hit);
        const reference::Terms maps{
            sample(hit, MapSlot::Emissive, true),
            sample(hit, reference::hasAmbientMap(material, m_shading) ? MapSlot::Ambient : MapSlot::Diffuse, true),
            sample(hit, MapSlot::Diffuse, true), sample(hit, MapSlot::Specular, true)};
        const equation::Switches switches = equation::switchesOf(m_shading);
        const equation::Terms ownMaps = equation::usedMaps({maps.emissive, maps.ambient, maps.diffuse, maps.specular},
                                                           switches, equation::surfaceOf(material, m_shading));
        const reference::Reflected reflected = reflectedAt(hit);
        const glm::vec3 reflection =
            equation::mirrored(reflected.seen, reflected.share, switches, equation::surfaceOf(material, m_shading));
        const glm::vec3 lit = equation::summed({terms[0], terms[1], terms[2], terms[3]}, ownMaps, switches);
        const Color color =
            m_equation == Equation::Reference
                ? reference::colorOf({terms[0], terms[1], terms[2], terms[3]},
                                     reference::mapsUnder(maps, material, m_shading), m_shading, reflected)
                : Color(equation::onScreen(equation::withReflection(lit, reflection, reflected.share, switches),
                                           switches));
        const double shine =
            material.specularOverAlpha ? glm::dot(terms[3] + Color(reflection), Color(0.3, 0.59, 0.11)) : 0;
        const Color mask = sample(hit, MapSlot::Opacity, false);
        const double level = m_shading.otherMaps == OtherMaps::ThreeJs ? mask.g : (mask.r + mask.g + mask.b) / 3;
        return glm::mix(m_stage.scene.background, color, std::min(material.opacity + shine, 1.0) * level);
    }

    const Stage& m_stage;
    const Mesh& m_mesh;
    Shading m_shading;
    QSize m_size;
    Equation m_equation;
    View m_view;
    glm::dmat4 m_meshToView;
    std::vector<glm::dvec3> m_positions;
    std::vector<Light> m_lights;
    std::vector<Light> m_lightsInWorld;
    mutable Picker m_picker;
    std::vector<equation::GpuLight> m_gpuLights;
};

} // namespace

QImage castRays(const Stage& stage, QSize size, Equation equation)
{
    return RayCaster(stage, size, equation).picture();
}

double shareOfWrongPixels(const QImage& actual, const QImage& expected, int levels)
{
    double compared = 0;
    double wrong = 0;
    for (int y = 0; y < expected.height() && actual.size() == expected.size(); ++y) {
        for (int x = 0; x < expected.width(); ++x) {
            if (qAlpha(expected.pixel(x, y)) > 0) {
                ++compared;
                const Color gap = 255.0 * glm::abs(colorAt(actual, x, y) - colorAt(expected, x, y));
                wrong += std::max({gap.r, gap.g, gap.b}) > levels + 0.5 ? 1 : 0;
            }
        }
    }
    return compared > 0 ? wrong / compared : 1;
}

Color colorAt(const QImage& image, int x, int y)
{
    const QRgb pixel = image.pixel(x, y);
    return Color(qRed(pixel), qGreen(pixel), qBlue(pixel)) / 255.0;
}

} // namespace burnish::test
