#include "core/render/gl/gl_errors.h"
#include "tests/support/gl_spies.h"
#include "tests/support/ray_caster.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"

#include <QLabel>
#include <QSignalSpy>

namespace burnish::test {

class DriverFailuresTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aLostContextIsReplaced()
    {
        User user({.panes = {paneFor("phong")}});
        user.trigger("Light Markers");
        for (const PresenterKind kind : {PresenterKind::OpenGl, PresenterKind::Copy}) {
            user.choosePresenter(kind);
            user.type("shininess", "7");
            const QImage expected = user.picture();
            user.type("shininess", "70");
            user.picture();

            std::atomic<int> resets = 1;
            const GlHook<glGetGraphicsResetStatusARB> driver(
                [&] { return resets-- > 0 ? GL_UNKNOWN_CONTEXT_RESET_ARB : GL_NO_ERROR; });
            const QSignalSpy destroyed(&user.viewport().presenterHost().presenter(), &QObject::destroyed);
            user.document().undoStack().undo();
            QTRY_COMPARE(destroyed.size(), 1);
            QCOMPARE(user.picture(), expected);
            QVERIFY(user.screenShowsPicture());
            QCOMPARE(user.viewport().presenterHost().kind(), kind);
        }
    }

    /// Qt does this when it finds its own context lost, and when it moves the window to another kind of screen.
    static void aContextThatQtReplacesIsFollowed()
    {
        User user({.panes = {paneFor("phong")}});
        user.trigger("Light Markers");
        const QImage expected = user.picture();
        for (const QEvent::Type type : {QEvent::WindowAboutToChangeInternal, QEvent::WindowChangeInternal}) {
            QEvent event(type);
            QApplication::sendEvent(&user.viewport().presenterHost().presenter(), &event);
        }
        QVERIFY(!user.viewport().isAtRest());
        QCOMPARE(user.picture(), expected);
        QVERIFY(user.screenShowsPicture());
    }

    static void aDriverThatAlwaysResetsIsGivenUpOnUntilAFileIsOpened()
    {
        User user;
        user.picture();
        {
            const GlHook<glGetGraphicsResetStatusARB> driver([] { return GL_GUILTY_CONTEXT_RESET_ARB; });
            tapKey(&user.viewport(), Qt::Key_Left);
            QTRY_VERIFY(user.find("drawingFailure") != nullptr);
            VERIFY_CONTAINS(user.find<QLabel>("drawingFailure")->text(), "reset each time");
        }
        const Scratch scratch;
        dropFile(user.window(), writeTwoSquares(scratch));
        QTRY_VERIFY(user.find("drawingFailure") == nullptr);
        const QPoint red = user.placeOf(onLeftSquare);
        QCOMPARE(colorAt(user.picture(), red.x(), red.y()), Color(1, 0, 0));
    }

    static void whatTheDriverRefusesIsSaidInPlaceOfThePicture()
    {
        const Scratch scratch;
        scratch.writeImage("seven.png", stripes({Qt::red, Qt::red, Qt::red, Qt::red, Qt::red, Qt::red, Qt::red}));
        User user;
        user.picture();
        {
            const RefusedTextures driver(7);
            user.open(scratch.writeSquare("Kd 1 1 1\nmap_Kd seven.png\nillum 0\n"));
            user.picture();
            VERIFY_CONTAINS(user.find<QLabel>("drawingFailure")->text(),
                            "seven.png: The graphics driver refused a texture of 7×1 pixels");
        }
        QCOMPARE_GT(takeOpenGlErrorCount(), 0U);
        user.press(Qt::Key_F);
        tapKey(&user.viewport(), Qt::Key_Left);
        QCOMPARE(user.centreOfPane(), Color(1, 0, 0));
        QCOMPARE(user.find("drawingFailure"), nullptr);
    }

    static void anyExceptionOnTheRenderThreadIsAMessage()
    {
        User user;
        user.picture();
        const GlHook<glDrawArrays> driver([](auto... /*arguments*/) { throw std::length_error("too long"); });
        tapKey(&user.viewport(), Qt::Key_Left);
        QTRY_VERIFY(user.viewport().isAtRest());
        VERIFY_CONTAINS(user.find<QLabel>("drawingFailure")->text(), "went wrong: too long.");
        user.willPress("OK");
        user.trigger("Match Highlight");
        VERIFY_CONTAINS(user.lastMessage(), "went wrong: too long.");
    }
};

BURNISH_SUITE(DriverFailuresTest);

} // namespace burnish::test

#include "driver_failures_test.moc"
