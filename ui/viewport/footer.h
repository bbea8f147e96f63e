#pragma once

#include "core/document/document.h"

#include <QWidget>

namespace burnish {

class FrameSource;

/// Under the viewport: the gain of a difference, and the scene's caption. Each takes room only while it applies.
class Footer : public QWidget {
    Q_OBJECT

public:
    Footer(Document& document, const FrameSource& frames);
};

} // namespace burnish
