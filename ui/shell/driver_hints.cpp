#include "ui/shell/driver_hints.h"

#include "core/render/gl/driver_names.h"
#include "ui/shell/status_area.h"
#include "ui/viewport/viewport.h"

#include <QSettings>

namespace burnish {
namespace {

const QString softwareHintSetting = "hints/softwareDriver";

} // namespace

DriverHints::DriverHints(Viewport& viewport, StatusArea& status)
    : QObject(&status), m_viewport(viewport), m_status(status)
{
    connect(&viewport.presenterHost(), &PresenterHost::fellBack, this, [this] { m_fallbackIsUntold = true; });
    connect(&viewport.frames(), &FrameSource::frameChanged, this, &DriverHints::sayWhatIsDue);
    connect(&status, &StatusArea::messageChanged, this, &DriverHints::sayWhatIsDue, Qt::QueuedConnection);
}

void DriverHints::sayWhatIsDue()
{
    if (!m_viewport.isAtRest() || !m_status.currentMessage().isEmpty()) {
        return;
    }
    if (std::exchange(m_fallbackIsUntold, false)) {
        m_status.say(tr("The OpenGL widget does not work on this system, so the viewport copies its frames."));
    } else if (m_viewport.presenterHost().kind() == PresenterKind::OpenGl &&
               isSoftwareDriver(m_viewport.frames().driver()) && !QSettings().value(softwareHintSetting).toBool()) {
        m_status.say(tr("OpenGL is drawn in software here. View > Viewport > Copy Frames may answer sooner."));
        QSettings().setValue(softwareHintSetting, true);
    }
}

} // namespace burnish
