#pragma once

#include "core/scene/pane.h"

#include <QComboBox>

namespace burnish {

/// The list of what a pane can be lit by: the conventions in their groups, and then the shaders.
class ShadingList : public QComboBox {
    Q_OBJECT

public:
    ShadingList();

    /// A shader of the user's own is listed for as long as the pane has it.
    void display(const Pane& pane);

Q_SIGNALS:
    void conventionChosen(const QString& key);
    /// An empty `file` stands for one that the user is still to pick.
    void shaderChosen(const QString& file);
    void newShaderWanted();

private:
    void addHeading(const QString& text);
    void take(int row);

    int m_firstShader = 0;
    int m_firstCommand = 0;
    int m_shownRow = 0;
};

} // namespace burnish
