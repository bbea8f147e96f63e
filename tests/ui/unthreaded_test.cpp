#include "core/base/progress.h"
#include "core/render/picture.h"
#include "tests/support/ray_caster.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/panels/library/thumbnails.h"

#include <QProgressDialog>
#include <QThread>

namespace burnish::test {

/// For this suite, main.cpp has Qt say that threaded OpenGL is not supported.
class UnthreadedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void drawsTheSamePixelsOnTheInterfaceThread()
    {
        User user({"builtin:knot", {paneFor("phong")}});
        user.lightAsCommandsDo();
        user.trigger("Light Markers");
        const QImage expected = renderedByCommand("builtin:knot", user.viewport().deviceSize(),
                                                  {"--shading", "phong", "--set", "shininess=5"});
        user.type("shininess", "5");
        for (const PresenterKind kind : {PresenterKind::OpenGl, PresenterKind::Copy}) {
            user.choosePresenter(kind);
            QCOMPARE(user.picture(), expected);
            QVERIFY(user.screenShowsPicture());
            const QThread* drawing = nullptr;
            user.viewport().frames().runLongTask([&](Renderer& /*renderer*/) { drawing = QThread::currentThread(); });
            QCOMPARE(drawing, QThread::currentThread());
        }
    }

    static void longWorkShowsItsProgressAndCanBeCancelled()
    {
        User user({"builtin:knot", {paneFor("phong")}});
        user.lightAsCommandsDo();
        const QImage expected = user.picture();
        const Stage stage = user.viewport().stage().drawn();
        const auto drawUntilCancelled = [&](Renderer& renderer, const Progress& progress) {
            constexpr int rounds = 500; // Far more than it takes for the dialog to show.
            for (int round = 0, roundsOnShow = 0; round < rounds; ++round) {
                const auto advance = [&](double share) { progress.advance((round + share) / rounds); };
                QCOMPARE(renderPicture(renderer, stage, {expected.size()}, {progress.checkpoint, advance})
                             .convertToFormat(expected.format()),
                         expected);
                auto* dialog = user.window().findChild<QProgressDialog*>();
                if (dialog->isVisible() && ++roundsOnShow == 2) {
                    dialog->cancel();
                }
            }
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, user.viewport().drawModal("Working", drawUntilCancelled));
        QCOMPARE(user.picture(), expected);
    }

    static void thumbnailsAreDrawn()
    {
        const Material red{.diffuse = {1, 0, 0}, .unlit = true};
        Thumbnails thumbnails;
        QTRY_VERIFY(!thumbnails.imageOf(red).isNull());
        QCOMPARE(colorAt(thumbnails.imageOf(red), Thumbnails::side / 2, Thumbnails::side / 2), Color(1, 0, 0));
    }
};

BURNISH_SUITE(UnthreadedTest);

} // namespace burnish::test

#include "unthreaded_test.moc"
