#include "core/formats/collada/collada_reader.h"

#include "core/formats/assimp/assimp_files.h"
#include "core/formats/collada/collada_scene.h"
#include "core/formats/collada/collada_via_assimp.h"

namespace burnish {

std::optional<Imported> readCollada(const QString& path, const ImportListener& listener)
{
    auto document = std::make_unique<ColladaDocument>(contentForAssimp(path), path);
    if (document->root().name() != "COLLADA") {
        return std::nullopt;
    }
    listener.advanced(0.2);
    std::optional<Imported> plain = readPlainCollada(document, listener);
    return plain ? std::move(plain) : readColladaViaAssimp(std::move(document), listener);
}

std::optional<Imported> readPlainCollada(std::unique_ptr<ColladaDocument>& document, const ImportListener& listener)
try {
    Imported imported(document->file());
    MeshBuilder builder(imported);
    {
        ColladaMaterials materials(*document, imported);
        const ColladaScene scene(*document, materials, listener);
        document.reset();
        scene.addTo(imported, builder, listener);
        materials.addUnused();
    }
    builder.finish(listener);
    return imported;
} catch (const NotPlainCollada&) {
    return std::nullopt;
}

} // namespace burnish
