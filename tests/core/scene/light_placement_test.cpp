#include "core/stage/light_placement.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

const View placementView{.position = {9, 4, 5}, .target = {3, 2, 1}, .up = {0, 1, 0}};
const Bounds placementSubject{{2, 1, 0}, {4, 3, 2}};

glm::dvec3 headingAtModel(const Light& placed)
{
    return placed.type == LightType::Directional ? placed.direction
                                                 : glm::normalize(placementSubject.centre() - placed.position);
}

} // namespace

class LightPlacementTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aChangeOfTypeKeepsTheDirectionAndTheBrightness()
    {
        for (const LightSpace space : {LightSpace::World, LightSpace::Camera}) {
            Light light{.space = space, .position = {0, 0, 9}, .direction = {2, -1, -2}, .intensity = 0.7};
            const glm::dvec3 heading = inWorld(light, placementView).direction;
            for (const LightType type : {LightType::Point, LightType::Spot, LightType::Directional, LightType::Spot,
                                         LightType::Point, LightType::Directional}) {
                light = withType(light, type, placementView, placementSubject);
                const Light placed = inWorld(light, placementView);
                const double distance =
                    type == LightType::Directional ? 0 : glm::distance(placed.position, placementSubject.centre());
                const glm::dvec3 terms = type == LightType::Directional ? glm::dvec3(1, 0, 0) : light.attenuation;
                COMPARE_NEAR(headingAtModel(placed), heading, 1e-3);
                COMPARE_NEAR(light.intensity / (terms.x + terms.y * distance + terms.z * distance * distance), 0.7,
                             1e-3);
            }
        }
    }

    static void aNewPointLightFadesAndStandsApart()
    {
        std::vector<Light> lights = studioRig();
        for (int added = 0; added < 10; ++added) {
            const Light light = newLight(LightType::Point, lights, placementView, placementSubject);
            QVERIFY(light.type == LightType::Point && light.attenuation.z > 0);
            for (const Light& other : lights) {
                QCOMPARE_LT(glm::dot(headingAtModel(light), headingAtModel(inWorld(other, placementView))),
                            std::cos(glm::radians(20.0)));
            }
            lights.push_back(light);
        }
    }
};

BURNISH_SUITE(LightPlacementTest);

} // namespace burnish::test

#include "light_placement_test.moc"
