#include "core/formats/obj/obj_parts.h"

#include "core/assets/text_codec.h"

namespace burnish {

void ObjParts::startObject(std::string_view name)
{
    takeTriangles();
    m_object = name;
    m_group.clear();
    m_partsBeforeObject = m_imported.partNames.names().size();
    m_numbered.clear();
    m_numberedParts.clear();
}

void ObjParts::startGroup(std::string_view name)
{
    takeTriangles();
    m_group = QLatin1StringView(QByteArrayView(name)) == defaultPartName ? std::string_view() : name;
}

void ObjParts::takeTriangles()
{
    Mesh& mesh = m_imported.model.mesh;
    if (mesh.triangleCount() == mesh.layout.parts.size()) {
        return;
    }
    QByteArrayView name = m_group.empty() ? m_object : m_group;
    name = name.isEmpty() ? QByteArrayView(defaultPartName.data(), defaultPartName.size()) : name;
    mesh.layout.parts.extendTo(mesh.triangleCount(),
                               name.isValidUtf8() ? partNamed(name) : partNamed(m_codec.decode(name).toUtf8()));
}

std::uint32_t ObjParts::partNamed(QByteArrayView name)
{
    UniqueNames& names = m_imported.partNames;
    const std::optional<std::uint32_t> namesake = names.find(name);
    if (!namesake) {
        return names.add(name);
    }
    if (std::cmp_greater_equal(*namesake, m_partsBeforeObject) && !m_numberedParts.contains(*namesake)) {
        return *namesake;
    }
    const QByteArray key = name.toByteArray();
    if (!m_numbered.contains(key)) {
        m_numberedParts << (m_numbered[key] = names.add(name));
    }
    return m_numbered[key];
}

} // namespace burnish
