#pragma once

#include <QDBusConnection>
#include <QDBusMessage>

namespace burnish {

/// Gives the application its style, and a light or a dark palette.
class Theme : public QObject {
    Q_OBJECT

public:
    explicit Theme(QObject* parent);

    /// Asks the desktop which it prefers, as Qt 6.4 does not, and follows its changes. It does not wait.
    void followDesktop(QDBusConnection bus);

    /// "system", "light" or "dark". It is remembered.
    const QString& choice() const { return m_choice; }
    void choose(const QString& name);

private Q_SLOTS:
    void takeChange(const QDBusMessage& message);

private:
    void takeScheme(const QVariant& wrapped);
    void apply() const;

    QString m_choice;
    bool m_startedDark;
    bool m_systemIsDark;
};

} // namespace burnish
