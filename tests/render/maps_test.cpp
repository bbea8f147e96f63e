#include "tests/render/studio.h"
#include "tests/support/ray_caster.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

constexpr double oneLevel = 1.01 / 255;

/// Grey levels that rise from 0 to 1 along u.
QImage rampAlongU()
{
    QImage ramp(256, 1, QImage::Format_RGB32);
    for (int x = 0; x < ramp.width(); ++x) {
        ramp.setPixel(x, 0, qRgb(x, x, x));
    }
    return ramp;
}

} // namespace

class MapsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aBumpMapTiltsTheNormalByItsSlope()
    {
        const glm::dvec3 toLight = glm::normalize(glm::dvec3(-1, 2, 3));
        for (const bool alongV : {false, true}) {
            for (const double strength : {50.0, -30.0}) {
                Stage stage = squareStage();
                stage.scene.lights[0].direction = -toLight;
                giveMap(stage, MapSlot::Bump,
                        alongV ? rampAlongU().transformed(QTransform().rotate(-90)) : rampAlongU())
                    .strength = strength;
                const double slope = 0.01 * strength * 256 / 255;
                COMPARE_NEAR(m_studio.centreOf(stage),
                             glm::dot(glm::normalize(glm::dvec3(alongV ? 0 : -slope, alongV ? -slope : 0, 1)), toLight),
                             oneLevel);
            }
        }
    }

    /// Turned by a quarter, the image's +u lies along the mesh's −v. So it does on a second set that is turned itself.
    void reliefFollowsARotationAndASecondUvSet()
    {
        const glm::dvec3 toLight = glm::normalize(glm::dvec3(-1, 2, 3));
        for (const MapSlot slot : {MapSlot::Normal, MapSlot::Bump}) {
            for (const UvSet set : {UvSet::First, UvSet::Second}) {
                Stage stage = withTurnedSecondUvs(squareStage());
                stage.scene.lights[0].direction = -toLight;
                const bool isNormal = slot == MapSlot::Normal;
                TextureMap& map = giveMap(stage, slot, isNormal ? stripes({QColor(204, 128, 255)}) : rampAlongU());
                map.strength = isNormal ? 1 : -60;
                map.uvSet = set;
                map.rotation = set == UvSet::First ? 90 : 0;
                COMPARE_NEAR(m_studio.centreOf(stage), glm::dot(glm::normalize(glm::dvec3(0, -0.6, 1)), toLight),
                             2 * oneLevel);
            }
        }
    }

    void strengthScalesANormalMapsXAndY()
    {
        const glm::dvec3 toLight = glm::normalize(glm::dvec3(1, -1, 2));
        for (const double strength : {0.0, 0.5, 3.0}) {
            Stage stage = squareStage();
            stage.scene.lights[0].direction = -toLight;
            giveMap(stage, MapSlot::Normal, stripes({QColor(204, 153, 255)})).strength = strength;
            const double expected = glm::dot(glm::normalize(glm::dvec3(0.6 * strength, 0.2 * strength, 1)), toLight);
            COMPARE_NEAR(m_studio.centreOf(stage), expected, oneLevel);

            // From behind, the mapped normal is negated as a whole.
            stage.scene.camera.position->z = -5;
            stage.scene.lights[0].direction = toLight;
            COMPARE_NEAR(m_studio.centreOf(stage), expected, oneLevel);
        }
    }

    void flippedGreenLeansTheOtherWayAlongV()
    {
        const glm::dvec3 toLight = glm::normalize(glm::dvec3(1, -1, 2));
        Stage stage = squareStage();
        stage.scene.lights[0].direction = -toLight;
        giveMap(stage, MapSlot::Normal, stripes({QColor(204, 153, 255)})).flipGreen = true;
        COMPARE_NEAR(m_studio.centreOf(stage), glm::dot(glm::normalize(glm::dvec3(0.6, -0.2, 1)), toLight), oneLevel);
    }

    void theAmbientMapOrElseTheDiffuseOneMultipliesAmbient()
    {
        Stage stage = squareStage();
        stage.scene.lights.clear();
        stage.scene.ambient = Color(0.5);
        stage.materials.edit(0).ambient = Color(0.8);
        giveMap(stage, MapSlot::Diffuse, stripes({QColor(255, 51, 0)}));
        COMPARE_NEAR(m_studio.centreOf(stage), Color(0.4, 0.08, 0), oneLevel);
        giveMap(stage, MapSlot::Ambient, stripes({QColor(0, 255, 102)}));
        COMPARE_NEAR(m_studio.centreOf(stage), Color(0, 0.4, 0.16), oneLevel);
    }

    void alphaIsOpacityTimesItsMapTimesTheDiffuseMaps()
    {
        Stage stage = squareStage();
        stage.scene.background = {0, 0, 1};
        stage.materials.edit(0).diffuse = {1, 0, 0};
        giveMap(stage, MapSlot::Opacity, stripes({QColor(153, 153, 153)}));
        COMPARE_NEAR(m_studio.centreOf(stage), Color(0.6, 0, 0.4), oneLevel);
        giveMap(stage, MapSlot::Opacity, stripes({QColor(0, 0, 0, 204)}));
        COMPARE_NEAR(m_studio.centreOf(stage), Color(0.8, 0, 0.2), oneLevel);
        giveMap(stage, MapSlot::Diffuse, stripes({QColor(255, 255, 255, 102)}));
        stage.materials.edit(0).opacity = 0.5;
        COMPARE_NEAR(m_studio.centreOf(stage), Color(0.16, 0, 0.84), oneLevel);
    }

    void anUploadedImageIsFreedAndDecodedAgainWhenItIsNeeded()
    {
        Stage stage = squareStage();
        const auto decodings = std::make_shared<int>(0);
        const QImage image = stripes({QColor(51, 102, 153)}).convertToFormat(QImage::Format_RGB32);
        stage.images[giveMap(stage, MapSlot::Diffuse, image).file] = MapImage(image, [=] {
            ++*decodings;
            return image.copy();
        });
        COMPARE_NEAR(m_studio.centreOf(stage), Color(0.2, 0.4, 0.6), oneLevel);
        QCOMPARE(*decodings, 0);
        stage.scene.panes.front().linear = true; // A linear pane needs another texture of the image.
        COMPARE_NEAR(m_studio.centreOf(stage), Color(0.2, 0.4, 0.6), oneLevel);
        QCOMPARE(*decodings, 1);
    }

    void aMapRepeatsOrKeepsItsEdge()
    {
        Stage stage = squareStage();
        TextureMap& map = giveMap(stage, MapSlot::Diffuse, stripes({Qt::red, Qt::red, Qt::green, Qt::green}));
        map.scale = {2, 1};
        map.offset = {0.25, 0};
        COMPARE_NEAR(m_studio.centreOf(stage), Color(1, 0, 0), oneLevel);
        stage.materials.edit(0).maps[MapSlot::Diffuse].clamp = true;
        COMPARE_NEAR(m_studio.centreOf(stage), Color(0, 1, 0), oneLevel);
    }

    void aFinePatternAveragesOut()
    {
        Stage stage = squareStage();
        giveMap(stage, MapSlot::Diffuse, stripes({Qt::black, Qt::white})).scale = {777.7, 777.7};
        const QImage picture = m_studio.draw(stage);
        for (int x = 0; x < picture.width(); ++x) {
            COMPARE_NEAR(colorAt(picture, x, 20), 0.5, oneLevel);
        }
    }

    void aCutOutHasNoDarkFringe()
    {
        Stage stage = squareStage();
        stage.scene.background = Color(1);
        giveMap(stage, MapSlot::Diffuse, stripes({Qt::red, Qt::red, Qt::transparent, Qt::transparent}));
        const QImage picture = m_studio.draw(stage);
        for (int x = 0; x < picture.width(); ++x) {
            COMPARE_NEAR(colorAt(picture, x, 20).r, 1, oneLevel);
        }
        QCOMPARE(colorAt(picture, 16, 20), Color(1, 0, 0));
        QCOMPARE(colorAt(picture, 48, 20), Color(1));
    }

    void anUnlitMaterialShowsItsDiffuseColourAndMap()
    {
        Stage stage = squareStage();
        stage.materials.edit(0) = {.diffuse = {0.2, 0.4, 1}, .emissive = Color(1), .unlit = true};
        giveMap(stage, MapSlot::Diffuse, stripes({QColor(255, 255, 153)}));
        for (const Convention& convention : conventions()) {
            stage.scene.panes = {paneFor(convention.key)};
            const bool isReplaced = convention.shading.diffuseMap == DiffuseMapUse::Replace;
            COMPARE_NEAR(m_studio.centreOf(stage), isReplaced ? Color(1, 1, 0.6) : Color(0.2, 0.4, 0.6), oneLevel);
        }
    }

private:
    Studio m_studio;
};

BURNISH_SUITE(MapsTest);

} // namespace burnish::test

#include "maps_test.moc"
