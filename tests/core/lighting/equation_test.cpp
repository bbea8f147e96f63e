#include "core/lighting/inputs.h"
#include "core/lighting/pbr.h"
#include "tests/support/chance.h"
#include "tests/support/direct3d_table.h"
#include "tests/support/reference_equation.h"
#include "tests/support/suite.h"

#include <glm/gtc/quaternion.hpp>

#include <numbers>

namespace burnish::test {
namespace {

struct Setting {
    Material material;
    std::vector<Light> lights;
    Pane shading;
    Color ambient{0};
    glm::dvec3 position{0, 0, -1};
    glm::dvec3 normal{0, 0, 1};

    equation::Terms terms(const glm::dmat4& worldToView = glm::dmat4(1)) const
    {
        std::vector<equation::GpuLight> gpuLights;
        gpuLights.reserve(lights.size());
        for (const Light& light : lights) {
            gpuLights.push_back(equation::gpuLightOf(light, worldToView, shading.linear));
        }
        return equation::termsAt(gpuLights, equation::workingColor(ambient, shading.linear),
                                 equation::switchesOf(shading), equation::surfaceOf(material, shading),
                                 worldToView * glm::dvec4(position, 1), worldToView * glm::dvec4(normal, 0));
    }

    Color color(const glm::dmat4& worldToView = glm::dmat4(1)) const
    {
        return equation::colorOf(terms(worldToView), equation::switchesOf(shading),
                                 equation::surfaceOf(material, shading));
    }
};

Setting usualSetting(Chance& chance)
{
    return {chance.material(),    {chance.light(), chance.light(), chance.light()},
            chance.pane(),        chance.vector(0, 0.3),
            chance.vector(-1, 1), chance.direction()};
}

const Material mirrorOnly{.ambient = Color(0), .diffuse = Color(0), .specular = Color(1)};

} // namespace

class EquationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void givesDirect3dsLevels_data() { addDirect3dRows(); }
    static void givesDirect3dsLevels()
    {
        QFETCH(Direct3dRow, row);
        Setting setting{mirrorOnly, {row.light}, row.pane, Color(0), row.position};
        setting.material.shininess = row.shininess;
        COMPARE_NEAR(glm::round(255.0 * setting.color()), row.level, 1);
    }

    static void followsTheWrittenEquationWithAnySwitches()
    {
        Chance chance(1);
        for (int round = 0; round < 20'000; ++round) {
            Setting setting = usualSetting(chance);
            setting.material.shininess = round % 10 == 0 ? chance.between(-3, 1) : setting.material.shininess;
            setting.material.unlit = round % 50 == 1;
            const reference::Terms terms = reference::termsAt(
                {setting.position, setting.normal}, reference::inWorkingColors(setting.material, setting.shading),
                setting.lights, setting.ambient, setting.shading);
            COMPARE_NEAR(setting.color(), reference::colorOf(terms, reference::white, setting.shading), 0.25 / 255);
        }
    }

    static void isFiniteAndNotNegativeForAnyLegalInput()
    {
        Chance chance(2);
        for (int round = 0; round < 50'000; ++round) {
            Setting setting{chance.anyLegal<Material>(),
                            {chance.anyLegal<Light>(), chance.anyLegal<Light>()},
                            chance.anyLegal(paneFor("phong")),
                            chance.anyLegal<Material>().ambient,
                            chance.vector(-1, 1),
                            chance.direction()};
            if (round % 7 == 0) {
                setting.lights.front().position = setting.position = chance.coin() ? glm::dvec3(0) : setting.position;
            }
            const equation::Terms terms = setting.terms();
            for (const Color term : {terms.emissive, terms.ambient, terms.diffuse, terms.specular}) {
                QVERIFY2(std::isfinite(term.r + term.g + term.b) && std::min({term.r, term.g, term.b}) >= 0,
                         qPrintable(QString::number(round)));
            }
            COMPARE_NEAR(setting.color(), 0.5, 0.5 + 1e-6);
        }
    }

    static void doesNotChangeWhenTheWholeSceneIsRotated()
    {
        Chance chance(3);
        for (int round = 0; round < 5000; ++round) {
            const Setting still = usualSetting(chance);
            const glm::dquat turn = glm::angleAxis(chance.between(0, 6), chance.direction());
            Setting turned = still;
            turned.position = turn * still.position;
            turned.normal = turn * still.normal;
            for (Light& light : turned.lights) {
                light.position = turn * light.position;
                light.direction = turn * light.direction;
                light.space = LightSpace::World;
            }
            // The camera turns too. A local viewer stays at the origin, so there the camera's turn makes no difference.
            COMPARE_NEAR(turned.color(glm::mat4_cast(glm::inverse(turn))), still.color(), 1e-3);
            if (still.shading.viewer == Viewer::Local) {
                COMPARE_NEAR(turned.color(), still.color(), 1e-3);
            }
        }
    }

    static void normalizedPhongReflectsNoMoreThanItReceives()
    {
        // A white matt surface under this light shows cos θ from every side, and reflects exactly what it receives.
        Chance chance(4);
        for (const double shininess : {0.0, 0.3, 1.0, 7.0, 32.0, 200.0}) {
            for (const double angle : {0.0, chance.between(0.1, 0.8), chance.between(0.8, 1.5)}) {
                Setting setting{mirrorOnly,
                                {{.direction = {-std::sin(angle), 0, -std::cos(angle)}}},
                                {Shading{.normalized = true}}};
                setting.material.shininess = shininess;
                constexpr int directions = 100'000;
                double mean = 0;
                for (int i = 0; i < directions; ++i) { // A spiral that is as dense as the cosine is large.
                    const double radius = std::sqrt((i + 0.5) / directions);
                    const double turn = 2 * std::numbers::pi * std::numbers::phi * i;
                    setting.position =
                        -glm::dvec3(radius * std::cos(turn), radius * std::sin(turn), std::sqrt(1 - radius * radius));
                    mean += static_cast<double>(setting.terms().specular.r) / directions;
                }
                QCOMPARE_LE(mean, 1.001 * std::cos(angle));
                QVERIFY(angle > 0 || mean > 0.999);
            }
        }
    }

    static void keepsAHugeExponentExact()
    {
        Setting setting{mirrorOnly, {{.direction = {-std::sin(0.001), 0, -std::cos(0.001)}}}};
        setting.material.shininess = 1e6;
        COMPARE_NEAR(setting.color(), std::pow(std::cos(0.001), 1e6), 1e-3);
    }

    static void convertsRoughnessAsWalterDoes()
    {
        QCOMPARE(shininessOfRoughness(0.5), 30);
        QCOMPARE(shininessOfRoughness(1), 0);
        QCOMPARE(shininessOfRoughness(0), 10'000);
    }
};

BURNISH_SUITE(EquationTest);

} // namespace burnish::test

#include "equation_test.moc"
