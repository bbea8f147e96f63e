#pragma once

#include <QObject>

class QDockWidget;
class QMainWindow;

namespace burnish {

/// The window's panels, and the memory of where the user has put them.
class Docks : public QObject {
    Q_OBJECT

public:
    explicit Docks(QMainWindow& window);

    /// `name` is what the remembered layout knows it by, and never changes.
    QDockWidget* add(const QString& name, const QString& title, Qt::DockWidgetArea area, QWidget* panel);

    /// As a tab behind `front`, and closed at first.
    QDockWidget* addBehind(QDockWidget* front, const QString& name, const QString& title, QWidget* panel);

    QDockWidget& named(const QString& name) const;
    const QList<QDockWidget*>& all() const { return m_docks; }

    /// To be called once all have been added. How they stand before it is what `resetLayout` brings back.
    void restoreLayout();
    void rememberLayout() const;
    void resetLayout();

private:
    QMainWindow& m_window;
    QList<QDockWidget*> m_docks;
    QByteArray m_firstLayout;
};

/// Also gives it the height that its panel asks for.
void bringForward(QDockWidget& dock);

} // namespace burnish
