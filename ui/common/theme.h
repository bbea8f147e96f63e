#pragma once

#include <QObject>

#include <optional>

namespace burnish {

/// Gives the application its style, and a light or a dark palette.
class Theme : public QObject {
    Q_OBJECT

public:
    explicit Theme(QObject* parent);

    /// Null if the desktop has no preference.
    void setDesktopIsDark(std::optional<bool> isDark);

    /// "system", "light" or "dark". It is remembered.
    const QString& choice() const { return m_choice; }
    void choose(const QString& name);

private:
    void apply() const;

    QString m_choice;
    bool m_startedDark;
    bool m_systemIsDark;
};

} // namespace burnish
