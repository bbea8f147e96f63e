#pragma once

#include "core/assets/text_codec.h"
#include "core/formats/interface/imported.h"

#include <QHash>
#include <QSet>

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
    std::uint32_t partNamed(QByteArrayView name);

    Imported& m_imported;
    TextCodec m_codec;
    std::string m_object;
    std::string m_group;
    qsizetype m_partsBeforeObject = 0;

    /// The parts of this object that had to be numbered, by the names that they have in the file.
    QHash<QByteArray, std::uint32_t> m_numbered;
    QSet<std::uint32_t> m_numberedParts;
};

} // namespace burnish
