#include "core/formats/collada/collada_reader.h"

#include "core/formats/collada/collada_scene.h"

namespace burnish {

std::optional<Imported> readCollada(QByteArray text, const QString& path, const ImportListener& listener)
{
    auto document = std::make_unique<ColladaDocument>(text, path);
    text.clear(); // The document keeps its bytes, and is to be their only owner.
    if (document->root().name() != "COLLADA") {
        return std::nullopt;
    }
    listener.advanced(0.2);
    Imported imported(path);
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
}

} // namespace burnish
