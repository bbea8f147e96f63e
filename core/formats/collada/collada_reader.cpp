#include "core/formats/collada/collada_reader.h"

#include "core/base/error.h"
#include "core/formats/assimp/assimp_files.h"
#include "core/formats/assimp/assimp_reader.h"
#include "core/formats/collada/collada_material.h"
#include "core/formats/text/statements.h"

#include <QIODevice>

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

class ColladaMaterials : public MeshMaterials {
public:
    /// It reads them all at once, so that the document can go before Assimp starts. Each is added when it is used.
    ColladaMaterials(ColladaDocument& document, Imported& imported)
        : m_imported(imported), m_numbers(primitivesByNodeId(document))
    {
        ColladaMaterialReader reader(document, imported);
        for (const ColladaPrimitive& primitive : document.primitives()) {
            m_worn << primitive.material;
        }
        for (const QByteArray& url : document.materials().keys()) {
            Entry& entry = m_entries[url];
            entry.stated = reader.read(url, reader.nameOf(url));
            reader.applyRemainderOf(url, entry.stated);
            entry.stated.values.name = reader.nameOf(url); // An image's name may have revealed the code page.
            entry.report = std::exchange(imported.report, {});
        }
    }

    Usage use(unsigned place, const QByteArray& nodeId) override
    {
        const QList<std::uint32_t> numbers = m_numbers.value(nodeId);
        if (place >= numbers.size()) {
            throw Error(m_imported.path, tr("The file is damaged: a node shows a mesh that it does not name."));
        }
        const std::uint32_t index = numbers[place];
        if (m_worn.value(index).isEmpty()) {
            return {.material = m_imported.defaultMaterial(), .primitive = index};
        }
        Entry& entry = m_entries[m_worn[index]];
        if (!entry.index) {
            entry.index = add(entry.stated);
            for (const ReportLine& line : entry.report) {
                m_imported.report.emplace_back(line).material = entry.stated.values.name;
            }
        }
        return {*entry.index, entry.stated.uvChannels, index};
    }

    void addUnused() override
    {
        for (Entry& entry : m_entries) {
            if (!entry.index && m_imported.hasRoomForMaterial()) {
                entry.stated.origin.isUsed = false;
                add(entry.stated);
            }
        }
    }

private:
    struct Entry {
        StatedMaterial stated;
        Report report;
        std::optional<std::uint32_t> index;
    };

    std::uint32_t add(StatedMaterial& stated)
    {
        stated.values.name = m_imported.claimName(stated.values.name);
        return m_imported.add(stated.values, stated.explicitValues, stated.origin);
    }

    Imported& m_imported;
    QHash<QByteArray, QList<std::uint32_t>> m_numbers;
    QMap<QByteArray, Entry> m_entries; ///< By URL.
    QByteArrayList m_worn;             ///< The URL of each primitive's.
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

std::optional<Imported> readCollada(const QString& path, const ImportListener& listener)
{
    auto document = std::make_unique<ColladaDocument>(openForAssimp(path)->readAll(), path);
    if (document->root().name() != "COLLADA") {
        return std::nullopt;
    }
    Imported imported(path);
    ColladaMaterials materials(*document, imported);
    SourceFacts facts = prepareForAssimp(*document);
    document.reset();
    readWithAssimp(imported, std::move(facts), &materials, listener);
    return imported;
}

} // namespace burnish
