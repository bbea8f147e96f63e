#include "core/formats/obj/obj_parts.h"

#include "core/assets/text_decoding.h"

namespace burnish {

void ObjParts::startObject(const QByteArray& name)
{
    takeTriangles();
    m_object = name;
    m_group.clear();
    m_partsOfObject.clear();
}

void ObjParts::startGroup(const QByteArray& name)
{
    takeTriangles();
    m_group = QLatin1StringView(name) == defaultPartName ? QByteArray() : name;
}

void ObjParts::takeTriangles()
{
    Mesh& mesh = m_imported.model.mesh;
    if (mesh.triangleCount() == mesh.layout.parts.size()) {
        return;
    }
    const QByteArray& name = m_group.isEmpty() ? m_object : m_group;
    if (!m_partsOfObject.contains(name)) {
        m_partsOfObject[name] = m_imported.addPart(decodeText(name, m_codePage));
    }
    mesh.layout.parts.extendTo(mesh.triangleCount(), m_partsOfObject[name]);
}

} // namespace burnish
