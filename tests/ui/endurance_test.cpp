#include "tests/support/samples.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"

#include <QPixmapCache>

#include <epoxy/gl.h>
#include <malloc.h>

namespace burnish::test {
namespace {

/// Asks the driver, so that it also finds those that the renderer has lost track of.
int openGlObjectsOf(Viewport& viewport)
{
    constexpr GLuint lastName = 50'000;
    int objects = 0;
    viewport.frames().runLongTask([&](Renderer& /*renderer*/) {
        for (GLuint name = 1; name <= lastName; ++name) {
            objects += glIsBuffer(name) + glIsTexture(name) + glIsFramebuffer(name) + glIsRenderbuffer(name) +
                       glIsVertexArray(name) + glIsProgram(name) + glIsSampler(name);
        }
    });
    return objects;
}

/// Qt's cache of drawn controls is left out, since it fills and empties by its own limit and timer.
double megabytesInUse()
{
    QPixmapCache::clear();
#ifdef Q_OS_WIN
    return 0;
#else
    const struct mallinfo2 heap = mallinfo2();
    return static_cast<double>(heap.uordblks + heap.hblkhd) / 1e6;
#endif
}

} // namespace

class EnduranceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// Each model has a mesh and an image of over 0.1 MB, so keeping either would add 20 MB.
    static void openingModelAfterModelKeepsNothingOfThem()
    {
        // With threads, llvmpipe holds on to the buffers of a varying number of past frames, which blurs the measure.
        qputenv("LP_NUM_THREADS", "0");
        const Scratch scratch;
        QImage image(256, 256, QImage::Format_RGB32);
        image.fill(Qt::darkCyan);
        scratch.writeImage("map.png", image);
        scratch.write("lib.mtl", "newmtl paint\nmap_Kd map.png\n");
        const QByteArray obj = "mtllib lib.mtl\nusemtl paint\n" + squareVertices + squareFace +
                               QByteArray("v 0 0 -1\nv 0.01 0 -1\nv 0 0.01 -1\nf -3 -2 -1\n").repeated(2000);
        User user;
        user.window().resize(640, 480);
        const auto openModels = [&](int first, int count) {
            for (int index = first; index < first + count; ++index) {
                const std::size_t shown = user.viewport().frames().frame().request;
                const QString path = scratch.write(QString("model %1.obj").arg(index), obj);
                dropFile(user.window(), path);
                QVERIFY(QTest::qWaitFor(
                    [&] { return user.document().path() == path && user.viewport().frames().frame().request > shown; },
                    60'000));
            }
            user.picture();
        };

        openModels(0, 20);
        const int objects = openGlObjectsOf(user.viewport());
        const double megabytes = megabytesInUse();
        QCOMPARE_GT(objects, 0);
        openModels(20, 200);
        QCOMPARE_LE(openGlObjectsOf(user.viewport()), objects);
        SKIP_ON_WINDOWS("Only the GNU C library tells how much of its heap is in use.");
        QCOMPARE_LT(megabytesInUse(), megabytes + 4);
        qInfo("%d OpenGL objects. %.1f MB in use, then %.1f.", objects, megabytes, megabytesInUse());
    }
};

BURNISH_SUITE(EnduranceTest);

} // namespace burnish::test

#include "endurance_test.moc"
