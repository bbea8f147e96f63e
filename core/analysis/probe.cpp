#include "core/analysis/probe.h"

#include "core/base/text.h"
#include "core/lighting/inputs.h"
#include "core/lighting/panorama.h"
#include "core/stage/light_placement.h"
#include "core/stage/projector.h"

namespace burnish {
namespace {

using equation::Terms;
using glm::vec3;

constexpr std::array termMembers{&Terms::emissive, &Terms::ambient, &Terms::diffuse, &Terms::specular};

void addWeighted(Terms& sum, const Terms& terms, double weight)
{
    for (const auto member : termMembers) {
        sum.*member += terms.*member * static_cast<float>(weight);
    }
}

bool exceedsWhite(const Terms& terms)
{
    return glm::any(glm::greaterThan(terms.emissive + terms.ambient + terms.diffuse + terms.specular, vec3(1.0001F)));
}

/// Lights the points of a stage that has one pane.
class PointLighter {
public:
    PointLighter(Renderer& renderer, Picker& picker, const Stage& stage, const View& view, const Transforms& transforms)
        : m_renderer(renderer), m_picker(picker), m_stage(stage), m_pane(stage.scene.panes.front().inEffect()),
          m_transforms(transforms), m_switches(equation::switchesOf(m_pane))
    {
        for (const Light* light : stage.shiningLights(m_pane)) {
            m_lightsInWorld.push_back(inWorld(*light, view));
            m_gpuLights.push_back(equation::gpuLightOf(*light, transforms.worldToView, m_pane.linear));
        }
    }

    PaneProbe probe(const SurfacePoint& point, const Pick& pick) const
    {
        const Material& material = m_stage.materials[pick.material];
        const glm::dmat4 toWorld = glm::inverse(m_transforms.worldToView);
        PaneProbe result{.hit = true,
                         .material = material.name,
                         .position = toWorld * glm::dvec4(point.position, 1),
                         .normal = glm::dmat3(toWorld) * glm::dvec3(point.normal),
                         .toEye = glm::dmat3(toWorld) * glm::dvec3(equation::towardEye(m_switches, point.position)),
                         .opacity = material.opacity * point.alpha};
        for (const Light& light : m_lightsInWorld) {
            result.lights.push_back({.isInShadow = light.shadow && !m_pane.isPerVertex() &&
                                                   m_picker.isInShadow(m_stage, light, result.position)});
        }
        Terms shown{};
        if (m_pane.rate == Rate::Pixel) {
            shown = addPoint(result, material, point, 1);
        } else {
            const glm::dvec3 inside = glm::max(pick.hit.weights, 0.0);
            result.weights = inside / (inside.x + inside.y + inside.z);
            for (int corner = 0; corner < 3; ++corner) {
                result.corners.push_back(addPoint(result, material, cornerOf(point, corner), result.weights[corner]));
                addWeighted(shown, result.corners.back(), result.weights[corner]);
            }
        }
        const Terms maps =
            equation::usedMaps({point.emissiveMap, point.ambientMap, point.diffuseMap, point.specularMap}, m_switches,
                               surfaceAt(material, point));
        finish(result, maps, point.position);
        const bool isShaded = m_pane.shader.isSet() && shadeByUser(result, surfaceAt(material, point), point);
        if (isShaded) {
            shown = equation::foldedAlone(result.terms, m_switches, surfaceAt(material, point),
                                          static_cast<int>(m_stage.scene.term));
        }
        addColor(result, shown, isShaded ? equation::noMaps : maps, point, pick);
        return result;
    }

private:
    /// As shaders/pixel_color.glsl has it.
    void addColor(PaneProbe& result, const Terms& shown, const Terms& maps, const SurfacePoint& point,
                  const Pick& pick) const
    {
        const Material& material = m_stage.materials[pick.material];
        const Term term = m_stage.scene.term;
        vec3 color = equation::summed(shown, maps, m_switches);
        vec3 shine = equation::mappedHighlight(shown, maps, m_switches);
        if (m_stage.showsReflectionOf(material)) {
            const vec3 normal =
                m_pane.isPerVertex() ? vec3(glm::dmat3(m_transforms.worldToView) * pick.normal) : point.normal;
            const equation::Mirror mirror = equation::mirrorOf(material);
            const Environment& environment = m_stage.scene.environment;
            const vec3 direction = glm::mat3(equation::viewToEnvironment(environment, m_transforms.worldToView)) *
                                   equation::mirrorDirection(m_switches, point.position, normal);
            const vec3 seen = equation::bounded(environment.intensity) *
                              m_stage.panorama->at(equation::panoramaPoint(direction), mirror.blur, m_pane.linear);
            const vec3 share = equation::mirrorShare(mirror, m_switches, point.specularMap, point.position, normal);
            const vec3 reflection = equation::mirrored(seen, share, m_switches, surfaceAt(material, point));
            result.reflection = reflection;
            if (term == Term::All || term == Term::Reflection) {
                color = term == Term::All ? equation::withReflection(color, reflection, share, m_switches) : reflection;
                shine += reflection;
                result.isClipped = result.isClipped || brightestChannel(color) > 1.0001;
            }
        }
        if (material.specularOverAlpha) {
            result.opacity =
                point.alpha * equation::opacityUnder(shine, static_cast<float>(material.opacity), m_switches);
        }
        result.color = term == Term::Normals ? 0.5F * point.normal + 0.5F : equation::onScreen(color, m_switches);
    }

    /// As shaders/mesh.vert has it.
    SurfacePoint cornerOf(const SurfacePoint& point, int corner) const
    {
        const Mesh& mesh = m_stage.model->mesh;
        const std::uint32_t vertex = mesh.indices[3 * point.triangle + corner];
        const vec3 normal = glm::normalize(glm::dmat3(m_transforms.meshToView) * glm::dvec3(mesh.normals[vertex]));
        SurfacePoint atCorner{.position = m_transforms.meshToView * glm::dvec4(mesh.positions[vertex], 1),
                              .normal = point.front ? normal : -normal};
        for (std::size_t set = 0; set < mesh.colors.size(); ++set) {
            const glm::vec4 color = mesh.colors[set].empty() ? glm::vec4(0) : mesh.colors[set][vertex];
            atCorner.colors[set] = {equation::workingColor(color, m_pane.linear), color.a};
        }
        return atCorner;
    }

    equation::Surface surfaceAt(const Material& material, const SurfacePoint& point) const
    {
        equation::Surface surface = equation::surfaceOf(material, m_pane);
        const auto sourced = [&](const vec3& own, ColorSource source) {
            const glm::vec4& ofVertex = point.colors[colorSetOf(source)];
            return source != ColorSource::Material && ofVertex.a > 0.5F ? glm::max(vec3(ofVertex), 0.0F) : own;
        };
        if (material.vertexColorMultiplies) {
            surface.ambient *= sourced(vec3(1), material.diffuseSource);
            surface.diffuse *= sourced(vec3(1), material.diffuseSource);
        } else {
            surface.diffuse = sourced(surface.diffuse, material.diffuseSource);
        }
        surface.specular = sourced(surface.specular, material.specularSource);
        surface.shininess *= point.shininessMap;
        return surface;
    }

    /// Adds a point's share to all numbers of `result`, and returns its terms as they are interpolated.
    Terms addPoint(PaneProbe& result, const Material& material, const SurfacePoint& point, double weight) const
    {
        const equation::Surface surface = surfaceAt(material, point);
        std::vector<float> litShares;
        litShares.reserve(result.lights.size());
        for (const LightProbe& light : result.lights) {
            litShares.push_back(light.isInShadow ? 0 : 1);
        }
        const Terms terms =
            equation::termsAt(m_gpuLights, equation::workingColor(m_stage.ambientLight(m_pane), m_pane.linear),
                              m_switches, surface, point.position, point.normal, litShares);
        addWeighted(result.terms, surface.unlit ? equation::folded(terms, m_switches, surface) : terms, weight);
        for (std::size_t index = 0; index < m_gpuLights.size() && !surface.unlit; ++index) {
            addLight(result.lights[index], m_gpuLights[index], surface, point, weight);
        }
        const vec3 body = terms.emissive + terms.ambient + terms.diffuse;
        const vec3 clamped = m_switches.clampSum ? body + terms.specular : glm::max(body, terms.specular);
        result.isClipped = result.isClipped || (m_pane.clamp != Clamp::None && !surface.unlit &&
                                                glm::any(glm::greaterThan(clamped, vec3(1))));
        result.lights.resize(surface.unlit ? 0 : m_gpuLights.size());
        return equation::foldedAlone(terms, m_switches, surface, static_cast<int>(m_stage.scene.term));
    }

    void addLight(LightProbe& light, const equation::GpuLight& gpuLight, equation::Surface surface,
                  const SurfacePoint& point, double weight) const
    {
        const vec3 toLight = equation::towardLight(gpuLight, point.position);
        const vec3 toEye = equation::towardEye(m_switches, point.position);
        const float distance = glm::distance(gpuLight.position, point.position);
        const float facing = glm::dot(point.normal, toLight);
        const float mirrored = glm::dot(glm::reflect(-toLight, point.normal), toEye);
        Terms terms = equation::termsAt({&gpuLight, 1}, vec3(0), m_switches, surface, point.position, point.normal,
                                        std::array{light.isInShadow ? 0.0F : 1.0F});
        terms.emissive = vec3(0);
        if (m_pane.ambientLight == AmbientLight::White || m_pane.ambientLight == AmbientLight::Diffuse) {
            terms.ambient = vec3(0); // No light has a part in it.
        }
        addWeighted(light.terms, terms, weight);
        light.distance += weight * distance;
        light.attenuation += weight * equation::attenuationOn(gpuLight, m_switches, point.position);
        light.spot += weight * equation::coneOn(gpuLight, toLight);
        light.nDotL += weight * facing;
        light.rDotV += weight * mirrored;
        light.nDotH += weight * glm::dot(point.normal, equation::unitOrZero(toLight + toEye));

        surface.specular = vec3(1); // Which also leaves Fresnel nothing to lift.
        light.lobe += weight * equation::highlight(m_switches, surface, point.normal, toLight, toEye).x;
        equation::Switches open = m_switches;
        open.gate = false;
        constexpr float faintest = 0.5F / 255;
        const bool shines = surface.specularIntensity > 0;
        light.isGated =
            light.isGated || (shines && m_switches.gate && facing <= 0 &&
                              equation::highlight(open, surface, point.normal, toLight, toEye).x > faintest);
        light.isCutOff = light.isCutOff || (shines && !m_switches.blinn && facing > 0 && mirrored <= 0);
    }

    /// Replaces the diffuse and the specular term of a finished result, as shaders/stage_lighting.glsl does. Returns
    /// whether the shader could be used.
    bool shadeByUser(PaneProbe& result, const equation::Surface& surface, const SurfacePoint& point) const
    {
        enum Trial : std::size_t { Whole, Body, WhiteLobe, TrialCount };
        const vec3 diffuse = surface.diffuse * point.diffuseMap;
        const vec3 specular = surface.specular * surface.specularIntensity * point.specularMap;
        std::vector<ShadeArguments> arguments;
        for (std::size_t index = 0; index < result.lights.size(); ++index) {
            for (const auto& [kd, ks] : {std::pair(diffuse, specular), {diffuse, vec3(0)}, {vec3(0), vec3(1)}}) {
                arguments.push_back({point.normal, equation::towardLight(m_gpuLights[index], point.position),
                                     equation::towardEye(m_switches, point.position), kd, ks, surface.shininess});
            }
        }
        const std::vector<vec3> shades = m_renderer.shade(m_stage, m_pane, arguments);
        if (shades.empty()) {
            return false;
        }

        Terms& sum = result.terms;
        sum.diffuse = sum.specular = vec3(0);
        for (std::size_t index = 0; index < result.lights.size(); ++index) {
            LightProbe& light = result.lights[index];
            const std::span shade = std::span(shades).subspan(TrialCount * index);
            const vec3 arriving =
                m_gpuLights[index].diffuse * static_cast<float>(light.isInShadow ? 0 : light.attenuation * light.spot);
            sum.diffuse += light.terms.diffuse = arriving * shade[Body];
            sum.specular += light.terms.specular = arriving * (shade[Whole] - shade[Body]);
            light.lobe = shade[WhiteLobe].g;
            light.isGated = light.isCutOff = false;
        }
        result.isClipped = exceedsWhite(sum);
        return true;
    }

    /// Multiplies in the maps as the pane does, and names the lights.
    void finish(PaneProbe& result, Terms maps, const vec3& position) const
    {
        maps.specular *= m_switches.tint ? maps.diffuse : vec3(1);
        if (m_pane.clamp != Clamp::None) {
            maps = {maps.diffuse, maps.diffuse, maps.diffuse, m_switches.clampSum ? maps.diffuse : vec3(1)};
        }
        for (const auto member : termMembers) {
            result.terms.*member *= maps.*member;
            for (LightProbe& light : result.lights) {
                light.terms.*member *= maps.*member;
            }
        }
        result.isClipped = result.isClipped || exceedsWhite(result.terms);
        const std::vector<const Light*> lights = m_stage.shiningLights(m_pane);
        for (std::size_t index = 0; index < result.lights.size(); ++index) {
            LightProbe& light = result.lights[index];
            light.name = lightLabel(*lights[index], m_pane.headlight ? 0 : lights[index] - m_stage.scene.lights.data());
            light.isDirectional = lights[index]->type == LightType::Directional;
            light.toLight =
                glm::dvec3(equation::towardLight(m_gpuLights[index], position)) * glm::dmat3(m_transforms.worldToView);
        }
    }

    Renderer& m_renderer;
    Picker& m_picker;
    const Stage& m_stage;
    Shading m_pane;
    Transforms m_transforms;
    equation::Switches m_switches;
    std::vector<Light> m_lightsInWorld;
    std::vector<equation::GpuLight> m_gpuLights;
};

/// `picks` are in order of depth. The nearest that shows is the one explained, and those behind it add their colour.
PaneProbe probePane(Renderer& renderer, Picker& picker, const Stage& stage, std::span<const Pick> picks, QSize paneSize,
                    QPoint pixel)
{
    constexpr double solid = 0.999;
    std::vector<std::size_t> triangles;
    std::ranges::transform(picks, std::back_inserter(triangles), [](const Pick& pick) { return pick.hit.triangle; });
    const PointLighter lighter(renderer, picker, stage,
                               stage.view(static_cast<double>(paneSize.width()) / paneSize.height()),
                               transformsFor(stage, {paneSize}));
    PaneProbe nearest;
    Color color(0);
    double showsThrough = 1;
    for (const SurfacePoint& point : renderer.surfacePoints(stage, paneSize, pixel, triangles)) {
        const PaneProbe layer =
            lighter.probe(point, picks[std::ranges::find(triangles, point.triangle) - triangles.begin()]);
        nearest = nearest.hit || layer.opacity == 0 ? nearest : layer;
        const double opacity = layer.opacity >= solid ? 1 : layer.opacity;
        color += showsThrough * opacity * layer.color;
        showsThrough *= 1 - opacity;
    }
    nearest.color = color + showsThrough * renderer.backdropAt(stage, paneSize, pixel);
    return nearest;
}

} // namespace

const PaneProbe* Probe::firstHit() const
{
    const auto found = std::ranges::find(panes, true, &PaneProbe::hit);
    return found == panes.end() ? nullptr : &*found;
}

Probe probePixel(Renderer& renderer, Picker& picker, const Stage& stage, QSize paneSize, QPoint pixel)
{
    // The rasteriser rounds corners to a fraction of a pixel, so it has the last word on which near miss is a hit.
    constexpr double reachInPixels = 0.02;
    const Projector projector(stage.view(static_cast<double>(paneSize.width()) / paneSize.height()), paneSize);
    const Bounds bounds = stage.worldBounds();
    const double reach =
        reachInPixels * projector.unitAt(bounds.centre() - projector.view().axes()[2] * bounds.radius());
    const std::vector<Pick> picks = picker.allAlong(stage, projector.rayAt(pixel + QPointF(0.5, 0.5)), reach);
    Probe probe{pixel};
    for (const Pane& pane : stage.scene.shownPanes()) {
        probe.panes.emplace_back(probePane(renderer, picker, stage.seenIn(pane), picks, paneSize, pixel)).pane = pane;
    }
    return probe;
}

} // namespace burnish
