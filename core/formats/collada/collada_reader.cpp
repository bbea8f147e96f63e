#include "core/formats/collada/collada_reader.h"

#include "core/formats/assimp/assimp_files.h"
#include "core/formats/collada/collada_scene.h"

namespace burnish {

std::optional<Imported> readCollada(QByteArray text, const QString& path, const Progress& progress)
{
    auto document = std::make_unique<ColladaDocument>(text, path);
    text.clear(); // The document keeps its bytes, and is to be their only owner.
    if (document->root().name() != "COLLADA") {
        return std::nullopt;
    }
    progress.advance(0.2);
    Imported imported(path);
    MeshBuilder builder(imported);
    {
        ColladaMaterials materials(*document, imported);
        const ColladaScene scene(*document, materials, progress);
        document.reset();
        scene.addTo(imported, builder, progress);
        materials.addUnused();
    }
    builder.finish(progress);
    return imported;
}

std::optional<Imported> readColladaFile(const QString& path, const Progress& progress)
{
    return readCollada(contentForAssimp(path), path, progress);
}

} // namespace burnish
