#pragma once

#include "core/formats/interface/imported.h"

#include <QHash>

namespace burnish {

/// Makes parts of an OBJ's objects and groups. A group that is named again within its object goes on, and faces in no
/// group take their object's name.
class ObjParts {
public:
    ObjParts(Imported& imported, const char* codePage) : m_imported(imported), m_codePage(codePage) {}

    void startObject(const QByteArray& name);
    void startGroup(const QByteArray& name);

    /// Adds the parts to the model, once all faces are in its mesh.
    void finish();

private:
    /// Puts the triangles since the last call into the current part.
    void takeTriangles();

    Imported& m_imported;
    const char* m_codePage;
    QByteArray m_names; ///< As in ObjChunk.
    std::uint32_t m_count = 0;
    QByteArray m_object;
    QByteArray m_group;
    QHash<QByteArray, std::uint32_t> m_partsOfObject; ///< By name.
};

} // namespace burnish
