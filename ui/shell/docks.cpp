#include "ui/shell/docks.h"

#include <QAction>
#include <QApplication>
#include <QDockWidget>
#include <QGuiApplication>
#include <QLibraryInfo>
#include <QMainWindow>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>
#include <QVersionNumber>

namespace burnish {
namespace {

const QString geometrySetting = "window/geometry";
const QString layoutSetting = "window/layout";
const QString layoutVersionSetting = "window/layoutVersion";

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

/// The one that had the keyboard last, or else the first that takes it.
QWidget& controlToFocusIn(QWidget& panel)
{
    const auto takesFocus = [&](const QWidget* widget) {
        return widget != nullptr && panel.isAncestorOf(widget) && widget->isVisible() && widget->isEnabled() &&
               (widget->focusPolicy() & Qt::TabFocus) != 0 && !widget->inherits("QLineEdit");
    };
    if (takesFocus(&panel) || takesFocus(panel.focusWidget())) {
        return takesFocus(&panel) ? panel : *panel.focusWidget();
    }
    for (QWidget* widget = panel.nextInFocusChain(); widget != &panel; widget = widget->nextInFocusChain()) {
        if (takesFocus(widget)) {
            return *widget;
        }
    }
    return panel;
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
    m_homes[dock] = {area};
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
    m_homes[dock].front = front;
    return dock;
}

QDockWidget* Docks::addBelow(QDockWidget* other, const QString& name, const QString& title, QWidget* panel)
{
    QDockWidget* dock = add(name, title, m_window.dockWidgetArea(other), panel);
    m_homes[dock].above = other;
    return dock;
}

QDockWidget& Docks::named(const QString& name) const
{
    return *m_window.findChild<QDockWidget*>(name + "Dock");
}

void Docks::restoreLayout()
{
    const QSettings settings;

    if (!m_window.restoreGeometry(settings.value(geometrySetting).toByteArray())) {
        m_window.resize(QSize(1440, 880).boundedTo(m_window.screen()->availableSize() * 0.95));
    }
    resetLayout();
    m_window.restoreState(settings.value(layoutSetting).toByteArray());
    // Version 0.2 had these docks as tabs, which covered the one that they now open below.
    for (QDockWidget* dock : settings.contains(layoutVersionSetting) ? QList<QDockWidget*>() : m_docks) {
        QDockWidget* above = m_homes[dock].above;
        if (above != nullptr && !dock->isFloating() &&
            m_window.dockWidgetArea(dock) == m_window.dockWidgetArea(above)) {
            m_window.addDockWidget(m_window.dockWidgetArea(dock), dock, Qt::Vertical);
        }
    }
}

void Docks::rememberLayout() const
{
    QSettings settings;
    settings.setValue(geometrySetting, m_window.saveGeometry());
    settings.setValue(layoutSetting, m_window.saveState());
    settings.setValue(layoutVersionSetting, 2);
}

void Docks::resetLayout()
{
    for (QDockWidget* dock : m_docks) {
        dock->setFloating(false);
        m_window.removeDockWidget(dock);
    }
    QHash<Qt::DockWidgetArea, QList<QDockWidget*>> shown;
    for (QDockWidget* dock : m_docks) {
        const auto [area, front, above] = m_homes[dock];
        if (above != nullptr) {
            m_window.addDockWidget(area, dock, Qt::Vertical);
            continue;
        }
        m_window.addDockWidget(area, dock);
        if (front != nullptr) {
            m_window.tabifyDockWidget(front, dock);
        } else {
            shown[area] << dock;
            dock->show();
        }
    }
    for (const auto& [area, docks] : shown.asKeyValueRange()) {
        // The last of a column gets its height or half of all, and the first has the rest.
        const QSize size = docks.back()->sizeHint();
        if (area != Qt::BottomDockWidgetArea) {
            m_window.resizeDocks({docks.back()}, {size.width()}, Qt::Horizontal);
        }
        if (docks.size() > 1) {
            const int room = m_window.height() - m_window.menuWidget()->sizeHint().height() -
                             2 * m_window.statusBar()->sizeHint().height() - 2 * m_window.fontMetrics().height();
            const int last = std::max(size.height(), room / 2);
            m_window.resizeDocks({docks.front(), docks.back()}, {std::max(room - last, 1), last}, Qt::Vertical);
        } else if (area == Qt::BottomDockWidgetArea) {
            m_window.resizeDocks({docks.back()}, {size.height()}, Qt::Vertical);
        }
    }
}

void Docks::placeSideBySide(QDockWidget& left, QDockWidget& right)
{
    bringForward(left);
    if (m_window.tabifiedDockWidgets(&left).contains(&right)) {
        const int width = left.width();
        m_window.addDockWidget(Qt::BottomDockWidgetArea, &right, Qt::Horizontal);
        right.show();
        m_window.resizeDocks({&left, &right}, {width * 3 / 5, width * 2 / 5}, Qt::Horizontal);
    }
    bringForward(right);
}

void Docks::focusPanel(int step, QWidget& viewport)
{
    QList<QWidget*> panels{&viewport};
    for (QDockWidget* dock : m_docks) {
        if (!dock->visibleRegion().isEmpty()) {
            panels << dock->widget();
        }
    }
    const auto current = std::ranges::find_if(
        panels, [](const QWidget* panel) { return panel->isAncestorOf(QApplication::focusWidget()); });
    const qsizetype from = current == panels.end() ? 0 : current - panels.begin();
    QWidget& control = controlToFocusIn(*panels[(from + panels.size() + step) % panels.size()]);
    control.activateWindow();
    control.setFocus(Qt::TabFocusReason);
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
