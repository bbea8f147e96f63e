#include "core/render/passes/difference_pass.h"

namespace burnish {

void DifferencePass::drawHeatMap(const Framebuffer& first, const Framebuffer& second, const HeatScale& scale,
                                 const Framebuffer& target, QPoint origin)
{
    if (m_scaleOfColors != scale) {
        std::vector<glm::vec4> texels;
        for (const glm::u8vec3& color : scale.colors()) {
            texels.emplace_back(glm::vec3(color) / 255.0F, 1);
        }
        allocateTable(m_colors, GL_RGBA8, static_cast<GLsizei>(texels.size()), 1, texels.data());
        m_scaleOfColors = scale;
    }
    target.bind();
    glViewport(origin.x(), origin.y(), first.size().width(), first.size().height());
    m_pass.use("heat_map.frag").set("origin", glm::vec2(origin.x(), origin.y()));
    bindTexture(0, first.firstLayer());
    bindTexture(1, second.firstLayer());
    bindTexture(2, m_colors);
    m_pass.draw();
}

DifferenceSums DifferencePass::measure(const Framebuffer& first, const Framebuffer& second)
{
    constexpr int blockSide = 32; // A block's sums are then small enough for floats to hold exactly.
    const QSize blocks((first.size().width() + blockSide - 1) / blockSide,
                       (first.size().height() + blockSide - 1) / blockSide);
    Framebuffer target;
    target.ensure({blocks, {GL_RGBA32F}});
    target.bind();
    m_pass.use("difference_sums.frag").set("blockSide", blockSide);
    bindTexture(0, first.firstLayer());
    bindTexture(1, second.firstLayer());
    m_pass.draw();

    std::vector<glm::vec4> texels(static_cast<std::size_t>(blocks.width()) * blocks.height());
    glReadPixels(0, 0, blocks.width(), blocks.height(), GL_RGBA, GL_FLOAT, texels.data());
    DifferenceSums sums;
    for (const glm::ivec4 block : texels) {
        sums += {.largest = block.r, .levels = block.g, .coveredPixels = block.b};
    }
    return sums;
}

} // namespace burnish
