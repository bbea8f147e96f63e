#pragma once

#include "core/document/document.h"

#include <QWidget>

namespace burnish {

/// Under the viewport: the gain of a difference, and the scene's caption. Each takes room only while it applies.
class Footer : public QWidget {
    Q_OBJECT

public:
    explicit Footer(Document& document);
};

} // namespace burnish
