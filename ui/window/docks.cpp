#include "ui/window/docks.h"

#include <QAction>
#include <QDockWidget>
#include <QMainWindow>
#include <QScreen>
#include <QSettings>

namespace burnish {
namespace {

const QString geometrySetting = "window/geometry";
const QString layoutSetting = "window/layout";

} // namespace

Docks::Docks(QMainWindow& window) : QObject(&window), m_window(window)
{
    window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
}

QDockWidget* Docks::add(const QString& name, const QString& title, Qt::DockWidgetArea area, QWidget* panel)
{
    QDockWidget* dock = m_docks.emplace_back(new QDockWidget(title, &m_window));
    dock->setObjectName(name + "Dock");
    dock->setWidget(panel);
    m_window.addDockWidget(area, dock);
    connect(dock->toggleViewAction(), &QAction::triggered, dock,
            [dock](bool shows) { shows ? bringForward(*dock) : void(); });
    return dock;
}

QDockWidget* Docks::addBehind(QDockWidget* front, const QString& name, const QString& title, QWidget* panel)
{
    QDockWidget* dock = add(name, title, m_window.dockWidgetArea(front), panel);
    m_window.tabifyDockWidget(front, dock);
    dock->hide();
    return dock;
}

QDockWidget& Docks::named(const QString& name) const
{
    return *m_window.findChild<QDockWidget*>(name + "Dock");
}

void Docks::restoreLayout()
{
    const QSettings settings;
    m_firstLayout = m_window.saveState();
    if (!m_window.restoreGeometry(settings.value(geometrySetting).toByteArray())) {
        m_window.resize(QSize(1440, 880).boundedTo(m_window.screen()->availableSize() * 0.95));
    }
    m_window.restoreState(settings.value(layoutSetting).toByteArray());
}

void Docks::rememberLayout() const
{
    QSettings settings;
    settings.setValue(geometrySetting, m_window.saveGeometry());
    settings.setValue(layoutSetting, m_window.saveState());
}

void Docks::resetLayout()
{
    m_window.restoreState(m_firstLayout);
}

void bringForward(QDockWidget& dock)
{
    dock.show();
    dock.raise();
    auto* window = qobject_cast<QMainWindow*>(dock.parent());
    if (window->dockWidgetArea(&dock) == Qt::BottomDockWidgetArea && dock.height() < dock.sizeHint().height()) {
        window->resizeDocks({&dock}, {std::min(dock.sizeHint().height(), window->height() * 2 / 5)}, Qt::Vertical);
    }
}

} // namespace burnish
