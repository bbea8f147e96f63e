#pragma once

#include "core/formats/interface/imported.h"
#include "core/formats/scans/ply_rows.h"

#include <map>

namespace burnish {

/// The materials of a PLY file: the rows of its "material" element, and its texture files.
class PlyMaterials {
public:
    PlyMaterials(const PlyHeader& header, Imported& imported)
        : m_textureFiles(header.textureFiles), m_imported(imported)
    {
    }

    /// Takes the current row of the "material" element.
    void define(const PlyElement& element, const PlyRows& rows);

    /// The model's material for a face with these two numbers, which is added when it is first asked for.
    std::uint32_t use(double materialNumber, double textureNumber);

private:
    QByteArrayList m_textureFiles;
    Imported& m_imported;
    std::vector<Material> m_defined;
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t> m_used;
};

} // namespace burnish
