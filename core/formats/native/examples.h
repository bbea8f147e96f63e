#pragma once

#include "core/formats/native/scene_file.h"

// The scenes in resources/examples, which each make one point.
namespace burnish {

/// Starts the path of an example, wherever a file may be opened.
inline constexpr QLatin1StringView examplePrefix("builtin:examples/");

struct Example {
    QString name;
    QString title;
};

const std::vector<Example>& examples();

/// Throws an Error if there is no such example.
SceneFile readExample(const QString& path);

} // namespace burnish
