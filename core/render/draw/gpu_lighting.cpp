#include "core/render/draw/gpu_lighting.h"

#include "core/lighting/shader_source.h"

namespace burnish {
namespace {

constexpr std::size_t materialsPerRow = 256;
using MaterialTexels = LightingTables::MaterialTexels;

MaterialTexels texelsOf(const Material& material, const Shading& shading)
{
    const equation::Surface surface = equation::surfaceOf(material, shading);
    const int flags = static_cast<int>(material.diffuseSource) + 4 * static_cast<int>(material.specularSource) +
                      (surface.unlit ? 16 : 0) + (material.vertexColorMultiplies ? 32 : 0) +
                      (surface.hasDiffuseMap ? 64 : 0) + (surface.hasAmbientMap ? 128 : 0) +
                      (material.specularOverAlpha ? 256 : 0);
    const equation::Mirror mirror = equation::mirrorOf(material);
    return {glm::vec4(surface.ambient, flags), glm::vec4(surface.diffuse, material.opacity),
            glm::vec4(surface.specular, surface.specularIntensity), glm::vec4(surface.emissive, surface.shininess),
            glm::vec4(mirror.reflectivity, mirror.fresnel, mirror.fresnelPower, mirror.blur)};
}

} // namespace

LightingTables::LightingTables(const Stage& stage, const Shading& shading, const glm::dmat4& worldToView,
                               SharedMaterials texels, UsableShader usable)
    : materials(std::move(texels)), ambient(equation::workingColor(stage.ambientLight(shading), shading.linear)),
      shader(std::move(usable))
{
    for (const Light* light : stage.shiningLights(shading)) {
        lights.push_back(equation::gpuLightOf(*light, worldToView, shading.linear));
    }
    if (stage.panorama && materials->reflects) {
        environment = {stage.panorama, equation::viewToEnvironment(stage.scene.environment, worldToView),
                       equation::bounded(stage.scene.environment.intensity), materials->blurs, shading.linear};
    }
}

LightingTables::SharedMaterials LightingTables::materialsOf(const Stage& stage, const Shading& shading)
{
    Materials table;
    for (std::size_t range = 0; range < stage.model->mesh.materialRanges.size(); ++range) {
        const Material& material = stage.assignedMaterial(range);
        table.texels.push_back(texelsOf(material, shading));
        table.reflects = table.reflects || material.reflectivity > 0;
        table.blurs = table.blurs || (material.reflectivity > 0 && material.reflectionBlur > 0);
        table.shinesOverAlpha = table.shinesOverAlpha || material.specularOverAlpha;
    }
    return std::make_shared<const Materials>(std::move(table));
}

bool LightingTables::operator==(const LightingTables& other) const
{
    return std::ranges::equal(std::as_bytes(std::span(lights)), std::as_bytes(std::span(other.lights))) &&
           materials == other.materials && ambient == other.ambient && shader == other.shader &&
           environment == other.environment;
}

QByteArray LightingTables::defines(std::span<const Pane> panes, Term term) const
{
    QByteArray eachPane = "#define EACH_PANE";
    for (std::size_t pane = 0; pane < panes.size(); ++pane) {
        eachPane += " PANE(" + QByteArray::number(pane) + ", Switches(" + switchesAsGlsl(panes[pane]) + "))";
    }
    return eachPane + "\n#define SWITCHES " + switchesAsGlsl(panes.front()) + '\n' + define("PANES", panes.size()) +
           define("MAX_LIGHTS", maxLights) + define("TERM", static_cast<std::size_t>(term)) +
           define("PER_VERTEX", panes.front().isPerVertex() ? 1 : 0) + define("REFLECTIONS", environment ? 1 : 0) +
           define("BLURRED", environment && environment->isBlurred ? 1 : 0) +
           define("OVER_ALPHA", materials->shinesOverAlpha ? 1 : 0) +
           (shader.unit.isEmpty() ? "" : "#define USER_SHADER\n");
}

void GpuLighting::bind(const LightingTables& tables, const Program& program)
{
    static_assert(sizeof(equation::GpuLight) == 6 * sizeof(glm::vec4), "GpuLight must match its std140 layout");
    std::vector<equation::GpuLight> block = tables.lights;
    block.resize(maxLights);
    fillBuffer(GL_UNIFORM_BUFFER, m_gpuLights, block);
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, m_gpuLights.id());

    if (tables.materials != m_uploadedMaterials) {
        m_uploadedMaterials = tables.materials;
        std::vector<MaterialTexels> texels = tables.materials->texels;
        const std::size_t columns = std::min(texels.size(), materialsPerRow);
        const std::size_t rows = (texels.size() + columns - 1) / columns;
        texels.resize(columns * rows);
        allocateTable(m_materials, GL_RGBA32F, static_cast<GLsizei>(columns * MaterialTexels().size()),
                      static_cast<GLsizei>(rows), texels.data());
    }
    bindTexture(materialTableUnit, m_materials);

    program.set("lightCount", static_cast<int>(tables.lights.size()));
    program.set("sceneAmbient", tables.ambient);
    tables.shader.setUniforms(program);
}

} // namespace burnish
