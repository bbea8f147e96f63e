#pragma once

#include <QObject>

class QCoreApplication;

namespace burnish {

/// Draws a ring inside whichever control has the keyboard. A widget with the property `ringsOnlyByKey` gets one only
/// when a key has brought the focus there.
class FocusRing : public QObject {
public:
    static constexpr const char* ringsOnlyByKey = "ringsOnlyByKey";

    explicit FocusRing(QCoreApplication& application);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace burnish
