#pragma once

#include "core/formats/code/code.h"

#include <QTextStream>

// What the code exports share. Text from files gets into code only through `quotedText`.
namespace burnish {

/// A string literal of C and JavaScript, which is also safe inside any comment.
QString quotedText(const QString& text);

/// A literal with the digits of a float, which has a point or an exponent.
QString floatText(double number, const char* suffix = "");

/// The components of a number, pair or vector, with commas between them.
QString floatsText(const Value& value, const char* suffix = "");

/// `body` under a comment that says `about` and then all that is left out.
Code withOpeningComment(const QStringList& about, const QStringList& leftOut, const QString& body,
                        const QString& commentMark = "//");

/// Adds a line to `leftOut` if `pane` has switches in which `nearest` cannot follow it.
void noteOtherSwitches(const Pane& pane, const Pane& nearest, QStringList& leftOut);

/// The lines of `leftOut` for what the renderer of `pane` lacks.
QStringList notesOnLacks(const Stage& stage, const Material& material, const Pane& pane);

/// The lines of `leftOut` for a renderer that has only the switches of `convention`, and the pane's shininess scale.
QStringList notesForRenderer(const QString& convention, const Stage& stage, const Material& material, const Pane& pane);

/// The specular colour times the intensity, which is black where the highlight is off.
Color highlightColorOf(const Material& material);

/// What a placed light's attenuation divides it by at the origin, where the model is.
double divisorAtOrigin(const Light& light);

/// The shining lights. Any that moves with the camera is put where it now is, and `leftOut` says so.
std::vector<Light> lightsInWorld(const Stage& stage, QStringList& leftOut);

/// "The material "NAME" and its lights", or the same for several.
QString subjectOf(std::span<const Material> materials);

/// Says where the lights expect the model to be.
QString placementNote(const Stage& stage);

/// The maps that show, by slot.
PerSlot<TextureMap> shownMaps(const Stage& stage, const Material& material);

/// The name by which code loads the environment. A built-in or a Radiance one stands for a PNG of it, which `leftOut`
/// says.
QString environmentNameOf(const Stage& stage, QStringList& leftOut);

/// The file name of a map's image.
QString imageNameOf(const TextureMap& map);

} // namespace burnish
