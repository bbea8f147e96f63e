#pragma once

#include "tests/support/scratch.h"

#include <QSet>

// Models that are full of what Burnish does not know. Each such thing has a mark of its own, "keep" and a number.
// The parts "a", "b" and "c" are a triangle each, and have the materials "oak", "tin" and "tin". "spare" is unused.
namespace burnish::test {

/// `extension` is obj, dae, gltf or glb. Returns the model's path.
QString writeMarkedModel(const Scratch& scratch, const QString& extension);

/// The text that defines the model's materials: that of its MTL, or its own, or a GLB's JSON.
QByteArray materialTextOf(const QString& model);
/// Replaces the first `before` in that text, as another program would.
void replaceInMaterialText(const QString& model, const QByteArray& before, const QByteArray& after);
/// Gives the material of that name a further mark, as another program would.
void addMark(const QString& model, const QString& material, int number);

/// In order, and with each as often as the text has it.
QStringList marksIn(const QByteArray& text);

} // namespace burnish::test
