#include "core/render/gpu_lighting.h"

#include "core/lighting/inputs.h"
#include "core/lighting/shader_source.h"

namespace burnish {
namespace {

constexpr std::size_t materialsPerRow = 256;
using MaterialTexels = std::array<glm::vec4, 4>;

MaterialTexels texelsOf(const Material& material, const Shading& shading)
{
    const equation::Surface surface = equation::surfaceOf(material, shading);
    const int flags = static_cast<int>(material.diffuseSource) + 4 * static_cast<int>(material.specularSource) +
                      (surface.unlit ? 16 : 0);
    return {glm::vec4(surface.ambient, flags), glm::vec4(surface.diffuse, material.opacity),
            glm::vec4(surface.specular, surface.specularIntensity), glm::vec4(surface.emissive, surface.shininess)};
}

} // namespace

void GpuLighting::upload(const Stage& stage, const Shading& shading, const glm::dmat4& worldToView)
{
    static_assert(sizeof(equation::Lamp) == 6 * sizeof(glm::vec4), "Lamp must match its std140 layout");
    std::array<equation::Lamp, maxLights> lamps{};
    m_lampCount = 0;
    for (const Light* light : stage.shiningLights()) {
        lamps.at(m_lampCount++) = equation::lampOf(*light, worldToView, shading.linear);
    }
    glBindBuffer(GL_UNIFORM_BUFFER, m_lamps.id());
    glBufferData(GL_UNIFORM_BUFFER, sizeof(lamps), lamps.data(), GL_STREAM_DRAW);

    const std::span materials = stage.wornMaterials();
    const std::size_t columns = std::min(materials.size(), materialsPerRow);
    const std::size_t rows = (materials.size() + columns - 1) / columns;
    std::vector<MaterialTexels> table(columns * rows);
    std::ranges::transform(materials, table.begin(),
                           [&](const Material& material) { return texelsOf(material, shading); });
    allocateTable(m_materials, GL_RGBA32F, static_cast<GLsizei>(columns * MaterialTexels().size()),
                  static_cast<GLsizei>(rows), table.data());

    m_ambient = equation::workingColor(stage.scene.ambient, shading.linear);
}

void GpuLighting::bind(const Program& program) const
{
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, m_lamps.id());
    bindTexture(materialTableUnit, m_materials);
    program.set("lampCount", m_lampCount);
    program.set("sceneAmbient", m_ambient);
}

QByteArray GpuLighting::definesFor(const Shading& shading, Term term)
{
    return "#define SWITCHES " + switchesAsGlsl(shading) + "\n#define MAX_LAMPS " + QByteArray::number(maxLights) +
           "\n#define TERM " + QByteArray::number(static_cast<int>(term)) + "\n#define PER_VERTEX " +
           (shading.rate == Rate::Vertex ? "1\n" : "0\n");
}

} // namespace burnish
