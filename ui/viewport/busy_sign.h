#pragma once

#include <QLabel>
#include <QTimer>

namespace burnish {

class Document;
class Viewport;

/// Covers the viewport from when another file is opened until its first frame is there, unless that comes at once.
/// The old model would otherwise stand under the new one's name.
class BusySign : public QLabel {
public:
    BusySign(const Document& document, Viewport& viewport);

private:
    QTimer m_delay;
};

} // namespace burnish
