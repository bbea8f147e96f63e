#pragma once

#include <burnish_features.h>

#if BURNISH_HAS_DBUS

#include <QDBusConnection>
#include <QDBusMessage>

namespace burnish {

class Theme;

/// Asks a freedesktop.org desktop whether it prefers dark or light, which Qt 6.4 does not, and tells `theme` of that
/// and of each change. It does not wait for the answer.
class SettingsPortal : public QObject {
    Q_OBJECT

public:
    SettingsPortal(QDBusConnection bus, Theme& theme);

private Q_SLOTS:
    void takeChange(const QDBusMessage& message);

private:
    void takeScheme(const QVariant& wrapped);

    Theme& m_theme;
};

} // namespace burnish

#endif
