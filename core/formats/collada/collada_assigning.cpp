#include "core/formats/collada/collada_assigning.h"

#include "core/assets/limits.h"
#include "core/base/error.h"

namespace burnish {
namespace {

XmlElement addBinding(const XmlElement& instance, const QByteArray& symbol)
{
    const XmlElement binding = instance.ensure("bind_material", {"bind_material", "extra"})
                                   .ensure("technique_common", {"technique_common", "technique", "extra"})
                                   .insert("<instance_material/>");
    binding.setAttribute("symbol", symbol);
    return binding;
}

/// The numbers of the primitives that the same instance has.
std::pair<std::size_t, std::size_t> siblingsOf(const std::vector<ColladaPrimitive>& all, std::size_t number)
{
    std::size_t first = number;
    std::size_t end = number;
    while (first > 0 && all[first - 1].instance == all[number].instance) {
        --first;
    }
    while (end < all.size() && all[end].instance == all[number].instance) {
        ++end;
    }
    return {first, end};
}

/// Assimp takes a symbol that is the id of a material for that material, whatever is bound to it.
bool needsOwnSymbol(const ColladaDocument& document, const QByteArrayList& wanted, std::size_t number)
{
    const std::vector<ColladaPrimitive>& all = document.primitives();
    const QByteArray symbol = all[number].symbol();
    const QByteArray& material = wanted[static_cast<qsizetype>(number)];
    const auto [first, end] = siblingsOf(all, number);
    for (std::size_t other = first; other < end; ++other) {
        if (all[other].symbol() == symbol && wanted[static_cast<qsizetype>(other)] != material) {
            return true;
        }
    }
    return symbol.isEmpty() || (document.materials().contains('#' + symbol) && '#' + symbol != material);
}

/// Each instance of the primitive gets a binding for the new symbol.
void giveOwnSymbol(ColladaDocument& document, std::vector<ColladaPrimitive>& all, const QByteArrayList& wanted,
                   std::size_t number)
{
    const XmlElement element = all[number].element;
    const QByteArray old = all[number].symbol();
    const QByteArray symbol = document.claimId(wanted[static_cast<qsizetype>(number)].mid(1) + "-symbol");
    element.setAttribute("material", symbol);
    const bool isOldInUse = std::ranges::any_of(
        primitivesOfMesh(element.parent()), [&](const XmlElement& each) { return each.attribute("material") == old; });
    for (std::size_t other = 0; other < all.size(); ++other) {
        ColladaPrimitive& primitive = all[other];
        if (primitive.element != element) {
            continue;
        }
        if (!primitive.binding) {
            primitive.binding = addBinding(primitive.instance, symbol);
        } else if (isOldInUse) {
            primitive.binding = primitive.binding.duplicate();
        }
        primitive.binding.setAttribute("symbol", symbol);
        primitive.binding.setAttribute("target", wanted[static_cast<qsizetype>(other)]);
    }
}

bool areAllAlike(const QByteArrayList& materials)
{
    return materials.count(materials.front()) == materials.size();
}

class PlacementSeparator {
public:
    PlacementSeparator(ColladaDocument& document, const PrimitiveMaterials& wanted, const QByteArrayList& assigned)
        : m_document(document)
    {
        std::map<std::uint32_t, qsizetype> seen;
        for (const auto& [number, materials] : wanted) {
            m_shown.insert(document.primitives().at(number).element);
        }
        indexInstances();
        for (const std::uint32_t number : placedBelow(m_document.scene())) {
            const auto found = wanted.find(number);
            const qsizetype placement = seen[number]++;
            if (found == wanted.end() || placement >= found->second.size()) {
                refuse();
            }
            m_wanted << found->second[placement];
            m_assigned << assigned[number];
            m_differs << !areAllAlike(found->second);
        }
    }

    QByteArrayList separate()
    {
        separateBelow(m_document.scene());
        m_document.reindex();
        indexInstances();
        QByteArrayList materials;
        for (const ColladaPrimitive& primitive : m_document.primitives()) {
            materials << primitive.material;
        }
        for (qsizetype placement = 0; const std::uint32_t number : placedBelow(m_document.scene())) {
            materials[number] = m_wanted.value(placement++);
        }
        return materials;
    }

private:
    [[noreturn]] void refuse() const
    {
        throw Error(m_document.file(),
                    tr("The instances of its nodes cannot be told apart, so they cannot have different "
                       "materials. Nothing was written. An export can hold them."));
    }

    void indexInstances()
    {
        m_numbers.clear();
        for (std::uint32_t number = 0; const ColladaPrimitive& primitive : m_document.primitives()) {
            if (m_shown.contains(primitive.element)) {
                m_numbers[primitive.instance.parent()] << number;
            }
            ++number;
        }
    }

    /// The numbers of the primitives that are shown, in ColladaScene's order. Those of a copy are its original's.
    QList<std::uint32_t> placedBelow(const XmlElement& node, std::size_t depth = 0) const
    {
        if (depth > limits::nodeDepth) {
            refuse();
        }
        QList<std::uint32_t> numbers = m_numbers.value(node);
        for (const XmlElement& child : node.children("node")) {
            numbers << placedBelow(child, depth + 1);
        }
        for (const XmlElement& instance : node.children("instance_node")) {
            numbers << placedBelow(m_document.nodeOf(instance), depth + 1);
        }
        return numbers;
    }

    XmlElement copyOf(const XmlElement& node)
    {
        const XmlElement copy = node.parent().name() == "library_nodes"
                                    ? node.duplicate()
                                    : m_document.addEntryAsItIs("library_nodes", node.markup());
        std::vector<XmlElement> originals = node.descendants();
        std::vector<XmlElement> copies = copy.descendants();
        originals.push_back(node);
        copies.push_back(copy);
        for (std::size_t index = 0; index < copies.size(); ++index) {
            m_numbers.insert(copies[index], m_numbers.value(originals[index]));
            if (const QByteArray id = copies[index].attribute("id"); !id.isEmpty()) {
                m_document.giveId(copies[index], id);
            }
        }
        return copy;
    }

    void separateBelow(const XmlElement& node)
    {
        m_next += m_numbers.value(node).size();
        for (const XmlElement& child : node.children("node")) {
            separateBelow(child);
        }
        for (const XmlElement& instance : node.children("instance_node")) {
            const XmlElement target = m_document.nodeOf(instance);
            const qsizetype count = placedBelow(target).size();
            const QByteArrayList wanted = m_wanted.mid(m_next, count);
            const bool staysAsItIs =
                wanted == m_assigned.mid(m_next, count) && target.parent().name() == "library_nodes";
            const qsizetype end = m_next + count;
            if (m_differs.mid(m_next, count).contains(true) && !staysAsItIs) {
                if (!m_copies.contains({target, wanted})) {
                    const XmlElement copy = copyOf(target);
                    m_copies.insert({target, wanted}, copy);
                    separateBelow(copy);
                }
                instance.setAttribute("url", urlOf(m_copies.value({target, wanted})));
            }
            m_next = end;
        }
    }

    ColladaDocument& m_document;
    QSet<XmlElement> m_shown;                          ///< The primitives' elements that give triangles.
    QHash<XmlElement, QList<std::uint32_t>> m_numbers; ///< The numbers of each node's own instances.
    QHash<std::pair<XmlElement, QByteArrayList>, XmlElement> m_copies;

    // One for each placement of a primitive, in ColladaScene's order.
    QByteArrayList m_wanted;
    QByteArrayList m_assigned;
    QList<bool> m_differs; ///< From another placement of the same primitive.
    qsizetype m_next = 0;
};

} // namespace

/// A primitive without a binding gets the material that its neighbours decide, so one change can call for another.
std::vector<std::size_t> bindMaterials(ColladaDocument& document, const QByteArrayList& wanted)
{
    constexpr int mostRounds = 4;
    std::vector<std::size_t> changed;
    document.reindex();
    for (int round = 0; round < mostRounds; ++round) {
        const std::size_t before = changed.size();
        std::vector<ColladaPrimitive> all = document.primitives();
        for (std::size_t number = 0; number < all.size(); ++number) {
            const QByteArray& material = wanted[static_cast<qsizetype>(number)];
            if (material == all[number].material || !document.materials().contains(material)) {
                continue;
            }
            changed.push_back(number);
            if (needsOwnSymbol(document, wanted, number)) {
                giveOwnSymbol(document, all, wanted, number);
            }
            const ColladaPrimitive& primitive = all[number];
            const XmlElement bound = primitive.binding
                                         ? primitive.binding
                                         : primitive.instance["bind_material"]["technique_common"].childWith(
                                               "instance_material", "symbol", primitive.symbol());
            (bound ? bound : addBinding(primitive.instance, primitive.symbol())).setAttribute("target", material);
        }
        if (changed.size() == before) {
            break;
        }
        document.reindex();
    }
    return changed;
}

bool confusesAssimp(const ColladaDocument& document, std::size_t number)
{
    const std::vector<ColladaPrimitive>& all = document.primitives();
    const std::size_t place = number - siblingsOf(all, number).first;
    for (std::size_t other = 0; other < all.size() && place > 0; ++other) {
        if (all[other].element != all[number].element || all[other].material == all[number].material) {
            continue;
        }
        for (std::size_t back = 1; back <= place; ++back) {
            if (all[other - back].material == all[number - back].material) {
                return true;
            }
        }
    }
    return false;
}

QByteArrayList separatePlacements(ColladaDocument& document, const PrimitiveMaterials& wanted, QByteArrayList assigned)
{
    if (!wanted.empty() && wanted.rbegin()->first >= assigned.size()) {
        throw Error(document.file(),
                    tr("The file no longer has the meshes that were read from it. Nothing was written."));
    }
    if (!std::ranges::all_of(wanted, areAllAlike, &PrimitiveMaterials::value_type::second)) {
        return PlacementSeparator(document, wanted, assigned).separate();
    }
    for (const auto& [number, materials] : wanted) {
        assigned[number] = materials.front();
    }
    return assigned;
}

} // namespace burnish
