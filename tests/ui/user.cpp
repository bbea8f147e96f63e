#include "tests/ui/user.h"

#include "core/render/gl/driver_lock.h"
#include "tests/support/program.h"
#include "tests/support/qt_test.h"
#include "tests/support/ray_caster.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QListView>
#include <QListWidget>
#include <QMenu>
#include <QMessageBox>
#include <QOpenGLWidget>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>
#include <QToolButton>
#include <QTreeView>

namespace burnish::test {
namespace {

void waitUntil(const std::function<bool()>& condition, const char* what)
{
    if (!QTest::qWaitFor(condition, 60'000)) {
        qFatal("Waited in vain for %s.", what);
    }
}

EditorStart after(Settings settings, const EditorStart& start)
{
    if (settings == Settings::Fresh) {
        QSettings().clear();
        QSettings().setValue("view/grid", false);
        QSettings().setValue("hints/softwareDriver", true);
    }
    return start;
}

QImage inDevicePixels(QImage image)
{
    image.setDevicePixelRatio(1);
    return std::move(image).convertToFormat(QImage::Format_RGB32);
}

/// As from the keyboard, so that shortcuts and the focus count.
void sendKey(QWidget& window, QEvent::Type type, QKeyCombination keys)
{
    qt_handleKeyEvent(window.windowHandle(), type, keys.key(), keys.keyboardModifiers());
    QCoreApplication::processEvents();
}

} // namespace

User::User(const EditorStart& start, const QStringList& firstAnswers, Settings settings)
    : m_window(after(settings, start))
{
    for (const QString& button : firstAnswers) {
        willPress(button);
    }
    QObject::connect(&m_dialogWatch, &QTimer::timeout, [this] { answerNextDialog(); });
    m_dialogWatch.start(20);
    m_window.setGeometry(0, 0, 1100, 960);
    m_window.show();
    waitForLoad();
    activate();
}

QWidget& User::editorOf(const QString& field)
{
    waitUntil([&] { return find(field) != nullptr; }, qPrintable(field));
    return *find(field);
}

QImage User::picture()
{
    waitUntil([this] { return viewport().isAtRest(); }, "the picture");
    QWidget& presenter = viewport().presenterHost().presenter();
    auto* openGlWidget = qobject_cast<QOpenGLWidget*>(&presenter);
    const DriverLock lock;
    return inDevicePixels(openGlWidget != nullptr ? openGlWidget->grabFramebuffer() : presenter.grab().toImage());
}

QImage User::screen()
{
    const QPoint corner = viewport().mapTo(&m_window, QPoint()) * viewport().devicePixelRatio();
    return inDevicePixels(m_window.screen()->grabWindow(m_window.winId()).toImage())
        .copy({corner, viewport().deviceSize()});
}

bool User::screenShowsPicture()
{
    const QImage wanted = picture();
    return QTest::qWaitFor([&] { return screen() == wanted; }, 10'000);
}

Difference User::difference()
{
    picture();
    return viewport().frames().frame().difference.value();
}

RenderCounts User::counts()
{
    const auto count = [](const Renderer& renderer, FrameMaker& /*frames*/) { return renderer.counts(); };
    return viewport().frames().startQuickTask(count).result();
}

void User::choosePresenter(PresenterKind kind)
{
    trigger(kind == PresenterKind::OpenGl ? "OpenGL Widget" : "Copy Frames");
    waitUntil([&] { return viewport().presenterHost().kind() == kind; }, "the presenter");
    activate();
}

Color User::centreOfPane(int pane)
{
    const QImage shown = picture();
    return colorAt(shown, viewport().paneSize().width() * (2 * pane + 1) / 2, shown.height() / 2);
}

QPoint User::placeOf(const glm::dvec3& world, std::size_t pane)
{
    constexpr double farOff = 1e6; // A camera that is very near can put a point beyond what an int holds.
    const QPointF place = viewport().projector().project(world) + viewport().paneRect(pane).topLeft();
    return QPointF(qBound(-farOff, place.x(), farOff), qBound(-farOff, place.y(), farOff)).toPoint();
}

void User::press(QKeyCombination keys)
{
    activate();
    sendKey(m_window, QEvent::KeyPress, keys);
    sendKey(m_window, QEvent::KeyRelease, keys);
}

void User::hold(Qt::Key key, bool isDown)
{
    activate();
    sendKey(m_window, isDown ? QEvent::KeyPress : QEvent::KeyRelease, key);
}

void User::type(const QString& field, const QString& text)
{
    activate();
    auto& box = control<QLineEdit>(field);
    if (box.hasFocus()) {
        tapKey(&box, Qt::Key_A, Qt::ControlModifier);
    } else {
        QTest::mouseClick(&box, Qt::LeftButton);
    }
    QCoreApplication::processEvents();
    typeInto(&box, text);
    tapKey(&box, Qt::Key_Return);
}

void User::choose(const QString& field, const QString& label)
{
    auto& combo = control<QComboBox>(field);
    QTest::mouseClick(&combo, Qt::LeftButton);
    combo.view()->setCurrentIndex(combo.model()->index(combo.findText(label), 0));
    tapKey(combo.view(), Qt::Key_Return);
}

void User::tick(const QString& field)
{
    auto& check = control<QCheckBox>(field);
    QTest::mouseClick(&check, Qt::LeftButton, {}, {6, check.height() / 2});
}

void User::unfold(const QString& section)
{
    if (auto& heading = *find<QAbstractButton>(section); !heading.isChecked()) {
        QTest::mouseClick(&heading, Qt::LeftButton);
        QCoreApplication::processEvents();
    }
}

void User::addMap(const QString& slot, const QString& image)
{
    dropFile(editorOf("addMap"), image);
    trigger(slot);
    QApplication::activePopupWidget()->close();
}

void User::select(const QString& list, int row, Qt::KeyboardModifiers modifiers)
{
    activate();
    if (list == "scene") {
        unfold("Scene");
    }
    const QListView& view = *find<QListView>(list);
    const QRect area = view.visualRect(view.model()->index(row, 0));
    QTest::mouseClick(view.viewport(), Qt::LeftButton, modifiers, {view.width() - 30, area.center().y()});
}

void User::clickButton(const QString& text)
{
    for (QToolButton* button : m_window.findChildren<QToolButton*>()) {
        if (button->isVisible() && button->defaultAction() != nullptr &&
            button->defaultAction()->text().remove('&') == text) {
            QTest::mouseClick(button, Qt::LeftButton);
            return;
        }
    }
    qFatal("There is no button %s.", qPrintable(text));
}

void User::fillMenus()
{
    for (QMenu* menu : m_window.findChildren<QMenu*>()) {
        Q_EMIT menu->aboutToShow();
    }
}

QAction* User::findMenuEntry(const QString& text)
{
    fillMenus();
    for (QAction* action : m_window.findChildren<QAction*>()) {
        if (action->text().remove('&') == text && action->isEnabled()) {
            return action;
        }
    }
    return nullptr;
}

QAction& User::menuEntry(const QString& text)
{
    QAction* action = findMenuEntry(text);
    if (action == nullptr) {
        qFatal("There is no menu entry %s.", qPrintable(text));
    }
    return *action;
}

void User::trigger(const QString& text)
{
    menuEntry(text).trigger();
}

QString User::status()
{
    return m_window.statusBar()->currentMessage();
}

void User::useRig(const QString& name)
{
    auto* list = m_window.findChild<QListWidget*>("rigs");
    auto* menu = qobject_cast<QMenu*>(list->parentWidget());
    menu->popup(m_window.geometry().center());
    const QListWidgetItem* item = list->findItems(name, Qt::MatchExactly).at(0);
    list->scrollToItem(item);
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualItemRect(item).center());
    QVERIFY(!menu->isVisible());
    activate();
}

void User::lightAsCommandsDo()
{
    useRig("Plain");
    Scene scene = document().scene();
    scene.background = Scene().background;
    document().editScene("Background", scene);
}

QStringList User::panelTexts()
{
    QStringList texts;
    for (const QTreeView* view : m_window.findChildren<QTreeView*>("properties")) {
        for (int row = 0; row < view->model()->rowCount(); ++row) {
            if (!view->isRowHidden(row, {})) {
                texts << view->model()->index(row, 0).data().toString();
            }
        }
    }
    return texts;
}

QTreeView& User::panelOf(const QString& field)
{
    return *qobject_cast<QTreeView*>(editorOf(field).parentWidget()->parentWidget());
}

void User::open(const QString& path)
{
    willChooseFile(path);
    m_answers.move(m_answers.size() - 1, 0);
    press(Qt::CTRL | Qt::Key_O);
    waitForLoad();
}

void User::waitForLoad()
{
    QCoreApplication::processEvents();
    waitUntil([this] { return find("cancelLoad") == nullptr && m_answers.isEmpty(); }, "the load");
}

void User::willAnswer(const std::function<void(QWidget&)>& answer)
{
    m_answers << answer;
}

void User::willChooseFile(const QString& path)
{
    willAnswer([path](QWidget& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        name->setText(path);
        tapKey(name, Qt::Key_Return);
    });
}

void User::willType(const QString& text)
{
    willAnswer([text](QWidget& dialog) {
        auto* box = dialog.findChild<QLineEdit*>();
        box->setText(text);
        tapKey(box, Qt::Key_Return);
    });
}

void User::willPress(const QString& button)
{
    willAnswer([this, button](QWidget& dialog) {
        const auto* box = qobject_cast<QMessageBox*>(&dialog);
        m_lastMessage = box != nullptr && box->textFormat() == Qt::PlainText ? box->text() : QString();
        for (QPushButton* each : dialog.findChildren<QPushButton*>()) {
            if (each->text().remove('&') == button) {
                QTest::mouseClick(each, Qt::LeftButton);
                return;
            }
        }
        qFatal("The dialog has no button %s: %s", qPrintable(button), qPrintable(m_lastMessage));
    });
}

QString User::lastMessage()
{
    waitUntil([this] { return m_answers.isEmpty(); }, "a dialog");
    return m_lastMessage;
}

void User::answerNextDialog()
{
    QWidget* dialog = QApplication::activeModalWidget();
    if (dialog == nullptr || dialog->inherits("QProgressDialog")) {
        return;
    }
    if (m_answers.isEmpty() && m_usualAnswer) {
        m_answers << m_usualAnswer;
    }
    if (m_answers.isEmpty()) {
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        qFatal("Nobody expected the dialog %s.", qPrintable(box != nullptr ? box->text() : dialog->windowTitle()));
    }
    m_answers.takeFirst()(*dialog);
}

/// The test's display has no window manager to do it.
void User::activate()
{
    m_window.activateWindow();
    // Windows calls a window active before Qt has heard of it, and until then no shortcut works.
    waitUntil([this] { return m_window.isActiveWindow() && QApplication::activeWindow() != nullptr; }, "the focus");
}

QImage renderedByCommand(const QString& file, QSize size, const QStringList& options)
{
    const Scratch scratch;
    runBurnish(QStringList{"render", file, "-o", scratch.path("out.png"), "--size",
                           QString("%1x%2").arg(size.width()).arg(size.height())} +
               options);
    return QImage(scratch.path("out.png"));
}

QString writeTwoSquares(const Scratch& scratch)
{
    scratch.write("two.mtl", "newmtl left\nKd 1 0 0\nKs 1\nillum 0\nnewmtl right\nKd 0 1 0\nKs 1\nillum 0\n");
    return scratch.write("two.obj", "mtllib two.mtl\n" + squareVertices +
                                        "v 2 0 0\nv 2 1 0\nusemtl left\nf 1 2 3 4\nusemtl right\nf 2 5 6 3\n");
}

} // namespace burnish::test
