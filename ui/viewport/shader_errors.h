#pragma once

#include "ui/viewport/layer.h"

class QLabel;

namespace burnish {

/// Shows the errors of each pane's own shader at the top of that pane, over its last good picture.
class ShaderErrors : public Layer {
public:
    explicit ShaderErrors(Viewport& viewport);

private:
    void refresh();

    std::vector<QLabel*> m_labels; ///< One for each pane.
};

} // namespace burnish
