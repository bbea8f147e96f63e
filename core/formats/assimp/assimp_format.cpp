#include "core/formats/assimp/assimp_format.h"

#include "core/formats/assimp/assimp_reader.h"

namespace burnish {
namespace {

class AssimpFormat : public Format {
public:
    AssimpFormat()
        : Format({.extensions = QString("fbx 3ds x blend lwo ase ac dxf ifc ms3d md2 x3d amf").split(' '),
                  .hasGeometry = true})
    {
    }

    std::optional<Imported> readModelInChild(const QString& path, const Progress& progress) const override
    {
        return readWithAssimp(path, progress);
    }
};

} // namespace

const Format& assimpFormat()
{
    static const AssimpFormat format;
    return format;
}

} // namespace burnish
