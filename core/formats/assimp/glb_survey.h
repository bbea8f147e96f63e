#pragma once

#include "core/formats/assimp/source_facts.h"

class QIODevice;

namespace burnish {

/// Finds the Phong values that core/formats/gltf/glb_materials.cpp puts into `extras`. They count only while the
/// standard values still agree with them, since other programs pass extras on unread. A damaged file is left to Assimp.
void surveyGlb(QIODevice& file, const QString& path, SourceFacts& facts);

/// Reads the reflectances from a glTF's JSON, as `surveyGlb` also does. A flaw in it is left for Assimp to refuse.
void surveyGltf(const QByteArray& text, const QString& path, SourceFacts& facts);

} // namespace burnish
