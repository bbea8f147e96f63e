#include "ui/shell/docks.h"

#include <QAction>
#include <QDockWidget>
#include <QGuiApplication>
#include <QLibraryInfo>
#include <QMainWindow>
#include <QScreen>
#include <QSettings>
#include <QVersionNumber>

namespace burnish {
namespace {

const QString geometrySetting = "window/geometry";
const QString layoutSetting = "window/layout";

/// Wayland does not let a program place its windows. Before Qt 6.6, a dragged dock is left there without a title bar.
bool canDragDocks()
{
    return !QGuiApplication::platformName().startsWith("wayland") || QLibraryInfo::version() >= QVersionNumber(6, 6);
}

/// Lets a menu do what dragging would. Closing the dock while it floats also puts it back, for the next time it opens.
void moveByMenuOnly(QMainWindow& window, QDockWidget& dock)
{
    dock.setFeatures(dock.features() & ~QDockWidget::DockWidgetMovable);
    dock.setContextMenuPolicy(Qt::ActionsContextMenu);
    for (const auto& place : {std::pair(Docks::tr("Dock at the &Left"), Qt::LeftDockWidgetArea),
                              std::pair(Docks::tr("Dock at the &Right"), Qt::RightDockWidgetArea),
                              std::pair(Docks::tr("Dock at the &Bottom"), Qt::BottomDockWidgetArea)}) {
        dock.addAction(place.first, &dock, [&window, &dock, area = place.second] {
            dock.setFloating(false);
            window.addDockWidget(area, &dock);
        });
    }
    const auto dockIfClosed = [&window, &dock] {
        if (dock.isHidden() && window.isVisible()) {
            dock.setFloating(false);
        }
    };
    QObject::connect(dock.toggleViewAction(), &QAction::toggled, &dock, dockIfClosed, Qt::QueuedConnection);
}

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
    if (!canDragDocks()) {
        moveByMenuOnly(m_window, *dock);
    }
    connect(dock->toggleViewAction(), &QAction::triggered, dock, [dock](bool shows) {
        if (shows) {
            bringForward(*dock);
        }
    });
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
