#include "core/formats/collada/collada_via_assimp.h"

#include "core/base/error.h"
#include "core/formats/assimp/assimp_reader.h"
#include "core/formats/collada/collada_materials.h"

namespace burnish {
namespace {

/// Assimp skips a polygon with holes. It becomes a plain one, as SourceFacts::marksHoles describes.
bool markHoles(const XmlElement& polygons)
{
    qsizetype indicesPerCorner = 1;
    for (const XmlElement& input : polygons.children("input")) {
        indicesPerCorner = std::max(indicesPerCorner, input.attribute("offset").toUInt() + qsizetype{1});
    }
    const std::vector<XmlElement> holed = polygons.children("ph");
    for (const XmlElement& polygon : holed) {
        QByteArray indices = polygon["p"].text().simplified();
        for (const XmlElement& hole : polygon.children("h")) {
            if (const QByteArrayList words = hole.text().simplified().split(' ');
                words.size() >= 3 * indicesPerCorner) {
                indices += (' ' + words.first(indicesPerCorner).join(' ')).repeated(2) + ' ' + words.join(' ');
            }
        }
        polygon.replaceContent(indices.replace('<', ' '));
        polygon.setName("p");
    }
    return !holed.empty();
}

/// Assimp refuses or misreads many values that start with a blank. It copes with the large arrays of a mesh.
void trimValues(const XmlElement& root)
{
    for (const XmlElement& library : root.children()) {
        for (const XmlElement& value : library.descendants(library.name() == "library_geometries" ? "vcount" : "")) {
            value.trimText();
        }
    }
}

/// The numbers of each node's primitives, by an id that only that node has. A node is given one if it must.
QHash<QByteArray, QList<std::uint32_t>> primitivesByNodeId(ColladaDocument& document)
{
    QHash<QByteArray, XmlElement> owners;
    QHash<QByteArray, QList<std::uint32_t>> numbers;
    for (std::uint32_t number = 0; const ColladaPrimitive& primitive : document.primitives()) {
        const XmlElement node = primitive.instance.parent();
        if (const QByteArray id = node.attribute("id");
            id.isEmpty() || !id.isValidUtf8() || owners.value(id, node) != node) {
            node.setAttribute("id", "unnamed " + QByteArray::number(number));
        }
        owners[node.attribute("id")] = node;
        numbers[node.attribute("id")] << number++;
    }
    return numbers;
}

/// Assimp orders materials by id, so these have leading zeros. It takes 20 kB for each, so the nodes share them.
void giveBlankMaterials(const ColladaDocument& document)
{
    constexpr qsizetype digits = 10;
    const std::vector<ColladaPrimitive>& primitives = document.primitives();
    QHash<XmlElement, qsizetype> counts; // Of each node's primitives so far.
    QByteArrayList materials;
    for (std::size_t first = 0, next = 0; first < primitives.size(); first = next) {
        QByteArray bindings;
        for (; next < primitives.size() && primitives[next].instance == primitives[first].instance; ++next) {
            const qsizetype place = counts[primitives[next].instance.parent()]++;
            const QByteArray symbol = 's' + QByteArray::number(next - first);
            const QByteArray id = 'm' + QByteArray::number(place).rightJustified(digits, '0');
            primitives[next].element.setAttribute("material", symbol);
            bindings += "<instance_material symbol='" + symbol + "' target='#" + id + "'/>";
            if (place == materials.size()) {
                materials << "<material id='" + id + "'><instance_effect url='#blank'/></material>";
            }
        }
        primitives[first].instance.replaceContent("<bind_material><technique_common>" + bindings +
                                                  "</technique_common></bind_material>");
    }
    document.root().ensure("library_effects").replaceContent("<effect id='blank'/>");
    document.root().ensure("library_materials").replaceContent(materials.join());
}

/// Tells which primitive one of Assimp's meshes is, by its node and its blank material.
class MaterialsByNode : public MeshMaterials {
public:
    MaterialsByNode(ColladaDocument& document, Imported& imported)
        : m_path(imported.path), m_numbers(primitivesByNodeId(document)), m_materials(document, imported)
    {
    }

    Usage use(unsigned place, const QByteArray& nodeId) override
    {
        const QList<std::uint32_t> numbers = m_numbers.value(nodeId);
        if (place >= numbers.size()) {
            throw Error(m_path, tr("The file is damaged: a node shows a mesh that it does not name."));
        }
        const auto [material, uvChannels] = m_materials.use(numbers[place]);
        return {material, uvChannels, numbers[place]};
    }

    void addUnused() override { m_materials.addUnused(); }

private:
    QString m_path;
    QHash<QByteArray, QList<std::uint32_t>> m_numbers;
    ColladaMaterials m_materials;
};

} // namespace

SourceFacts prepareForAssimp(ColladaDocument& document)
{
    // Animations are not used, so a flaw in one should not stop the model from opening.
    static const QByteArrayList withheld{"library_animations", "library_animation_clips", "library_effects",
                                         "library_images", "library_materials"};
    SourceFacts facts{.removedAnimations = document.entries("library_animations", "animation").size()};
    for (const XmlElement& library : document.root().children()) {
        if (withheld.contains(library.name())) {
            library.remove();
        }
    }
    for (const XmlElement& geometry : document.entries("library_geometries", "geometry")) {
        for (const XmlElement& polygons : geometry["mesh"].children("polygons")) {
            facts.marksHoles = markHoles(polygons) || facts.marksHoles;
        }
    }
    trimValues(document.root());
    giveBlankMaterials(document);
    facts.repairedContent = document.text();
    return facts;
}

Imported readColladaViaAssimp(std::unique_ptr<ColladaDocument> document, const ImportListener& listener)
{
    Imported imported(document->file());
    MaterialsByNode materials(*document, imported);
    SourceFacts facts = prepareForAssimp(*document);
    document.reset();
    readWithAssimp(imported, std::move(facts), &materials, listener);
    return imported;
}

} // namespace burnish
