#include "core/base/text.h"
#include "core/scene/camera_motion.h"
#include "core/scene/field_context.h"
#include "core/scene/scene.h"
#include "core/scene/value_text.h"
#include "tests/support/chance.h"
#include "tests/support/suite.h"

namespace burnish::test {

class ValuesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void readsColoursAsPeopleTypeThem()
    {
        for (const char* text : {"1, 0.2, 0", "1 0.2 0", "[1,0.2,0]", "1; 0,2; 0", "#ff3300", "FF3300", "#f30"}) {
            QCOMPARE(parseColor(text), Color(1, 0.2, 0));
        }
        QCOMPARE(parseColor("0,25"), Color(0.25));
        for (const char* text : {"", "red", "1 2", "#12345", "nan", "1 inf 0"}) {
            QCOMPARE(parseColor(text), std::nullopt);
        }
    }

    static void refusesWhatAFieldDoesNotAllow()
    {
        QCOMPARE(parseValue(*findField<Material>("opacity"), "1.01"), std::nullopt);
        QCOMPARE(parseValue(*findField<Material>("diffuse"), "-1 0 0"), std::nullopt);
        QCOMPARE(parseValue(*findField<Material>("shininess"), "-1e9"), Value(-1e9));
        QCOMPARE(findField<Light>("outer_angle")->allowed(), "a number from 0 to 90");
    }

    static void writesTheShortestExactNumbers()
    {
        QCOMPARE(formatNumber(0.2), "0.2");
        QCOMPARE(formatNumber(0.1 + 0.2), "0.30000000000000004");
        QCOMPARE(formatNumber(widen(0.2F)), "0.2");
    }

    static void spellsOutControlCharacters() { QCOMPARE(printable("a\x1b[2J\nb"), "a\\x1b[2J\\x0ab"); }

    static void turnsAReachIntoTermsAndBack()
    {
        const auto shareLeft = [](double reach, double distance) {
            return 1 / glm::dot(attenuationForReach(reach), glm::dvec3(1, distance, distance * distance));
        };
        QCOMPARE(shareLeft(50, 50), 0.1);
        QCOMPARE_GT(shareLeft(7, 2.7), 1.0 / 3);
        QCOMPARE(reachOf(attenuationForReach(50)).value_or(0), 50.0);
        QCOMPARE(reachOf({1, 0, 0}), std::nullopt);
    }

    static void namesAPaneThatDiffersFromItsConvention()
    {
        Pane pane = paneFor("opengl");
        QCOMPARE(paneLabel(pane), "OpenGL");
        pane.viewer = Viewer::Local;
        QCOMPARE(paneLabel(pane), "OpenGL (modified: Viewer Local)");
    }

    static void givesEachSwitchOneSentenceOfHelp()
    {
        for (const Field<Pane>& field : fieldsOf<Pane>()) {
            QVERIFY2(field.help.endsWith('.') && !field.help.contains(". "), qPrintable(field.key));
        }
    }

    static void saysWhyAFieldHasNoEffect()
    {
        const std::vector panes{paneFor("gouraud"), paneFor("phong")};
        const Field<Material>& shininess = *findField<Material>("shininess");
        QCOMPARE(shininess.rule({}, {panes}).state, FieldState::Active);
        QCOMPARE(shininess.rule({.specularEnabled = false}, {panes}).reason, "The highlight is off.");
        QCOMPARE(shininess.rule({.specular = Color(0)}, {panes}).state, FieldState::Idle);
        QCOMPARE(findField<Light>("outer_angle")->rule({.type = LightType::Point}, {}).state, FieldState::Hidden);

        Material bumpy;
        bumpy.maps[MapSlot::Normal].file = "normals.png";
        QCOMPARE(mapFieldState(bumpy, MapSlot::Normal, "file", {panes}).state, FieldState::Partly);
        QCOMPARE(mapFieldState(bumpy, MapSlot::Normal, "file", {std::span(panes).first(1)}).state, FieldState::Idle);
    }

    static void hintsAtWhatWouldSurprise()
    {
        const std::vector panes{paneFor("phong")};
        const auto noteOn = [&](const char* key, const Material& material) {
            return findField<Material>(key)->rule(material, {panes}).reason;
        };
        Material mapped{.shininess = 0};
        mapped.maps[MapSlot::Diffuse].file = "oak.png";
        VERIFY_CONTAINS(noteOn("diffuse", mapped), "tints the diffuse map");
        VERIFY_CONTAINS(noteOn("shininess", mapped), "covers all that is lit");
        QCOMPARE(noteOn("diffuse", {}) + noteOn("shininess", {}), "");
        QCOMPARE(noteOn("shininess", {.specularEnabled = false}), "The highlight is off.");
        VERIFY_CONTAINS(noteOn("shininess", {.specularEnabled = false, .shininess = 0}), "switches the highlight on");
    }

    static void framesEveryCornerOfAnyBox()
    {
        Chance chance(5);
        for (int round = 0; round < 200; ++round) {
            const Bounds box{chance.vector(-100, 0), chance.vector(0, 100)};
            const double aspect = chance.between(0.3, 3);
            const View view = resolveCamera({}, box, aspect);
            double farthestOut = 0;
            for (const glm::dvec3& corner : box.corners()) {
                const glm::dvec3 seen = view.worldToView() * glm::dvec4(corner, 1);
                farthestOut = std::max(farthestOut, std::max(std::abs(seen.x) / aspect, std::abs(seen.y)) / -seen.z /
                                                        std::tan(glm::radians(view.fov) / 2));
            }
            QVERIFY(farthestOut > 0.8 && farthestOut < 1);
        }
    }

    static void orbitsAboutTheTargetAndStopsShortOfThePole()
    {
        const View start{.position = {1, 0, 4}, .target = {1, 0, 0}, .up = {0, 1, 0}};
        COMPARE_NEAR(orbited(start, {glm::radians(90.0), 0}).position, glm::dvec3(5, 0, 0), 1e-12);
        COMPARE_NEAR(orbited(start, {0, 10}).position, glm::dvec3(1, 4, 4 * std::cos(glm::radians(89.5))), 1e-3);
    }
};

BURNISH_SUITE(ValuesTest);

} // namespace burnish::test

#include "values_test.moc"
