#include "core/render/software/tuning.h"
#include "tests/support/gl_spies.h"
#include "tests/support/program.h"
#include "tests/support/ray_caster.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"

#include <QDockWidget>
#include <QOpenGLWidget>
#include <QSettings>
#include <QSignalSpy>
#include <QSlider>
#include <QStatusBar>
#include <QThread>
#include <QWindow>

#include <future>

namespace burnish::test {
namespace {

constexpr std::array bothPresenters{PresenterKind::OpenGl, PresenterKind::Copy};

bool hasOpenGlWidget(User& user)
{
    const QWidget& presenter = user.viewport().presenterHost().presenter();
    return presenter.inherits("QOpenGLWidget") && presenter.isVisible() &&
           presenter.geometry() == user.viewport().rect();
}

QString aboutText(User& user)
{
    user.willPress("OK");
    user.trigger("About Burnish");
    return user.lastMessage();
}

/// Notes all of a widget that Qt paints on the CPU.
class PaintedRegion : public QObject {
public:
    explicit PaintedRegion(QWidget& widget) { widget.installEventFilter(this); }

    double share(QSize whole) const
    {
        double pixels = 0;
        for (const QRect& part : m_region) {
            pixels += part.width() * part.height();
        }
        return pixels / whole.width() / whole.height();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (const auto* paint = dynamic_cast<QPaintEvent*>(event)) {
            m_region += paint->region();
        }
        return false;
    }

private:
    QRegion m_region;
};

void waitForRest(User& user)
{
    QTRY_VERIFY(user.viewport().isAtRest());
}

/// A step of a slider and one of an orbit, each until it is at rest.
void slideAndOrbit(User& user)
{
    const std::size_t before = user.viewport().frames().frame().request;
    tapKey(&user.control<QSlider>("shininess"), Qt::Key_PageUp);
    waitForRest(user);
    tapKey(&user.viewport(), Qt::Key_Left);
    waitForRest(user);
    QCOMPARE_GE(user.viewport().frames().frame().request, before + 2);
}

} // namespace

class PresentersTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void theViewportIsAQOpenGLWidgetUnlessCopyingIsChosen()
    {
        {
            User user;
            QVERIFY(hasOpenGlWidget(user));
            VERIFY_CONTAINS(aboutText(user), "is a QOpenGLWidget");
            const QRect geometry = user.window().geometry();
            user.choosePresenter(PresenterKind::Copy);
            QVERIFY(!hasOpenGlWidget(user));
            QCOMPARE(user.window().geometry(), geometry);
            QCOMPARE(user.window().windowHandle()->surfaceType(), QSurface::RasterSurface);
        }
        User user({}, {}, Settings::Kept);
        VERIFY_CONTAINS(aboutText(user), "copies its frames");
        user.choosePresenter(PresenterKind::OpenGl);
        QVERIFY(hasOpenGlWidget(user));
    }

    static void aSlidersRepaintWaitsForItsFrameOnlyWhenTunedAndNotForEver()
    {
        User user({"builtin:knot", {paneFor("phong")}, Layout::Single});
        user.trigger("Light Markers");
        QVERIFY(user.screenShowsPicture());
        std::promise<void> mayDraw;
        const auto isBlocked = std::make_shared<std::atomic<bool>>();
        user.viewport().frames().startQuickTask(
            [isBlocked, blocked = mayDraw.get_future().share()](Renderer& /*renderer*/, FrameMaker& /*frames*/) {
                *isBlocked = true;
                blocked.wait();
                return true;
            });
        QTRY_VERIFY(*isBlocked);
        const QSignalSpy compositions(qobject_cast<QOpenGLWidget*>(&user.viewport().presenterHost().presenter()),
                                      &QOpenGLWidget::aboutToCompose);

        user.control<QSlider>("shininess").triggerAction(QSlider::SliderPageStepAdd);
        QVERIFY(user.viewport().frames().isAwaitingFrame());
        QCoreApplication::sendPostedEvents(&user.window(), QEvent::UpdateRequest);
        QCOMPARE(compositions.isEmpty(), isTunedFor(user.viewport().frames().driver()));
        QTRY_VERIFY(!compositions.isEmpty());
        QVERIFY(user.viewport().frames().isAwaitingFrame());
        mayDraw.set_value();
        QVERIFY(user.screenShowsPicture());
    }

    /// DriverLock has the reason.
    static void nothingIsDrawnOnLlvmpipeWhileQtComposesTheWindow()
    {
        User user;
        user.picture();
        if (!user.viewport().frames().driver().startsWith("llvmpipe")) {
            QSKIP("This display has another driver than Xvfb's usual one.");
        }
        std::atomic<int> drawCalls = 0;
        const GlHook<glDrawArrays> driver([&](auto... arguments) {
            ++drawCalls;
            GlHook<glDrawArrays>::real(arguments...);
        });
        int compositions = 0;
        int callsMeanwhile = 0;
        const QObject listener;
        connect(user.window().findChild<QOpenGLWidget*>(), &QOpenGLWidget::aboutToCompose, &listener, [&] {
            const int before = drawCalls;
            QThread::msleep(30);
            callsMeanwhile += drawCalls - before;
            ++compositions;
        });
        for (int step = 0; step < 5; ++step) {
            tapKey(&user.viewport(), Qt::Key_Left);
            QVERIFY(QTest::qWaitFor(
                [&] {
                    user.window().statusBar()->update();
                    return user.viewport().isAtRest();
                },
                60'000));
        }
        QCOMPARE_GT(drawCalls.load(), 5 * defaultSamples);
        QCOMPARE_GT(compositions, 5);
        QCOMPARE(callsMeanwhile, 0);
    }

    static void theFlagChoosesAndIsRemembered()
    {
        SKIP_ON_WINDOWS("The program keeps its settings in the registry, while the tests keep theirs in a file.");
        QSettings().clear();
        QProcess editor;
        startBurnish(editor, {"--viewport", "copy"}, {"DISPLAY=" + qEnvironmentVariable("DISPLAY")});
        QTRY_VERIFY(QSettings().value("view/viewport") == "copy");
        editor.kill();
        editor.waitForFinished();
        User user({}, {}, Settings::Kept);
        QCOMPARE(user.viewport().presenterHost().kind(), PresenterKind::Copy);

        const Outcome wrong = runBurnish({"--viewport", "vulkan"});
        QCOMPARE(wrong.status, 2);
        VERIFY_CONTAINS(wrong.errors, "opengl or copy");
    }

    static void bothPresentersAndTheCommandGiveTheSamePixels()
    {
        for (const char* name : {"equations/blinn-normal-map", "equations/phong-half-opaque", "mesa/opengl-textured",
                                 "three.js/threejs-point"}) {
            const QString scene = sourcePath("tests/cases/lighting/") + name + ".bscene";
            User user({scene});
            user.trigger("Light Markers");
            const QImage expected = renderedByCommand(scene, user.viewport().deviceSize());
            for (const PresenterKind kind : bothPresenters) {
                user.choosePresenter(kind);
                QCOMPARE(user.picture(), expected);
                QVERIFY(user.screenShowsPicture());
            }
        }
    }

    static void theyDoSoInEveryLayout()
    {
        for (const auto& [layout, name] :
             {std::pair(Layout::SideBySide, "side-by-side"), std::pair(Layout::Wipe, "wipe"),
              std::pair(Layout::Difference, "difference")}) {
            User user({"builtin:knot", {paneFor("opengl"), paneFor("threejs")}, layout});
            user.lightAsCommandsDo();
            user.document().setView({.layout = layout}); // As the commands show a difference.
            const QImage expected = renderedByCommand("builtin:knot", user.viewport().deviceSize(),
                                                      {"--shading", "opengl,threejs", "--layout", name});
            const QRect unlabelled = expected.rect().adjusted(0, 50, 0, -110);
            for (const PresenterKind kind : bothPresenters) {
                user.choosePresenter(kind);
                QCOMPARE(user.picture().copy(unlabelled), expected.copy(unlabelled));
            }
        }
    }

    static void aSliderStepAndAnOrbitStepReadNothingBack()
    {
        User user;
        for (const char* layout : {"Single", "Side by Side", "Wipe"}) {
            user.clickButton(layout);
            user.picture();
            const ReadBackCounter readBack;
            slideAndOrbit(user);
            QCOMPARE(readBack.pixels(), 0);
        }

        // Once a difference rests, its figures come from one texel for each 1,024 pixels. FramesTest has its steps.
        const qint64 framePixels = qint64{user.viewport().width()} * user.viewport().height();
        user.clickButton("Difference");
        user.picture();
        {
            const ReadBackCounter readBack;
            slideAndOrbit(user);
            QCOMPARE_LT(readBack.pixels(), framePixels / 100);
        }

        user.choosePresenter(PresenterKind::Copy);
        user.picture();
        const ReadBackCounter readBack;
        slideAndOrbit(user);
        QCOMPARE_GE(readBack.pixels(), 2 * framePixels);
    }

    static void theCpuPaintsOnlyWhereMarkersMove()
    {
        User user;
        user.clickButton("Single");
        user.picture();
        QCoreApplication::processEvents();
        const PaintedRegion painted(*user.find("overlay"));
        slideAndOrbit(user);
        QTRY_VERIFY(painted.share(user.viewport().size()) > 0);
        QCOMPARE_LT(painted.share(user.viewport().size()), 0.1);
    }

    static void overlaysLeaveNothingBehind()
    {
        User user({"builtin:knot"});
        user.lightAsCommandsDo();
        user.trigger("Probe");
        const auto screenOnceComposed = [&] {
            QEventLoop loop;
            connect(user.window().findChild<QOpenGLWidget*>(), &QOpenGLWidget::frameSwapped, &loop, &QEventLoop::quit);
            user.window().statusBar()->update();
            loop.exec();
            return user.screen();
        };
        for (const char* layout : {"Side by Side", "Difference", "Wipe", "Single"}) {
            user.clickButton(layout);
            for (const Qt::Key key : {Qt::Key_Left, Qt::Key_Up, Qt::Key_Plus}) {
                tapKey(&user.viewport(), key);
                waitForRest(user);
            }
            const QImage paintedInParts = screenOnceComposed();
            user.window().update();
            QCOMPARE(shareOfWrongPixels(paintedInParts, screenOnceComposed()), 0);
            QVERIFY(paintedInParts != user.picture());
        }
    }

    static void keepsDrawingWhenADockFloats()
    {
        User user({.panes = {paneFor("phong")}});
        user.trigger("Light Markers");
        const QImage docked = user.picture();
        auto* dock = user.window().findChild<QDockWidget*>("propertiesDock");
        dock->setFloating(true);
        dock->move(1200, 100);
        QTRY_VERIFY(user.picture().width() > docked.width());
        const QImage wide = user.picture();
        COMPARE_NEAR(colorAt(wide, 2, 0), editorStudio().backgroundTop, 0.005);
        for (const PresenterKind kind : {PresenterKind::OpenGl, PresenterKind::Copy, PresenterKind::OpenGl}) {
            user.choosePresenter(kind);
            QCOMPARE(user.picture(), wide);
            QVERIFY(user.screenShowsPicture());
            QVERIFY(dock->isFloating() && QTest::qWaitForWindowExposed(dock));
        }
        dock->setFloating(false);
        QTRY_COMPARE(user.picture(), docked);
        QVERIFY(user.screenShowsPicture());
    }

    static void aSoftwareDriverIsMentionedOnce()
    {
        QSettings().clear();
        {
            User user({"builtin:knot"}, {}, Settings::Kept);
            user.lightAsCommandsDo();
            if (!user.viewport().frames().driver().contains("llvmpipe")) {
                QSKIP("This display has another driver than Xvfb's usual one.");
            }
            const auto saysIt = [&] {
                const bool found = user.status().contains("View > Viewport > Copy Frames");
                user.window().statusBar()->clearMessage(); // As the time for "Opened" running out would.
                return found;
            };
            QVERIFY(QTest::qWaitFor(saysIt, 60'000));
        }
        User user({}, {}, Settings::Kept);
        user.picture();
        QCOMPARE(user.status(), QString());
    }
};

BURNISH_SUITE(PresentersTest);

} // namespace burnish::test

#include "presenters_test.moc"
