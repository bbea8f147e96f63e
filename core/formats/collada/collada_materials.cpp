#include "core/formats/collada/collada_materials.h"

namespace burnish {

ColladaMaterials::ColladaMaterials(ColladaDocument& document, Imported& imported) : m_imported(imported)
{
    ColladaMaterialReader reader(document, imported);
    for (const ColladaPrimitive& primitive : document.primitives()) {
        m_assigned << primitive.material;
    }
    for (const QByteArray& url : document.materials().keys()) {
        Entry& entry = m_entries[url];
        entry.stated = reader.read(url, reader.nameOf(url));
        reader.applyRemainderOf(url, entry.stated);
        entry.stated.values.name = reader.nameOf(url); // An image's name may have revealed the code page.
        entry.report = std::exchange(imported.report, {});
    }
}

MaterialUsage ColladaMaterials::use(std::uint32_t primitive)
{
    if (m_assigned.value(primitive).isEmpty()) {
        return {m_imported.defaultMaterial()};
    }
    Entry& entry = m_entries[m_assigned[primitive]];
    if (!entry.index) {
        entry.index = add(entry.stated);
        for (const ReportLine& line : entry.report) {
            m_imported.report.emplace_back(line).material = entry.stated.values.name;
        }
    }
    return {*entry.index, entry.stated.uvChannels};
}

void ColladaMaterials::addUnused()
{
    for (Entry& entry : m_entries) {
        if (!entry.index && m_imported.hasRoomForMaterial()) {
            entry.stated.origin.isUsed = false;
            add(entry.stated);
        }
    }
}

std::uint32_t ColladaMaterials::add(StatedMaterial& stated)
{
    stated.values.name = m_imported.claimName(stated.values.name);
    return m_imported.add(stated.values, stated.explicitValues, stated.origin);
}

} // namespace burnish
