#pragma once

#include "core/scene/scene.h"

// The Compare menu's commands. Each sets the selected pane, or else the second, against the first.
namespace burnish {

class Document;
class Selection;
class Viewport;

void showLayout(Document& document, Layout layout);
void appendPane(Document& document);
void swapPanes(Document& document, const Selection& selection);
void compareBeforeAndAfter(Document& document, const Selection& selection);

// The functions below return a message for the user.
QString matchHighlights(Document& document, const Selection& selection, Viewport& viewport);
QString matchSelectedMaterial(Document& document, const Selection& selection, Viewport& viewport);
QString matchEveryMaterial(Document& document, const Selection& selection, Viewport& viewport);

} // namespace burnish
