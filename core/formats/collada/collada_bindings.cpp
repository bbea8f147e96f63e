#include "core/formats/collada/collada_bindings.h"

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

} // namespace burnish
