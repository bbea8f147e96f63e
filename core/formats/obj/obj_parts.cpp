#include "core/formats/obj/obj_parts.h"

#include "core/assets/text_codec.h"

namespace burnish {

void ObjParts::startObject(std::string_view name)
{
    takeTriangles();
    m_object = name;
    m_group.clear();
    m_partsOfObject.clear();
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
    const std::string& own = m_group.empty() ? m_object : m_group;
    const QString name = own.empty() ? defaultPartName : m_codec.decode(own);
    if (!m_partsOfObject.contains(name)) {
        m_partsOfObject[name] = m_imported.partNames.add(name);
    }
    mesh.layout.parts.extendTo(mesh.triangleCount(), m_partsOfObject[name]);
}

} // namespace burnish
