#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/common/long_work.h"
#include "ui/panels/probe/probe_panel.h"

#include <QProgressDialog>
#include <QSemaphore>
#include <QThread>

namespace burnish::test {
namespace {

/// Keeps the render thread busy, as a huge mesh would.
class RenderThreadBlock {
public:
    explicit RenderThreadBlock(Viewport& viewport)
    {
        viewport.frames().startQuickTask([gate = m_gate](Renderer& /*renderer*/, FrameMaker& /*frames*/) {
            gate->acquire();
            return true;
        });
    }

    ~RenderThreadBlock() { release(); }
    Q_DISABLE_COPY_MOVE(RenderThreadBlock)

    void release() { m_gate->release(); }

private:
    std::shared_ptr<QSemaphore> m_gate = std::make_shared<QSemaphore>();
};

/// Cancels a progress dialog once it shows, which takes a window that handles events. `afterwards` follows later.
class ProgressCanceller {
public:
    explicit ProgressCanceller(
        User& user, const std::function<void()>& afterwards = [] {})
    {
        m_timer.callOnTimeout([&user, afterwards] {
            auto* dialog = user.window().findChild<QProgressDialog*>();
            if (dialog != nullptr && dialog->isVisible()) {
                dialog->cancel();
            } else if (dialog != nullptr && dialog->wasCanceled()) {
                afterwards();
            }
        });
        m_timer.start(std::chrono::milliseconds(20));
    }

private:
    QTimer m_timer;
};

} // namespace

class LongWorkTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void modalWorkLeavesTheWindowAliveAndCanBeCancelled()
    {
        User user;
        const ProgressCanceller canceller(user);
        const auto workForever = [](const Progress& progress) {
            for (;; QThread::yieldCurrentThread()) {
                progress.advance(0.5);
            }
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, LongWork::runModal(&user.window(), "Working", workForever));
    }

    static void aLoadThatEndsDuringModalWorkWaitsForIt()
    {
        LongWork load;
        int result = 0;
        load.start(
            "Loading", [](const Progress& /*progress*/) { return 5; }, [&](int loaded) { result = loaded; });
        LongWork::runModalWith(nullptr, "Working",
                               [&](const Progress& /*progress*/, const std::function<void()>& meanwhile) {
                                   // The dialog shows long after the load has ended.
                                   while (QApplication::activeModalWidget() == nullptr) {
                                       meanwhile();
                                   }
                               });
        QCOMPARE(result, 0);
        QTRY_COMPARE(result, 5);
    }

    static void matchHighlightCanBeCancelled()
    {
        User user;
        user.picture();
        const Scene before = user.document().scene();
        RenderThreadBlock block(user.viewport());
        const ProgressCanceller canceller(user, [&] { block.release(); });
        user.trigger("Match Highlight");
        QCOMPARE(user.status(), "Cancelled");
        QCOMPARE(user.document().scene(), before);
    }

    static void aCancelledExportWritesNothing()
    {
        const Scratch scratch;
        User user;
        user.picture();
        RenderThreadBlock block(user.viewport());
        const ProgressCanceller canceller(user, [&] { block.release(); });
        user.willPress("OK");
        user.willChooseFile(scratch.path("picture"));
        user.press(Qt::CTRL | Qt::Key_E);
        QCOMPARE(user.status(), "Cancelled");
        QCOMPARE(scratch.entries(), QStringList());
    }

    static void hoveringDoesNotWaitForTheProbe()
    {
        const Scratch scratch;
        User user({writeTwoSquares(scratch)});
        user.trigger("Probe");
        const ProbePanel& panel = *user.window().findChild<ProbePanel*>();
        const auto probed = [&] { return panel.probe() ? panel.probe()->panes.front().material : QString(); };
        user.picture();
        hover(user.viewport(), user.placeOf(onLeftSquare));
        QTRY_COMPARE(probed(), "left");

        RenderThreadBlock block(user.viewport());
        for (const glm::dvec3& point : {glm::dvec3(onLeftSquare * 0.5), onRightSquare}) {
            hover(user.viewport(), user.placeOf(point));
            QCoreApplication::processEvents();
        }
        QCOMPARE(probed(), "left");
        block.release();
        QTRY_COMPARE(probed(), "right");
    }
};

BURNISH_SUITE(LongWorkTest);

} // namespace burnish::test

#include "long_work_test.moc"
