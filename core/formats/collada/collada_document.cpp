#include "core/formats/collada/collada_document.h"

#include "core/formats/text/statements.h"

#include <QRegularExpression>

namespace burnish {
namespace {

QByteArrayList orderInLibrary(const QByteArray& library)
{
    return {library.mid(qstrlen("library_")).chopped(1), "extra"};
}

std::vector<XmlElement> elementsOutsideMeshes(const XmlElement& root)
{
    std::vector<XmlElement> elements;
    for (const XmlElement& library : root.children()) {
        elements.push_back(library);
        std::ranges::copy(library.name() == "library_geometries" ? library.children() : library.descendants(),
                          std::back_inserter(elements));
    }
    return elements;
}

} // namespace

QList<unsigned> ColladaPrimitive::uvSets() const
{
    QList<unsigned> sets;
    for (const XmlElement& input : element.children("input")) {
        if (const unsigned set = input.attribute("set").toUInt();
            input.attribute("semantic") == "TEXCOORD" && !sets.contains(set)) {
            sets << set;
        }
    }
    std::ranges::sort(sets);
    return sets;
}

XmlElement ColladaPrimitive::inputFor(const QByteArray& texcoord) const
{
    return binding.childWith("bind_vertex_input", "semantic", texcoord);
}

std::size_t indicesPerCornerOf(const XmlElement& primitive)
{
    std::size_t count = 1;
    for (const XmlElement& input : primitive.children("input")) {
        count = std::max(count, offsetOf(input) + 1);
    }
    return count;
}

std::vector<XmlElement> primitivesOfMesh(const XmlElement& mesh)
{
    static const QByteArrayList kinds{"triangles", "polylist", "polygons",  "trifans",
                                      "tristrips", "lines",    "linestrips"};
    std::vector<XmlElement> primitives = mesh.children();
    std::erase_if(primitives, [](const XmlElement& child) { return !kinds.contains(child.name()); });
    return primitives;
}

std::vector<XmlElement> bindingsOf(const XmlElement& instance)
{
    return instance["bind_material"]["technique_common"].children("instance_material");
}

ColladaDocument::ColladaDocument(const QByteArray& text, const QString& file)
    : m_xml(text, file, {"mesh", "source"}), m_root(m_xml.root())
{
    reindex();
}

std::vector<XmlElement> ColladaDocument::entries(QByteArrayView library, QByteArrayView name) const
{
    std::vector<XmlElement> all;
    for (const XmlElement& each : m_root.children(library)) {
        std::ranges::copy(each.children(name), std::back_inserter(all));
    }
    return all;
}

XmlElement ColladaDocument::find(const QByteArray& name, const QByteArray& url) const
{
    return lookUpUrl(m_byUrl.value(name), url);
}

QByteArray ColladaDocument::targetOf(const XmlElement& binding) const
{
    return urlOf(lookUpUrl(m_materials, asUrl(binding.attribute("target"))));
}

XmlElement ColladaDocument::namedScene() const
{
    return find("visual_scene", asUrl(m_root["scene"]["instance_visual_scene"].attribute("url")));
}

XmlElement ColladaDocument::scene() const
{
    return namedScene() ? namedScene() : m_root["library_visual_scenes"]["visual_scene"];
}

XmlElement ColladaDocument::geometryOf(const XmlElement& instance) const
{
    constexpr int mostControllers = 4;
    QByteArray url = asUrl(instance.attribute("url"));
    for (int controllers = 0; controllers <= mostControllers; ++controllers) {
        if (const XmlElement geometry = find("geometry", url)) {
            return geometry;
        }
        const XmlElement controller = find("controller", url);
        url = asUrl((controller["skin"] ? controller["skin"] : controller["morph"]).attribute("source"));
    }
    return {};
}

XmlElement ColladaDocument::nodeOf(const XmlElement& instance) const
{
    const QByteArray url = instance.attribute("url");
    for (const char* kind : {"node", "visual_scene"}) {
        if (const XmlElement node = find(kind, url); node && url != "#") {
            return node;
        }
    }
    if (!m_nodesByName) {
        m_nodesByName.emplace();
        for (const XmlElement& node : scene().descendants("node")) {
            XmlElement& first = (*m_nodesByName)['#' + node.attribute("name")];
            first = first ? first : node;
        }
        m_nodesByName->remove("#");
    }
    return lookUpUrl(*m_nodesByName, url);
}

XmlElement ColladaDocument::sourceHolding(const QByteArray& url) const
{
    static const QRegularExpression arrayId(R"(_array\s[^>]*\bid\s*=\s*(["'])(.*?)\1)");
    if (!m_sourcesByUrl) {
        m_sourcesByUrl.emplace();
        for (const XmlElement& source : m_root.descendants("source")) {
            constexpr qsizetype nearTheStart = 2000; // A mesh's sources are unparsed, and their arrays are long.
            const QString id = arrayId.match(QString::fromLatin1(source.markup().left(nearTheStart))).captured(2);
            m_sourcesByUrl->insert('#' + id.toLatin1(), source);
            m_sourcesByUrl->insert(urlOf(source), source);
        }
        m_sourcesByUrl->remove("#");
    }
    return lookUpUrl(*m_sourcesByUrl, url);
}

void ColladaDocument::reindex()
{
    static const QByteArrayList referable{"controller", "effect", "geometry", "image", "node", "visual_scene"};
    m_byUrl.clear();
    m_primitives.clear();
    m_users.clear();
    m_hasZeroForOpaque = false;
    std::vector<XmlElement> instances;
    for (const XmlElement& element : elementsOutsideMeshes(m_root)) {
        const QByteArray name = element.name();
        if (referable.contains(name) && (name != "geometry" || !find(name, urlOf(element)))) {
            m_byUrl[name][urlOf(element)] = element;
        } else if (name == "instance_geometry" || name == "instance_controller") {
            instances.push_back(element);
        } else if (name == "transparency" && element.parent()["transparent"].attribute("opaque").isEmpty()) {
            m_hasZeroForOpaque = m_hasZeroForOpaque || Words(viewOf(element["float"].text())).number() == 0;
        }
    }
    indexMaterials();
    for (const XmlElement& instance : instances) {
        indexPrimitives(instance);
    }
}

void ColladaDocument::indexMaterials()
{
    m_materials.clear();
    m_names.clear();
    for (const XmlElement& library : m_root.children("library_materials")) {
        QHash<QByteArray, int> earlier;
        for (const XmlElement& material : library.children("material")) {
            m_materials[urlOf(material)] = material;
            if (const QByteArray name = material.attribute("name"); !name.isEmpty()) {
                const int number = earlier[name]++;
                m_names[urlOf(material)] = number == 0 ? name : name + ' ' + QByteArray::number(number);
            }
        }
    }
}

/// A primitive without a sound binding gets the material that it does in Assimp, and so in most robot simulators.
void ColladaDocument::indexPrimitives(const XmlElement& instance)
{
    QMap<QByteArray, XmlElement> bindings;
    for (const XmlElement& binding : bindingsOf(instance)) {
        bindings[binding.attribute("symbol")] = binding;
    }
    for (const XmlElement& element : primitivesOfMesh(geometryOf(instance)["mesh"])) {
        ColladaPrimitive primitive{instance, element, bindings.value(element.attribute("material"))};
        const XmlElement fallback = primitive.binding || bindings.isEmpty() ? XmlElement() : bindings.first();
        const QByteArrayList candidates{targetOf(primitive.binding), '#' + primitive.symbol(), targetOf(fallback)};
        const auto found = std::ranges::find_if(
            candidates, [&](const QByteArray& each) { return each != "#" && m_materials.contains(each); });
        if (!m_materials.isEmpty()) {
            primitive.material = found != candidates.end() ? *found : m_materials.firstKey();
        }
        if (ColladaPrimitive& user = m_users[primitive.material];
            !user.element || (!user.binding["bind_vertex_input"] && primitive.binding["bind_vertex_input"])) {
            user = primitive;
        }
        m_primitives.push_back(primitive);
    }
}

QByteArray ColladaDocument::claimId(const QByteArray& wanted)
{
    static const QRegularExpression unsafe("[^A-Za-z0-9_-]+|^(?![A-Za-z_])");
    constexpr qsizetype longest = 80;
    for (const XmlElement& element : m_claimedIds.isEmpty() ? m_root.descendants() : std::vector<XmlElement>()) {
        for (const char* attribute : {"id", "sid", "symbol", "material"}) {
            m_claimedIds.insert(element.attribute(attribute), 1);
        }
    }
    const QByteArray start = QString::fromLatin1(wanted.left(longest)).replace(unsafe, "_").toLatin1();
    QByteArray id = start;
    while (m_claimedIds.contains(id)) {
        id = start + '-' + QByteArray::number(++m_claimedIds[start]);
    }
    m_claimedIds.insert(id, 1);
    return id;
}

QByteArray ColladaDocument::giveId(const XmlElement& element, const QByteArray& wanted)
{
    element.setAttribute("id", claimId(wanted));
    m_byUrl[element.name()][urlOf(element)] = element;
    if (element.name() == "material") {
        m_materials[urlOf(element)] = element;
    }
    return urlOf(element);
}

XmlElement ColladaDocument::replaceEntry(const XmlElement& entry, const QByteArray& markup)
{
    const XmlElement other = entry.replace(markup);
    other.setAttribute("id", entry.attribute("id"));
    return m_byUrl[other.name()][urlOf(other)] = other;
}

void ColladaDocument::makeInnerIdsUnique(const XmlElement& copy)
{
    for (const XmlElement& inner : copy.descendants()) {
        if (inner.name() == "image" && find("image", urlOf(inner))) {
            inner.remove();
        } else if (const QByteArray id = inner.attribute("id"); !id.isEmpty() && inner.name() != "image") {
            inner.setAttribute("id", claimId(id));
        }
    }
}

QSet<QByteArray> ColladaDocument::idsNamedElsewhere() const
{
    QSet<QByteArray> ids;
    for (const XmlElement& element : m_root.descendants()) {
        if (element.name() == "instance_effect" ||
            (element.name() == "instance_material" && element.attribute("url").isEmpty())) {
            continue;
        }
        for (const QByteArray& value : element.attributeValues()) {
            if (value.startsWith('#')) {
                ids << value.mid(1) << QByteArray::fromPercentEncoding(value.mid(1));
            } else if (value.contains('/')) { // An address such as "effect/common/diffuse" starts with an id.
                ids << value.first(value.indexOf('/'));
            }
        }
    }
    return ids.subtract({QByteArray()});
}

XmlElement ColladaDocument::ensureLibrary(const QByteArray& library)
{
    static const QByteArrayList libraries{"library_images",
                                          "library_effects",
                                          "library_materials",
                                          "library_geometries",
                                          "library_nodes",
                                          "library_visual_scenes",
                                          "scene",
                                          "extra"};
    return m_root.ensure(library, libraries);
}

XmlElement ColladaDocument::addEntry(const QByteArray& library, const QByteArray& markup)
{
    return ensureLibrary(library).insert(markup, orderInLibrary(library));
}

XmlElement ColladaDocument::addEntryAsItIs(const QByteArray& library, const QByteArray& markup)
{
    return ensureLibrary(library).insertAsItIs(markup, orderInLibrary(library));
}

} // namespace burnish
