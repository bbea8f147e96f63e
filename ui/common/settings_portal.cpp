#include "ui/common/settings_portal.h"

#if BURNISH_HAS_DBUS

#include "ui/common/theme.h"

#include <QDBusPendingCallWatcher>
#include <QDBusPendingReply>

namespace burnish {
namespace {

const QString portalService = "org.freedesktop.portal.Desktop";
const QString portalPath = "/org/freedesktop/portal/desktop";
const QString portalInterface = "org.freedesktop.portal.Settings";
const QString appearanceGroup = "org.freedesktop.appearance";
const QString schemeKey = "color-scheme";

} // namespace

SettingsPortal::SettingsPortal(QDBusConnection bus, Theme& theme) : QObject(&theme), m_theme(theme)
{
    bus.connect({}, portalPath, portalInterface, "SettingChanged", this, SLOT(takeChange(QDBusMessage)));
    const QDBusMessage question = QDBusMessage::createMethodCall(portalService, portalPath, portalInterface, "Read")
                                  << appearanceGroup << schemeKey;
    auto* call = new QDBusPendingCallWatcher(bus.asyncCall(question), this);
    connect(call, &QDBusPendingCallWatcher::finished, this, [this, call] {
        if (const QDBusPendingReply<QDBusVariant> reply = *call; reply.isValid()) {
            takeScheme(reply.value().variant());
        }
    });
}

void SettingsPortal::takeChange(const QDBusMessage& message)
{
    if (const QVariantList arguments = message.arguments();
        arguments.value(0) == appearanceGroup && arguments.value(1) == schemeKey) {
        takeScheme(arguments.value(2));
    }
}

void SettingsPortal::takeScheme(const QVariant& wrapped)
{
    const unsigned scheme = wrapped.value<QDBusVariant>().variant().toUInt(); // 0 is no preference, 1 dark and 2 light.
    m_theme.setDesktopIsDark(scheme == 0 ? std::nullopt : std::optional(scheme == 1));
}

} // namespace burnish

#endif
