#include "core/render/gl/gl_errors.h"
#include "core/render/live/render_thread.h"
#include "core/render/picture.h"
#include "tests/support/read_texture.h"
#include "tests/support/suite.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>

namespace burnish::test {
namespace {

constexpr QSize paneSize(96, 64);

/// A shape that fills the middle of the picture with one level of grey.
Stage greyStage(int level)
{
    static const auto model = std::make_shared<const Model>(shapeModel("builtin:sphere", 8));
    const Material material{.diffuse = Color(level / 255.0), .unlit = true};
    Stage stage{.model = model, .materials = {material}};
    stage.scene.panes = {paneFor("phong")};
    return stage;
}

int greyOf(const QImage& picture)
{
    return qRed(picture.pixel(picture.rect().center()));
}

/// Stands in for the window: it has a context of its own, and waits for frames.
class Consumer {
public:
    explicit Consumer(FrameTransfer transfer)
        : m_thread(transfer == FrameTransfer::Texture ? QOpenGLContext::currentContext() : nullptr, [this] {
              const std::scoped_lock lock(m_mutex);
              m_arrival.notify_one();
          })
    {
    }

    RenderThread& thread() { return m_thread; }

    /// A request's number is its level of grey.
    void request(int level) { m_thread.request({greyStage(level), paneSize, false, static_cast<std::size_t>(level)}); }

    Frame nextFrame()
    {
        std::optional<Frame> frame;
        std::unique_lock lock(m_mutex);
        if (!m_arrival.wait_for(lock, std::chrono::minutes(1),
                                [&] { return (frame = m_thread.takeFrame()).has_value(); })) {
            qFatal("No frame came.");
        }
        return *frame;
    }

    Frame finalFrameOf(int level)
    {
        Frame frame = nextFrame();
        while (!frame.isFinal || std::cmp_not_equal(frame.request, level)) {
            frame = nextFrame();
        }
        return frame;
    }

    QImage pictureOf(const Frame& frame)
    {
        m_context.makeCurrent();
        return frame.texture ? readTexture(*frame.texture, paneSize) : frame.image;
    }

private:
    std::unique_ptr<QOffscreenSurface> m_surface = offscreenSurface();
    HeadlessContext m_context{*m_surface};
    std::mutex m_mutex;
    std::condition_variable m_arrival;
    RenderThread m_thread;
};

} // namespace

class RenderThreadTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void initTestCase_data()
    {
        QTest::addColumn<FrameTransfer>("transfer");
        QTest::newRow("textures") << FrameTransfer::Texture;
        QTest::newRow("images") << FrameTransfer::Image;
    }

    void init()
    {
        QFETCH_GLOBAL(const FrameTransfer, transfer);
        QVERIFY(QOpenGLContext::supportsThreadedOpenGL());
        m_consumer.emplace(transfer);
    }

    void cleanup() { m_consumer.reset(); }

    void eachFrameOfARushShowsItsOwnRequest()
    {
        for (int level = 1; level < 250; level += 2) {
            m_consumer->request(level);
            m_consumer->request(level + 1);
            const Frame frame = m_consumer->nextFrame();
            QCOMPARE(greyOf(m_consumer->pictureOf(frame)), static_cast<int>(frame.request));
        }
        QCOMPARE(greyOf(m_consumer->pictureOf(m_consumer->finalFrameOf(250))), 250);
    }

    void aFrameThatIsHeldIsNotDrawnOver()
    {
        m_consumer->request(10);
        const Frame held = m_consumer->nextFrame();
        for (const int level : {20, 30, 40}) {
            m_consumer->request(level);
            m_consumer->finalFrameOf(level);
        }
        QCOMPARE(greyOf(m_consumer->pictureOf(held)), 10);
    }

    void tasksAmidSmoothingLeaveThePictureRight()
    {
        QImage exported;
        m_consumer->thread()
            .post([&](Renderer& renderer, FrameMaker& /*frames*/) {
                exported = renderPicture(renderer, greyStage(200), {paneSize}).convertToFormat(QImage::Format_RGB32);
            })
            .get();
        m_consumer->request(200);
        bool hasInterrupted = false;
        std::optional<Frame> frame;
        for (const std::size_t before = samplesDrawn(); !frame || !frame->isFinal;) {
            if (!hasInterrupted && samplesDrawn() > before + 2) {
                hasInterrupted = true;
                m_consumer->thread().post([](Renderer& renderer, FrameMaker& frames) {
                    frames.startSmoothingAnew();
                    renderPicture(renderer, greyStage(7), {paneSize, 2});
                });
            }
            frame = m_consumer->thread().takeFrame();
            std::this_thread::sleep_for(std::chrono::microseconds(200));
        }
        QCOMPARE(m_consumer->pictureOf(*frame), exported);
    }

    void whatATaskThrowsGoesToItsCallerAndTheThreadGoesOn()
    {
        const auto fail = [](Renderer& /*renderer*/, FrameMaker& /*frames*/) { throw std::length_error("too long"); };
        QVERIFY_THROWS_EXCEPTION(std::length_error, m_consumer->thread().post(fail).get());
        m_consumer->request(5);
        QCOMPARE(greyOf(m_consumer->pictureOf(m_consumer->finalFrameOf(5))), 5);
    }

    void aLossThatATaskFindsIsDelivered()
    {
        m_consumer->thread().post([](Renderer& /*renderer*/, FrameMaker& /*frames*/) { throw ContextLost(); });
        QVERIFY(m_consumer->nextFrame().isContextLost);
    }

    void itEndsAmidItsWork()
    {
        QFETCH_GLOBAL(const FrameTransfer, transfer);
        for (int round = 1; round <= 10; ++round) {
            m_consumer.emplace(transfer).request(round);
            QCOMPARE(greyOf(m_consumer->pictureOf(m_consumer->nextFrame())), round);
            m_consumer->request(round + 1);
        }
    }

private:
    std::size_t samplesDrawn()
    {
        std::size_t samples = 0;
        m_consumer->thread()
            .post([&](const Renderer& renderer, FrameMaker& /*frames*/) { samples = renderer.counts().samples; })
            .get();
        return samples;
    }

    std::optional<Consumer> m_consumer;
};

BURNISH_SUITE(RenderThreadTest);

} // namespace burnish::test

#include "render_thread_test.moc"
