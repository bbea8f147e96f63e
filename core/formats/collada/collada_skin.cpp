#include "core/formats/collada/collada_skin.h"

namespace burnish {
namespace {

/// What a skin's joint index of −1 becomes. It stands for the bind shape itself.
constexpr std::uint32_t bindShapeJoint = std::numeric_limits<std::uint32_t>::max();

constexpr std::array<QByteArrayView, 3> jointAttributes{"id", "name", "sid"};

} // namespace

void ColladaJoints::add(const XmlElement& node, const glm::dmat4& toWorld)
{
    if (m_toWorld.contains(node)) {
        return;
    }
    m_toWorld.insert(node, toWorld);
    for (const QByteArrayView attribute : jointAttributes) {
        if (const std::pair key(attribute, node.attribute(attribute));
            !key.second.isEmpty() && !m_nodes.contains(key)) {
            m_nodes.insert(key, node);
        }
    }
}

const QHash<QByteArray, XmlElement>& ColladaJoints::sidsWithin(const XmlElement& skeleton)
{
    QHash<QByteArray, XmlElement>& sids = m_sids[skeleton];
    if (sids.isEmpty()) {
        sids[skeleton.attribute("sid")] = skeleton;
        for (const XmlElement& node : skeleton.descendants("node")) {
            XmlElement& first = sids[node.attribute("sid")];
            first = first ? first : node;
        }
    }
    return sids;
}

std::optional<glm::dmat4> ColladaJoints::find(const QByteArray& name, bool isId, const XmlElement& instance)
{
    for (const XmlElement& skeleton : isId ? std::vector<XmlElement>() : instance.children("skeleton")) {
        const XmlElement node = sidsWithin(m_document.find("node", asUrl(skeleton.text()))).value(name);
        if (m_toWorld.contains(node)) {
            return m_toWorld.value(node);
        }
    }
    for (const QByteArrayView attribute : jointAttributes) {
        if (const XmlElement node = m_nodes.value({attribute, name})) {
            return m_toWorld.value(node);
        }
    }
    return std::nullopt;
}

ColladaSkin::ColladaSkin(const XmlElement& skin, const ColladaDocument& document)
    : m_element(skin), m_sources(skin, document)
{
    if (const XmlElement matrix = skin["bind_shape_matrix"]) {
        m_bindShape = colladaMatrix(matrix);
    }
    const XmlElement table = skin["vertex_weights"];
    std::vector<std::uint32_t> counts;
    std::vector<std::uint32_t> indices;
    appendIndices(table["vcount"], counts);
    appendIndices(table["v"], indices, bindShapeJoint);
    m_firstInfluences.reserve(counts.size() + 1);
    for (const std::uint32_t count : counts) {
        m_firstInfluences.push_back(m_firstInfluences.back() + count);
    }
    const std::size_t stride = indicesPerCornerOf(table);
    if (m_firstInfluences.back() > indices.size() / stride) {
        refuseCollada(table, tr("the indices of a <%1> do not match its count").arg(table.name()));
    }
    m_influences.resize(m_firstInfluences.back());
    if (m_influences.empty()) {
        return;
    }
    const std::size_t jointOffset = offsetOf(inputOf("vertex_weights", "JOINT"));
    const XmlElement weightInput = inputOf("vertex_weights", "WEIGHT");
    const std::size_t weightOffset = offsetOf(weightInput);
    const ColladaSource& weights = m_sources.of(weightInput);
    for (std::size_t first = 0; Influence & influence : m_influences) {
        influence.joint = indices[first + jointOffset];
        influence.weight =
            weights.size() == 0 ? 1 : static_cast<float>(weights.vectorAt(indices[first + weightOffset]).x);
        first += stride;
    }
}

XmlElement ColladaSkin::inputOf(const char* child, const QByteArray& semantic) const
{
    const XmlElement input = m_element[child].childWith("input", "semantic", semantic);
    if (!input) {
        refuseCollada(m_element, tr("a skin has no input for %1").arg(semantic));
    }
    return input;
}

std::optional<SourceMesh> ColladaSkin::posed(const ColladaMesh& mesh, const XmlElement& instance,
                                             const glm::dmat4& toWorld, ColladaJoints& joints)
{
    std::map<std::uint32_t, glm::dmat4> meshToWorld{{bindShapeJoint, m_bindShape}}; // By the joint.
    SkinPose pose(mesh.positions.size());
    for (std::size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
        const std::size_t position = std::min<std::size_t>(mesh.positionIndices[vertex], m_firstInfluences.size() - 1);
        const std::size_t end = m_firstInfluences[std::min(position + 1, m_firstInfluences.size() - 1)];
        for (std::size_t index = m_firstInfluences[position]; index < end; ++index) {
            const auto [joint, weight] = m_influences[index];
            if (weight <= 0) {
                continue;
            }
            const auto [entry, isNew] = meshToWorld.try_emplace(joint);
            if (isNew) {
                const ColladaSource& names = m_sources.of(inputOf("joints", "JOINT"));
                const std::optional<glm::dmat4> placed = joints.find(names.nameAt(joint), names.holdsIds(), instance);
                if (!placed) {
                    return std::nullopt;
                }
                entry->second =
                    *placed * m_sources.of(inputOf("joints", "INV_BIND_MATRIX")).matrixAt(joint) * m_bindShape;
            }
            pose.add(vertex, weight, entry->second);
        }
    }
    SourceMesh result = static_cast<const SourceMesh&>(mesh);
    pose.applyTo(result, toWorld);
    return result;
}

} // namespace burnish
