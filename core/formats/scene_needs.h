#pragma once

#include <QSet>
#include <QStringList>

#include <vector>

namespace burnish {

/// What a scene needs of its model.
struct SceneNeeds {
    QString path;
    QString model;
    QSet<QString> materials; ///< The model's own that it assigns to faces.
    QSet<QString> images;    ///< The model's embedded ones that it names.
};

/// Of the scenes in the folders of these files. One that cannot be read is left out.
std::vector<SceneNeeds> needsOfScenesBeside(const QStringList& files);

} // namespace burnish
