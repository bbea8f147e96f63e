#include "core/formats/collada/collada_mesh.h"

#include "core/formats/text/statements.h"

#include <pugixml.hpp>

#include <numeric>

namespace burnish {
namespace {

constexpr std::uint32_t noColladaVertex = std::numeric_limits<std::uint32_t>::max();

void appendIndices(const QByteArray& text, std::vector<std::uint32_t>& indices)
{
    constexpr std::size_t mostDigits = 9;
    const char* const end = text.constData() + text.size();
    for (const char* at = text.constData(); at != end;) {
        if (isBlank(*at)) {
            ++at;
        } else {
            std::uint64_t index = 0;
            const std::size_t digits = takeDigits(at, end, index);
            requirePlain(digits > 0 && digits <= mostDigits);
            indices.push_back(static_cast<std::uint32_t>(index));
        }
    }
}

/// How many <param>s an accessor has, if they name its components in their usual order.
int widthOfAccessor(const pugi::xml_node& accessor)
{
    static constexpr std::array<std::string_view, 4> usualNames{"XRSU", "YGTV", "ZBP", "AQW"};
    std::size_t width = 0;
    for (const pugi::xml_node& param : accessor.children("param")) {
        const std::string_view name = param.attribute("name").value();
        requirePlain(width < usualNames.size() && name.size() == 1 &&
                     usualNames.at(width).find(name) != std::string_view::npos);
        ++width;
    }
    return static_cast<int>(width);
}

} // namespace

template <class Number>
std::vector<Number> colladaNumbers(std::string_view text, std::size_t count)
{
    requirePlain(count <= text.size());
    std::vector<Number> numbers(count);
    Words words(text);
    for (Number& number : numbers) {
        const std::optional<double> read = words.number();
        requirePlain(read && std::abs(*read) <= std::numeric_limits<float>::max());
        number = static_cast<Number>(*read);
    }
    return numbers;
}

template std::vector<double> colladaNumbers(std::string_view text, std::size_t count);

glm::vec4 ColladaMeshReader::Source::at(std::size_t element) const
{
    requirePlain(element < count);
    const float* first = &numbers[offset + element * stride];
    return {first[0], first[1], width > 2 ? first[2] : 0, width > 3 ? first[3] : 1};
}

ColladaMeshReader::ColladaMeshReader(const XmlElement& mesh) : m_mesh(mesh)
{
    for (const XmlElement& source : mesh.children("source")) {
        requirePlain(m_sourceElements.try_emplace(urlOf(source), source).second);
    }
}

ColladaMeshReader::Source ColladaMeshReader::readSource(const XmlElement& element)
{
    QByteArray markup = element.markup(); // The document has left its content unparsed.
    pugi::xml_document xml;
    requirePlain(xml.load_buffer_inplace(markup.data(), markup.size(), pugi::parse_minimal, pugi::encoding_utf8));
    const pugi::xml_node array = xml.first_child().child("float_array");
    const pugi::xml_node accessor = xml.first_child().child("technique_common").child("accessor");
    requirePlain(accessor.attribute("source").value() == '#' + std::string(array.attribute("id").value()));
    Source source{colladaNumbers<float>(array.child_value(), array.attribute("count").as_uint()),
                  accessor.attribute("offset").as_uint(), accessor.attribute("stride").as_uint(1),
                  accessor.attribute("count").as_uint(), widthOfAccessor(accessor)};
    requirePlain(source.width >= 2 &&
                 (source.count == 0 ||
                  source.offset + (source.count - 1) * source.stride + source.width <= source.numbers.size()));
    return source;
}

void ColladaMeshReader::addInput(const XmlElement& input, std::size_t offset)
{
    const QByteArray semantic = input.attribute("semantic");
    if (semantic.endsWith("TANGENT") || semantic.endsWith("BINORMAL")) {
        return;
    }
    const unsigned set = input.attribute("set").toUInt();
    requirePlain(semantic == "POSITION" || semantic == "NORMAL" || semantic == "TEXCOORD" || semantic == "COLOR");
    Input& slot = semantic == "POSITION"   ? m_positions
                  : semantic == "NORMAL"   ? m_normals
                  : semantic == "TEXCOORD" ? m_uvSets[set]
                                           : m_colorSets[set];
    const QByteArray url = input.attribute("source");
    const auto element = m_sourceElements.find(url);
    requirePlain(slot.source == nullptr && element != m_sourceElements.end());
    const auto [source, isNew] = m_sources.try_emplace(url);
    if (isNew) {
        source->second = readSource(element->second);
    }
    requirePlain(source->second.width >= 3 || semantic == "TEXCOORD");
    slot = {&source->second, offset};
}

bool ColladaMeshReader::readFaces(const XmlElement& primitive)
{
    constexpr std::size_t mostOffsets = 64;
    m_positions = m_normals = {};
    m_uvSets.clear();
    m_colorSets.clear();
    m_indicesPerCorner = 1;
    for (const XmlElement& input : primitive.children("input")) {
        const std::size_t offset = input.attribute("offset").toUInt();
        m_indicesPerCorner = std::max(m_indicesPerCorner, offset + 1);
        if (input.attribute("semantic") == "VERTEX") {
            requirePlain(input.attribute("source") == urlOf(m_mesh["vertices"]));
            for (const XmlElement& shared : m_mesh["vertices"].children("input")) {
                addInput(shared, offset);
            }
        } else {
            addInput(input, offset);
        }
    }
    const QByteArray kind = primitive.name();
    const std::size_t faceCount = primitive.attribute("count").toUInt();
    m_indices.clear();
    m_faceSizes.clear();
    appendIndices(primitive["vcount"].text(), m_faceSizes);
    for (const XmlElement& list : primitive.children("p")) {
        const QByteArray text = list.text();
        const std::size_t before = m_indices.size();
        if (kind == "triangles") {
            m_indices.reserve(std::min<std::size_t>(3 * faceCount * m_indicesPerCorner, text.size()));
        }
        appendIndices(text, m_indices);
        if (kind == "polygons") {
            m_faceSizes.push_back(static_cast<std::uint32_t>((m_indices.size() - before) / m_indicesPerCorner));
        }
    }
    if (kind == "lines") {
        m_faceSizes.assign(std::min(faceCount, m_indices.size()), 2);
    }
    const std::size_t corners =
        kind == "triangles" ? 3 * faceCount : std::accumulate(m_faceSizes.begin(), m_faceSizes.end(), std::size_t{0});
    requirePlain(m_positions.source != nullptr && m_indicesPerCorner <= mostOffsets && !primitive["ph"] &&
                 m_faceSizes.size() == (kind == "triangles" ? 0 : faceCount) &&
                 m_indices.size() == corners * m_indicesPerCorner);
    return corners > 0;
}

bool ColladaMeshReader::hasSurface() const
{
    return m_faceSizes.empty() || std::ranges::max(m_faceSizes) >= 3;
}

std::vector<std::uint32_t> ColladaMeshReader::findVertices(std::vector<std::uint32_t>& vertexOfCorner)
{
    constexpr int mostCompared = 8; // Welding finds any duplicate that this leaves.
    const auto indicesOf = [&](std::size_t corner) {
        return std::span(m_indices).subspan(corner * m_indicesPerCorner, m_indicesPerCorner);
    };
    m_latestVertex.resize(m_positions.source->count, noColladaVertex);
    std::vector<std::uint32_t> cornerOfVertex;
    std::vector<std::uint32_t> earlierVertex; // The one before it at the same position.
    vertexOfCorner.resize(m_indices.size() / m_indicesPerCorner);
    for (std::uint32_t corner = 0; corner < vertexOfCorner.size(); ++corner) {
        const std::span indices = indicesOf(corner);
        requirePlain(indices[m_positions.offset] < m_latestVertex.size());
        std::uint32_t& latest = m_latestVertex[indices[m_positions.offset]];
        std::uint32_t vertex = latest;
        for (int tried = 1; vertex != noColladaVertex && m_indicesPerCorner > 1 &&
                            !std::ranges::equal(indices, indicesOf(cornerOfVertex[vertex]));
             ++tried) {
            vertex = tried < mostCompared ? earlierVertex[vertex] : noColladaVertex;
        }
        if (vertex == noColladaVertex) {
            earlierVertex.push_back(latest);
            vertex = latest = static_cast<std::uint32_t>(cornerOfVertex.size());
            cornerOfVertex.push_back(corner);
        }
        vertexOfCorner[corner] = vertex;
    }
    for (const std::uint32_t corner : cornerOfVertex) {
        m_latestVertex[indicesOf(corner)[m_positions.offset]] = noColladaVertex;
    }
    return cornerOfVertex;
}

SourceMesh ColladaMeshReader::takeMesh(const ColladaMaterials::Worn& worn)
{
    SourceMesh mesh;
    mesh.faceSizes = std::exchange(m_faceSizes, {});
    const std::vector<std::uint32_t> corners = findVertices(mesh.indices);
    const auto fill = [&]<class Item>(std::vector<Item>& stream, const Input& input, auto convert) {
        if (input.source == nullptr) {
            return;
        }
        stream.resize(corners.size());
        for (std::size_t vertex = 0; vertex < stream.size(); ++vertex) {
            stream[vertex] =
                Item(convert(input.source->at(m_indices[corners[vertex] * m_indicesPerCorner + input.offset])));
        }
    };
    const auto nth = [](const std::map<unsigned, Input>& sets, std::size_t place) {
        return place < sets.size() ? std::next(sets.begin(), static_cast<std::ptrdiff_t>(place))->second : Input();
    };
    fill(mesh.positions, m_positions, std::identity());
    fill(mesh.normals, m_normals, std::identity());
    fill(mesh.uvs, nth(m_uvSets, worn.uvChannels.first), std::identity());
    fill(mesh.uvs.empty() ? mesh.uvs : mesh.secondUvs, nth(m_uvSets, worn.uvChannels.second), std::identity());
    for (std::size_t set = 0; set < mesh.colors.size(); ++set) {
        fill(mesh.colors[set], nth(m_colorSets, set),
             [](const glm::vec4& color) { return glm::vec4(glm::max(glm::vec3(color), 0.0F), 1); });
    }
    fill(mesh.alphas, nth(m_colorSets, 0), [](const glm::vec4& color) { return color.a; });
    mesh.materials.assign(corners.size(), worn.material);
    return mesh;
}

} // namespace burnish
