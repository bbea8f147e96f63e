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

    /// Below `other` in its area, so that it covers nothing, and closed at first.
    QDockWidget* addBelow(QDockWidget* other, const QString& name, const QString& title, QWidget* panel);

    QDockWidget& named(const QString& name) const;
    const QList<QDockWidget*>& all() const { return m_docks; }

    /// To be called once all have been added.
    void restoreLayout();
    void rememberLayout() const;

    /// Puts each where it was added, at the size that its panel asks for.
    void resetLayout();

    /// Shows both at the bottom of the window, next to each other.
    void placeSideBySide(QDockWidget& left, QDockWidget& right);

    /// Gives the keyboard to the panel `step` on from the one that has it. The viewport counts as the first.
    void focusPanel(int step, QWidget& viewport);

private:
    struct Home {
        Qt::DockWidgetArea area = Qt::NoDockWidgetArea;
        QDockWidget* front = nullptr; ///< The dock that it is a tab behind.
        QDockWidget* above = nullptr; ///< The dock that it opens below.
    };

    QMainWindow& m_window;
    QList<QDockWidget*> m_docks;
    QHash<QDockWidget*, Home> m_homes;
};

/// Also gives it the height that its panel asks for.
void bringForward(QDockWidget& dock);

} // namespace burnish
