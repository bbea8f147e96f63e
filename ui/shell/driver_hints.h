#pragma once

#include <QObject>

namespace burnish {

class StatusArea;
class Viewport;

/// Says in the status bar that the viewport has fallen back to copying, and once ever, that copying would be quicker.
/// Each waits for a finished picture and a free status bar, so that the opening of a file does not wipe it away.
class DriverHints : public QObject {
    Q_OBJECT

public:
    DriverHints(Viewport& viewport, StatusArea& status);

private:
    void sayWhatIsDue();

    Viewport& m_viewport;
    StatusArea& m_status;
    bool m_fallbackIsUntold = false;
};

} // namespace burnish
