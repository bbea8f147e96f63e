// Leaves settings in which the editor's viewport has a given size, and prints as JSON where its controls then are on
// the screen. The benchmark uses them to work the real program from outside.
//
// usage: burnish_lay_out WIDTH HEIGHT

#include "ui/shell/main_window.h"
#include "ui/viewport/viewport.h"

#include <QApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QListView>
#include <QSettings>
#include <QSlider>

#include <cstdio>

namespace burnish {
namespace {

void settle()
{
    QEventLoop loop;
    QTimer::singleShot(std::chrono::milliseconds(300), &loop, &QEventLoop::quit);
    loop.exec();
}

QJsonArray onScreen(const QWidget& widget, const QRect& area)
{
    const QPoint corner = widget.mapToGlobal(area.topLeft());
    return {corner.x(), corner.y(), area.width(), area.height()};
}

QJsonArray sliderOf(const QWidget& window, const QString& field)
{
    const auto* slider = window.findChild<QWidget*>(field)->findChild<QSlider*>();
    return onScreen(*slider, slider->rect());
}

QJsonObject layOut(QSize viewportSize)
{
    // The hint would keep the status bar busy while idling is measured.
    QSettings().setValue("hints/softwareDriver", true);
    MainWindow window;
    const auto* viewport = window.findChild<Viewport*>();
    window.move(50, 50); // Qt would move a window that it restores without room for a title bar.
    window.show();
    settle();
    window.resize(window.size() + viewportSize - viewport->size());
    settle();

    QJsonObject places{{"viewport", onScreen(*viewport, viewport->rect())},
                       {"material slider", sliderOf(window, "shininess")}};
    const auto* presets = window.findChild<QListView*>("presets");
    const QModelIndex rust = presets->model()->match(presets->model()->index(0, 0), Qt::DisplayRole, "rust").at(0);
    places["red preset"] = onScreen(*presets->viewport(), presets->visualRect(rust));
    auto* lights = window.findChild<QListView*>("lights");
    const QModelIndex first = lights->model()->index(0, 0);
    places["first light"] = onScreen(*lights->viewport(), lights->visualRect(first));
    lights->setCurrentIndex(first);
    settle();
    places["light slider"] = sliderOf(window, "light.intensity");
    window.close();
    return places;
}

} // namespace
} // namespace burnish

int main(int argc, char** argv)
{
    const std::unique_ptr<QCoreApplication> application = burnish::makeEditorApplication(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    const QJsonObject places = burnish::layOut({arguments.value(1).toInt(), arguments.value(2).toInt()});
    std::puts(QJsonDocument(places).toJson().constData());
}
