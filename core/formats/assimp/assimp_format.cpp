#include "core/formats/assimp/assimp_format.h"

#include "core/assets/files.h"
#include "core/formats/assimp/import_process.h"

namespace burnish {
namespace {

class AssimpFormat : public Format {
public:
    AssimpFormat()
        : Format({.extensions =
                      QString("fbx gltf dae zae 3ds off 3mf x blend lwo ase ac dxf ifc ms3d md2 x3d amf").split(' '),
                  .hasGeometry = true})
    {
    }

    std::optional<Imported> readModel(const QString& path, Progress& progress) const override
    {
        return importInChildProcess(path, progress);
    }
};

} // namespace

const Format& assimpFormat()
{
    static const AssimpFormat format;
    return format;
}

} // namespace burnish
