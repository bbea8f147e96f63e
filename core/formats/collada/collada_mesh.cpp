#include "core/formats/collada/collada_mesh.h"

#include "core/formats/interface/imported.h"

namespace burnish {

void ColladaMeshReader::leaveOut(const ColladaFlaw& flaw)
{
    m_repairs.add(tr("Normals, texture coordinates or colours that cannot be read, and are done without: %1."), flaw);
}

ColladaMeshReader::Input* ColladaMeshReader::Inputs::slotFor(const XmlElement& input)
{
    const QByteArray semantic = input.attribute("semantic");
    if (semantic == "TEXCOORD" || semantic == "COLOR") {
        return &(semantic == "COLOR" ? colorSets : uvSets)[input.attribute("set").toUInt()];
    }
    if (semantic == "POSITION") {
        return &positions;
    }
    return semantic == "NORMAL" ? &normals : nullptr;
}

ColladaMeshReader::Inputs ColladaMeshReader::inputsOf(const XmlElement& primitive)
{
    Inputs inputs;
    const auto add = [&](const XmlElement& input, std::size_t offset) {
        Input* slot = inputs.slotFor(input);
        try {
            if (slot != nullptr && slot->source == nullptr) {
                *slot = {&m_sources.of(input), offset};
            }
        } catch (const ColladaFlaw& flaw) {
            if (slot == &inputs.positions) {
                throw;
            }
            leaveOut(flaw);
        }
    };
    for (const XmlElement& input : primitive.children("input")) {
        if (input.attribute("semantic") != "VERTEX") {
            add(input, offsetOf(input));
            continue;
        }
        for (const XmlElement& shared : m_mesh["vertices"].children("input")) {
            add(shared, offsetOf(input));
        }
    }
    if (inputs.positions.source == nullptr) {
        refuseCollada(primitive, tr("a <%1> has no positions").arg(primitive.name()));
    }
    return inputs;
}

std::vector<std::uint32_t> ColladaMeshReader::findVertices(const ColladaFaces& faces, const Input& positions,
                                                           std::vector<std::uint32_t>& vertexOfCorner)
{
    constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();
    constexpr int mostCompared = 8; // Welding finds any duplicate that this leaves.
    m_latestVertex.resize(positions.source->size(), none);
    std::vector<std::uint32_t> cornerOfVertex;
    std::vector<std::uint32_t> earlierVertex; // The one before it at the same position.
    vertexOfCorner.resize(faces.cornerCount());
    for (std::uint32_t corner = 0; corner < vertexOfCorner.size(); ++corner) {
        const std::span indices = faces.indicesOf(corner);
        if (indices[positions.offset] >= m_latestVertex.size()) {
            positions.source->refuseIndex(indices[positions.offset]);
        }
        std::uint32_t& latest = m_latestVertex[indices[positions.offset]];
        std::uint32_t vertex = latest;
        for (int tried = 1; vertex != none && faces.indicesPerCorner > 1 &&
                            !std::ranges::equal(indices, faces.indicesOf(cornerOfVertex[vertex]));
             ++tried) {
            vertex = tried < mostCompared ? earlierVertex[vertex] : none;
        }
        if (vertex == none) {
            earlierVertex.push_back(latest);
            vertex = latest = static_cast<std::uint32_t>(cornerOfVertex.size());
            cornerOfVertex.push_back(corner);
        }
        vertexOfCorner[corner] = vertex;
    }
    for (const std::uint32_t corner : cornerOfVertex) {
        m_latestVertex[faces.indicesOf(corner)[positions.offset]] = none;
    }
    return cornerOfVertex;
}

ColladaMesh ColladaMeshReader::read(const XmlElement& primitive, ColladaFaces faces, const MaterialUsage& usage)
{
    const Inputs inputs = inputsOf(primitive);
    ColladaMesh mesh;
    mesh.faceSizes = std::move(faces.sizes);
    mesh.holeStarts = std::move(faces.holeStarts);
    mesh.hasSurplusSets = inputs.uvSets.size() > 2 || inputs.colorSets.size() > 2;
    const std::vector<std::uint32_t> corners = findVertices(faces, inputs.positions, mesh.indices);
    const auto fill = [&]<class Item>(std::vector<Item>& stream, const Input& input, auto convert) {
        if (input.source == nullptr) {
            return;
        }
        stream.resize(corners.size());
        std::size_t last = 0;
        try {
            for (std::size_t vertex = 0; vertex < stream.size(); ++vertex) {
                const std::size_t index = faces.indicesOf(corners[vertex])[input.offset];
                stream[vertex] = Item(convert(input.source->vectorAt(index)));
                last = std::max(last, index);
            }
        } catch (const ColladaFlaw& flaw) {
            if (&input == &inputs.positions) {
                throw;
            }
            stream.clear();
            leaveOut(flaw);
        }
        if (!stream.empty() && last >= input.source->statedSize()) {
            m_repairs.add(tr("Sources that are read past their count: %1."),
                          {primitive, tr("an <accessor> counts too few elements")});
        }
    };
    const auto nth = [](const std::map<unsigned, Input>& sets, std::size_t place) {
        return place < sets.size() ? std::next(sets.begin(), static_cast<std::ptrdiff_t>(place))->second : Input();
    };
    mesh.origin = originNear(inputs.positions.source->vectorAt(faces.indicesOf(0)[inputs.positions.offset]));
    fill(mesh.positions, inputs.positions, [&](const glm::dvec3& position) { return position - mesh.origin; });
    fill(mesh.normals, inputs.normals, std::identity());
    fill(mesh.uvs, nth(inputs.uvSets, usage.uvChannels.first), std::identity());
    fill(mesh.uvs.empty() ? mesh.uvs : mesh.secondUvs, nth(inputs.uvSets, usage.uvChannels.second), std::identity());
    for (std::size_t set = 0; set < mesh.colors.size(); ++set) {
        fill(mesh.colors[set], nth(inputs.colorSets, set),
             [](const glm::vec4& color) { return glm::vec4(glm::max(glm::vec3(color), 0.0F), 1); });
    }
    fill(mesh.alphas, mesh.colors[0].empty() ? Input() : nth(inputs.colorSets, 0),
         [](const glm::vec4& color) { return color.a; });
    mesh.materials.assign(corners.size(), usage.material);
    mesh.positionIndices.reserve(corners.size());
    for (const std::uint32_t corner : corners) {
        mesh.positionIndices.push_back(faces.indicesOf(corner)[inputs.positions.offset]);
    }
    return mesh;
}

} // namespace burnish
