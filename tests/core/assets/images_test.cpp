#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/assets/map_images.h"
#include "core/assets/path_resolver.h"
#include "tests/support/chance.h"
#include "tests/support/samples.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

/// `format` is the flags, the four characters, the bits of a pixel and the four masks, as far as they are needed.
QByteArray ddsOf(const QByteArray& format, const QByteArray& data)
{
    return (("DDS " + packed(124, 0x1007, 1, 4)).leftJustified(76, 0) + packed(32) + format).leftJustified(128, 0) +
           data;
}

QByteArray blockDdsOf(const char* fourCc, const QByteArray& data)
{
    return ddsOf(packed(4) + fourCc, data);
}

/// The ends are pure red and pure blue, and the first row takes each of the four values.
QByteArray redToBlue(bool isFalling)
{
    return isFalling ? packed<quint16, quint16, quint32>(0xF800, 0x001F, 0xE4)
                     : packed<quint16, quint16, quint32>(0x001F, 0xF800, 0xE4);
}

} // namespace

class ImagesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// The values are those of the formulas in the Khronos Data Format Specification, for one row of four pixels.
    static void ddsIsDecoded_data()
    {
        using Row = QList<QRgb>;
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<Row>("row");
        const QByteArray sevenths = packed<quint64>(03210U << 16U | 0x00FFU); // Each octal digit is a pixel's value.
        QTest::newRow("BC1") << blockDdsOf("DXT1", redToBlue(true))
                             << Row{0xFFFF0000, 0xFF0000FF, 0xFFAA0055, 0xFF5500AA};
        QTest::newRow("BC1 with a hole") << blockDdsOf("DXT1", redToBlue(false))
                                         << Row{0xFF0000FF, 0xFFFF0000, 0xFF800080, 0};
        QTest::newRow("BC2") << blockDdsOf("DXT3", packed<quint64>(0x05AF) + redToBlue(false))
                             << Row{0xFF0000FF, 0xAAFF0000, 0x555500AA, 0x00AA0055};
        QTest::newRow("BC3") << blockDdsOf("DXT5", sevenths + redToBlue(true))
                             << Row{0xFFFF0000, 0x000000FF, 0xDBAA0055, 0xB65500AA};
        QTest::newRow("BC4") << blockDdsOf("DX10", packed(80, 3, 0, 1, 0) + sevenths)
                             << Row{0xFFFFFFFF, 0xFF000000, 0xFFDBDBDB, 0xFFB6B6B6};
        QTest::newRow("BC5") << blockDdsOf("ATI2", packed<quint64, quint64>(0x80, 0x80)) << Row(4, 0xFF8080FF);
        QTest::newRow("24 bits") << ddsOf(packed(0x40, 0, 24, 0xFF0000, 0xFF00, 0xFF), QByteArray("\1\2\3").repeated(4))
                                 << Row(4, 0xFF030201);
    }

    static void ddsIsDecoded()
    {
        QFETCH(const QByteArray, content);
        QFETCH(const QList<QRgb>, row);
        const QImage image = decodeImage(content);
        QCOMPARE(image.size(), QSize(4, 1));
        for (int x = 0; x < image.width(); ++x) {
            QCOMPARE(image.pixel(x, 0), row[x]);
        }
        VERIFY_CONTAINS(refusalOf([&] { decodeImage(content.chopped(1)); }), "too short");
    }

    static void aCodingThatIsNotDecodedIsNamed()
    {
        VERIFY_CONTAINS(refusalOf([] { decodeImage(blockDdsOf("DX10", packed(98, 3, 0, 1, 0))); }), "BC7");
    }

    static void anUndeclaredAlphaOfATgaCountsIfItIsUsed()
    {
        const QByteArray header =
            QByteArray("\0\0\2", 3).leftJustified(12, 0) + packed<quint16, quint16, quint8, quint8>(2, 1, 32, 0);
        QCOMPARE(decodeImage(header + packed(0x00FF0000U, 0x00FF0000U)).pixel(0, 0), 0xFFFF0000);
        QCOMPARE(decodeImage(header + packed(0x00FF0000U, 0x80FF0000U)).pixel(1, 0), 0x80FF0000);
    }

    static void imagesAreFoundInPackagesAndBesideTheFolder()
    {
        const Scratch scratch;
        const QString folder = folderOf(scratch.write("src/robot/meshes/visual/arm.dae", "x"));
        for (const auto& [name, place] : {std::pair("package://robot/skins/a.png", "src/robot/skins/a.png"),
                                          {"model://paints/my%20skins/b.png", "src/paints/my skins/b.png"},
                                          {"package://robot_description/skins/c.png", "src/robot/skins/c.png"},
                                          {"C:/art/d.png", "src/robot/meshes/texture/d.png"},
                                          {"e.png", "src/robot/meshes/e.png"}}) {
            const QString path = scratch.write(place, "x");
            QCOMPARE(PathResolver(folder).find(name, folder).path, absolutePath(path));
        }
    }

    static void aPngHoldsEveryPixel()
    {
        Chance chance(1);
        for (const QImage::Format format : {QImage::Format_RGBX8888, QImage::Format_RGBA8888, QImage::Format_ARGB32}) {
            QImage picture(37, 11, format);
            for (int pixel = 0; pixel < picture.width() * picture.height(); ++pixel) {
                picture.setPixel(pixel % picture.width(), pixel / picture.width(),
                                 qRgba(chance.below(256), chance.below(256), chance.below(256), chance.below(256)));
            }
            const QImage read = QImage::fromData(encodePng(picture), "png");
            QCOMPARE(read.hasAlphaChannel(), picture.hasAlphaChannel());
            QCOMPARE(read.convertToFormat(format), picture);
        }
    }

    static void aLargeImageIsTheSameAfterItHasBeenFreed()
    {
        QImage painted(2048, 1536, QImage::Format_ARGB32);
        painted.fill(Qt::red);
        painted.setPixelColor(1001, 1001, Qt::blue);
        const Scratch scratch;
        const QString path = scratch.writeImage("large.png", painted);
        const MapImage image = readImage(path, {});
        const QImage taken = image.takePixels();
        QVERIFY(taken.isDetached());
        QVERIFY(QFile::remove(path));

        QCOMPARE(image.pixels().convertToFormat(QImage::Format_ARGB32), painted);
        QCOMPARE(image.preview().pixelColor(9, 9), Qt::red);
        QVERIFY(!image.hasAlphaChannel() && hadOpaqueAlpha(image.preview()));
    }
};

BURNISH_SUITE(ImagesTest);

} // namespace burnish::test

#include "images_test.moc"
