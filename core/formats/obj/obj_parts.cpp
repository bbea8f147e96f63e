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

void ObjParts::finish()
{
    takeTriangles();
    m_partsOfObject = {};
    for (qsizetype start = 0, end = 0; (end = m_names.indexOf('\n', start)) >= 0; start = end + 1) {
        m_imported.addPart(decodeText(QByteArrayView(m_names).sliced(start, end - start), m_codePage));
    }
}

void ObjParts::takeTriangles()
{
    Mesh& mesh = m_imported.model.mesh;
    if (mesh.triangleCount() == mesh.layout.parts.size()) {
        return;
    }
    const QByteArray& name = m_group.isEmpty() ? m_object : m_group;
    const qsizetype known = m_partsOfObject.size();
    std::uint32_t& part = m_partsOfObject[name];
    if (m_partsOfObject.size() > known) {
        part = m_count++;
        m_names.append(name).append('\n');
    }
    mesh.layout.parts.extendTo(mesh.triangleCount(), part);
}

} // namespace burnish
