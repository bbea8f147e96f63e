#pragma once

#include "core/assets/text_codec.h"
#include "core/formats/interface/imported.h"

#include <QHash>

namespace burnish {

/// Makes parts of an OBJ's objects and groups. A group that is named again within its object goes on, and faces in no
/// group take their object's name.
class ObjParts {
public:
    ObjParts(Imported& imported, TextCodec codec) : m_imported(imported), m_codec(std::move(codec)) {}

    void startObject(std::string_view name);
    void startGroup(std::string_view name);

    /// Puts the triangles that have been added to the mesh since the last call into the current part.
    void takeTriangles();

private:
    Imported& m_imported;
    TextCodec m_codec;
    std::string m_object;
    std::string m_group;
    QHash<QString, std::uint32_t> m_partsOfObject; ///< By the names that they have in the file.
};

} // namespace burnish
