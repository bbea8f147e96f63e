#pragma once

#include "core/formats/collada/collada_mesh.h"

namespace burnish {

/// The nodes that a scene places, as joints for its skins.
class ColladaJoints {
public:
    explicit ColladaJoints(const ColladaDocument& document) : m_document(document) {}

    /// Only the first placement of a node counts.
    void add(const XmlElement& node, const glm::dmat4& toWorld);

    /// The way to the world of a joint that the skin of an <instance_controller> names, or null if it is not found.
    /// A name is an sid within the instance's skeletons. Failing that, it is any node's id, name or sid.
    std::optional<glm::dmat4> find(const QByteArray& name, bool isId, const XmlElement& instance);

private:
    const QHash<QByteArray, XmlElement>& sidsWithin(const XmlElement& skeleton);

    const ColladaDocument& m_document;
    QHash<XmlElement, glm::dmat4> m_toWorld;
    QHash<std::pair<QByteArrayView, QByteArray>, XmlElement> m_nodes; ///< By an attribute and its value.
    QHash<XmlElement, QHash<QByteArray, XmlElement>> m_sids;
};

/// The joints and the weights of a <skin>.
class ColladaSkin {
public:
    ColladaSkin(const XmlElement& skin, const ColladaDocument& document);
    ~ColladaSkin() = default;
    Q_DISABLE_COPY_MOVE(ColladaSkin)

    XmlElement element() const { return m_element; }

    /// `mesh` in world coordinates, as the joints of `instance` hold it. A vertex without weights is placed by
    /// `toWorld`. It is null if a joint that has a weight on the mesh is not found.
    std::optional<SourceMesh> posed(const ColladaMesh& mesh, const XmlElement& instance, const glm::dmat4& toWorld,
                                    ColladaJoints& joints);

private:
    struct Influence {
        std::uint32_t joint = 0;
        float weight = 0;
    };

    /// The input of that semantic in a child of the skin, which must have it.
    XmlElement inputOf(const char* child, const QByteArray& semantic) const;

    XmlElement m_element;
    ColladaSources m_sources;
    glm::dmat4 m_bindShape{1};
    std::vector<Influence> m_influences;
    std::vector<std::size_t> m_firstInfluences{0}; ///< Of each position, and last their count.
};

} // namespace burnish
