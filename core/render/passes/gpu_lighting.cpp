#include "core/render/passes/gpu_lighting.h"

#include "core/lighting/shader_source.h"

namespace burnish {
namespace {

constexpr std::size_t materialsPerRow = 256;
using MaterialTexels = LightingTables::MaterialTexels;

MaterialTexels texelsOf(const Material& material, const Shading& shading)
{
    const equation::Surface surface = equation::surfaceOf(material, shading);
    const int flags = static_cast<int>(material.diffuseSource) + 4 * static_cast<int>(material.specularSource) +
                      (surface.unlit ? 16 : 0);
    return {glm::vec4(surface.ambient, flags), glm::vec4(surface.diffuse, material.opacity),
            glm::vec4(surface.specular, surface.specularIntensity), glm::vec4(surface.emissive, surface.shininess)};
}

/// A software driver works through both sides of every branch, and reads a loop's lamp anew for each pixel.
/// So a few lamps are compiled in, each with its type.
QByteArray definesFor(std::span<const equation::Lamp> lamps)
{
    constexpr std::size_t mostCompiledIn = 8;
    QByteArray list;
    for (std::size_t index = 0; index < lamps.size(); ++index) {
        list += " LAMP(" + QByteArray::number(index) + ", " + QByteArray::number(lamps[index].type) + ')';
    }
    return lamps.size() <= mostCompiledIn ? "#define EACH_LAMP" + list + '\n' : QByteArray();
}

} // namespace

LightingTables::LightingTables(const Stage& stage, const Shading& shading, const glm::dmat4& worldToView)
    : ambient(equation::workingColor(stage.scene.ambient, shading.linear))
{
    for (const Light* light : stage.shiningLights()) {
        lamps.push_back(equation::lampOf(*light, worldToView, shading.linear));
    }
    for (const Material& material : stage.wornMaterials()) {
        materials.push_back(texelsOf(material, shading));
    }
}

bool LightingTables::operator==(const LightingTables& other) const
{
    return std::ranges::equal(std::as_bytes(std::span(lamps)), std::as_bytes(std::span(other.lamps))) &&
           materials == other.materials && ambient == other.ambient;
}

QByteArray LightingTables::defines(std::span<const Pane> panes, Term term) const
{
    QByteArray eachPane = "#define EACH_PANE";
    for (std::size_t pane = 0; pane < panes.size(); ++pane) {
        eachPane += " PANE(" + QByteArray::number(pane) + ", Switches(" + switchesAsGlsl(panes[pane]) + "))";
    }
    return eachPane + "\n#define SWITCHES " + switchesAsGlsl(panes.front()) + '\n' + definesFor(lamps) +
           define("PANES", panes.size()) + define("MAX_LAMPS", maxLights) +
           define("TERM", static_cast<std::size_t>(term)) +
           define("PER_VERTEX", panes.front().rate == Rate::Vertex ? 1 : 0) +
           (materials.size() == 1 ? "#define ONE_MATERIAL\n" : "");
}

void GpuLighting::bind(const LightingTables& tables, const Program& program)
{
    static_assert(sizeof(equation::Lamp) == 6 * sizeof(glm::vec4), "Lamp must match its std140 layout");
    std::vector<equation::Lamp> block = tables.lamps;
    block.resize(maxLights);
    fillBuffer(GL_UNIFORM_BUFFER, m_lamps, block);
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, m_lamps.id());

    if (tables.materials != m_uploadedMaterials) {
        m_uploadedMaterials = tables.materials;
        const std::size_t columns = std::min(tables.materials.size(), materialsPerRow);
        const std::size_t rows = (tables.materials.size() + columns - 1) / columns;
        std::vector<MaterialTexels> texels = tables.materials;
        texels.resize(columns * rows);
        allocateTable(m_materials, GL_RGBA32F, static_cast<GLsizei>(columns * MaterialTexels().size()),
                      static_cast<GLsizei>(rows), texels.data());
    }
    bindTexture(materialTableUnit, m_materials);
    program.set("onlyMaterial", tables.materials.front());
    program.set("lampCount", static_cast<int>(tables.lamps.size()));
    program.set("sceneAmbient", tables.ambient);
}

} // namespace burnish
