#include "core/analysis/probe.h"
#include "tests/render/studio.h"
#include "tests/support/ray_caster.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

/// docs/lighting.md's last step, for panes where it comes after any interpolation.
Color colorOfTerms(const PaneProbe& probe)
{
    const equation::Terms& terms = probe.terms;
    const Color sum = glm::min(Color(terms.emissive + terms.ambient + terms.diffuse + terms.specular), 1.0);
    return probe.pane.linear ? glm::mix(1.055 * glm::pow(sum, Color(1 / 2.4)) - 0.055, 12.92 * sum,
                                        glm::lessThan(sum, Color(0.0031308)))
                             : sum;
}

} // namespace

class ProbeTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void givesThePixelUnderEveryConvention()
    {
        constexpr QSize size(97, 80);
        Chance chance(21);
        int hits = 0;
        int explained = 0;
        for (int round = 0; round < 48; ++round) {
            Stage stage = randomStage(chance, round);
            stage.scene.panes = {round < 32 ? paneFor(conventions().at(round % conventions().size()).key)
                                            : chance.pane()};
            stage.scene.term = round < 42 ? Term::All : static_cast<Term>(round - 42);
            const QImage picture = m_studio.draw(stage, size);
            for (int point = 0; point < 25; ++point) {
                const QPoint pixel(20 + chance.below(57), 15 + chance.below(50));
                const PaneProbe probe = probePixel(m_studio.renderer(), m_picker, stage, size, pixel).panes.at(0);
                COMPARE_NEAR(probe.color, colorAt(picture, pixel.x(), pixel.y()), 2.0 / 255);
                hits += probe.hit ? 1 : 0;
                if (probe.opacity == 1 && stage.scene.term == Term::All &&
                    (probe.pane.clamp == Clamp::None || !probe.isClipped)) {
                    COMPARE_NEAR(colorOfTerms(probe), probe.color, 1e-4);
                    ++explained;
                }
            }
        }
        QCOMPARE_GE(hits, 500);
        QCOMPARE_GE(explained, 300);
    }

    void givesEachNumberOfAWorkedExample()
    {
        Stage stage = squareStage();
        stage.materials.edit(0).specular = Color(1);
        stage.materials.edit(0).shininess = 2;
        stage.scene.lights = {{.type = LightType::Point, .position = {3.5, 0.5, 4}, .attenuation = {1, 0.2, 0}}};
        const PaneProbe probe = probeMiddle(stage);
        const LightProbe& light = probe.lights.at(0);
        COMPARE_NEAR(probe.position, glm::dvec3(0.5, 0.5, 0), 1e-4);
        COMPARE_NEAR(glm::dvec3(light.distance, light.attenuation, light.spot), glm::dvec3(5, 0.5, 1), 1e-4);
        COMPARE_NEAR(glm::dvec3(light.nDotL, light.rDotV, light.nDotH), glm::dvec3(0.8, 0.8, std::sqrt(0.9)), 1e-4);
        COMPARE_NEAR(glm::dvec3(light.lobe, light.terms.diffuse.r, light.terms.specular.r), glm::dvec3(0.64, 0.4, 0.32),
                     1e-4);
        QVERIFY(!light.isGated && !light.isCutOff && !probe.isClipped);
    }

    void saysWhatIsGatedCutOffOrClipped()
    {
        Stage stage = squareStage();
        stage.materials.edit(0).specular = Color(1);
        stage.materials.edit(0).shininess = 1;
        stage.scene.camera.position = glm::dvec3(5.5, 0.5, 1);
        stage.scene.lights = {{.direction = {1, 0, 0.1}}, {.direction = {-1, 0, -0.2}, .intensity = 9}};
        const PaneProbe probe = probeMiddle(stage);
        QVERIFY(probe.lights[0].isGated && !probe.lights[0].isCutOff);
        QVERIFY(probe.lights[1].isCutOff && !probe.lights[1].isGated);
        QVERIFY(probe.isClipped);
    }

private:
    PaneProbe probeMiddle(const Stage& stage)
    {
        return probePixel(m_studio.renderer(), m_picker, stage, {65, 65}, {32, 32}).panes.at(0);
    }

    Studio m_studio;
    Picker m_picker;
};

BURNISH_SUITE(ProbeTest);

} // namespace burnish::test

#include "probe_test.moc"
