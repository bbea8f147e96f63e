#pragma once

#include "core/formats/text/xml_document.h"

#include <QHash>
#include <QMap>
#include <QSet>

namespace burnish {

/// One primitive of a mesh, such as a <triangles>, as one node instances it.
struct ColladaPrimitive {
    XmlElement instance; ///< The <instance_geometry> or <instance_controller>.
    XmlElement element;
    XmlElement binding;  ///< The <instance_material> for its symbol, if there is one.
    QByteArray material; ///< The URL of its material, or nothing.

    QByteArray symbol() const { return element.attribute("material"); }

    /// The numbers of its sets of texture coordinates, in ascending order. A UV channel is a place in this list.
    QList<unsigned> uvSets() const;

    /// The <bind_vertex_input> that says which set a texture's `texcoord` stands for.
    XmlElement inputFor(const QByteArray& texcoord) const;
};

/// A COLLADA file, with an index of what refers to what.
class ColladaDocument {
public:
    /// `text` is as XmlDocument takes it.
    ColladaDocument(const QByteArray& text, const QString& file);

    XmlElement root() const { return m_root; }
    const QString& file() const { return m_xml.file(); }
    QByteArray text() { return m_xml.text(); }
    const TextCodec& codec() const { return m_xml.codec(); }
    QByteArray prefix() const { return m_xml.prefix(); }
    bool isVersion15() const { return m_root.attribute("version").startsWith("1.5"); }

    /// The element of that name whose id `url` names.
    XmlElement find(const QByteArray& name, const QByteArray& url) const;
    /// The URL of the material that a binding names, as `materials` has it.
    QByteArray targetOf(const XmlElement& binding) const;

    XmlElement namedScene() const;
    /// The <visual_scene> that the file names, or else its first.
    XmlElement scene() const;

    /// The <geometry> that an instance shows, through any skin and morph.
    XmlElement geometryOf(const XmlElement& instance) const;

    /// What an <instance_node> shows. Some exporters refer to it by its name.
    XmlElement nodeOf(const XmlElement& instance) const;

    /// The <source> of any mesh or controller that has the id of `url`, or whose array has.
    XmlElement sourceHolding(const QByteArray& url) const;

    /// The children called `name` of each of the root's children called `library`.
    std::vector<XmlElement> entries(QByteArrayView library, QByteArrayView name) const;

    /// By their URLs.
    const QMap<QByteArray, XmlElement>& materials() const { return m_materials; }

    /// A material's name, or else its id. A later namesake in the same library is numbered.
    QByteArray nameOf(const QByteArray& material) const { return m_names.value(material, material.mid(1)); }

    /// In the order of the file. Their places in this list are their numbers, which only a new instance changes.
    const std::vector<ColladaPrimitive>& primitives() const { return m_primitives; }

    /// The first primitive that uses each material, by the material's URL. One with a UV set bound to it is preferred.
    ColladaPrimitive firstUserOf(const QByteArray& material) const { return m_users.value(material); }

    /// The ids that an animation or anything else names, other than by binding a material or instancing an effect.
    QSet<QByteArray> idsNamedElsewhere() const;

    /// Old exporters name no mode of transparency, and write 0 for opaque. Their solid materials give them away.
    bool hasZeroForOpaque() const { return m_hasZeroForOpaque; }

    /// Gives `element` an id that starts like `wanted` and that nothing in the file has, and returns its URL.
    QByteArray giveId(const XmlElement& element, const QByteArray& wanted);

    /// Puts the entry that `markup` spells in the place of `entry`, under the same id, and returns it.
    XmlElement replaceEntry(const XmlElement& entry, const QByteArray& markup);
    /// For a copy of an effect. An <image> in it goes if its id still leads to the original.
    void makeInnerIdsUnique(const XmlElement& copy);
    /// Such an id, for an sid or a symbol.
    QByteArray claimId(const QByteArray& wanted);

    /// Adds an entry to the library that is called `library`, which is made if the file lacks it.
    XmlElement addEntry(const QByteArray& library, const QByteArray& markup);
    /// The same for the markup of an entry that was in this file.
    XmlElement addEntryAsItIs(const QByteArray& library, const QByteArray& markup);

    /// Brings the index up to date with changes to materials, bindings and effects.
    void reindex();

private:
    XmlElement ensureLibrary(const QByteArray& library);
    void indexMaterials();
    void indexPrimitives(const XmlElement& instance);

    XmlDocument m_xml;
    XmlElement m_root;
    QHash<QByteArray, QHash<QByteArray, XmlElement>> m_byUrl; ///< By the element's name, and then by its URL.
    QMap<QByteArray, XmlElement> m_materials;
    QHash<QByteArray, QByteArray> m_names;
    std::vector<ColladaPrimitive> m_primitives;
    QHash<QByteArray, ColladaPrimitive> m_users;
    QHash<QByteArray, int> m_claimedIds; ///< Each has the last number that was put after it to make another id.

    // Few files need these, so each is made on first use.
    mutable std::optional<QHash<QByteArray, XmlElement>> m_nodesByName;
    mutable std::optional<QHash<QByteArray, XmlElement>> m_sourcesByUrl;

    bool m_hasZeroForOpaque = false;
};

inline QByteArray urlOf(const XmlElement& element)
{
    return '#' + element.attribute("id");
}

/// Some exporters leave out the '#'.
inline QByteArray asUrl(const QByteArray& reference)
{
    return reference.startsWith('#') ? reference : '#' + reference;
}

/// What `index` has for `url`, whose percent escapes count unless an id has them too.
template <class Index>
XmlElement lookUpUrl(const Index& index, const QByteArray& url)
{
    const XmlElement found = index.value(url);
    return found || !url.contains('%') ? found : index.value(QByteArray::fromPercentEncoding(url));
}

/// Where an <input>'s index stands among those of a corner.
inline std::size_t offsetOf(const XmlElement& input)
{
    return input.attribute("offset").toUInt();
}

/// How many indices each corner of a primitive has, or each weight of a <vertex_weights>.
std::size_t indicesPerCornerOf(const XmlElement& primitive);

/// The triangles, polygons and lines of a <mesh>.
std::vector<XmlElement> primitivesOfMesh(const XmlElement& mesh);

/// The <instance_material>s of an instance.
std::vector<XmlElement> bindingsOf(const XmlElement& instance);

} // namespace burnish
