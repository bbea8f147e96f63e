#pragma once

#include <QString>

#include <functional>

namespace burnish {

class Progress;
class Renderer;
class Viewport;

/// Does `work` with the viewport's renderer, under a dialog that shows progress. False if the user cancels.
/// The document may reload meanwhile, so `work` must not refer to it.
bool doLongWork(Viewport& viewport, const QString& label, const std::function<void(Renderer&, Progress&)>& work);

} // namespace burnish
