#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/assets/patterns.h"
#include "core/library/light_rigs.h"
#include "core/library/presets.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace burnish::test {

class LibraryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void hasTheClassicMaterialsToTheDigit()
    {
        const QByteArrayList lines =
            readFile(sourcePath("tests/cases/classic-materials.csv"), limits::textBytes).trimmed().split('\n');
        QCOMPARE(lines.size(), 25);
        const QByteArrayList metals{"brass", "bronze", "chrome", "copper", "gold", "silver"};
        Report report;
        for (const QByteArray& line : lines.mid(1)) {
            const QByteArrayList cells = line.trimmed().split(',');
            const auto color = [&](int at) {
                return Color(cells[at].toDouble(), cells[at + 1].toDouble(), cells[at + 2].toDouble());
            };
            QCOMPARE(presetNamed(cells[0], report), (Material{.name = cells[0],
                                                              .ambient = color(1),
                                                              .diffuse = color(4),
                                                              .specular = color(7),
                                                              .shininess = cells[10].toDouble(),
                                                              .metalness = metals.contains(cells[0]) ? 1.0 : 0.0}));
        }
    }

    static void noTwoPresetsShareANameOrHaveUnknownKeys()
    {
        Report report;
        QSet<QString> names;
        const std::vector<Preset> presets = allPresets(report);
        for (const Preset& preset : presets) {
            names << preset.material.name.toLower();
            QVERIFY(preset.material.unknown.empty());
        }
        QCOMPARE(names.size(), std::ssize(presets));
        QCOMPARE_GE(allRigs(report).size(), 6U);
        QCOMPARE(warningsIn(report), "");
    }

    static void texturedPresetsNamePatternsThatRepeat()
    {
        Report report;
        int textured = 0;
        for (const Preset& preset : allPresets(report)) {
            if (const QString& file = preset.material.maps[MapSlot::Diffuse].file;
                !file.isEmpty() && preset.file.isEmpty()) {
                ++textured;
                QVERIFY(patterns().contains(QFileInfo(file).completeBaseName()));
                QCOMPARE(preset.material.maps[MapSlot::Normal].file, file.chopped(4) + "-normal.png");
            }
        }
        QCOMPARE_GE(textured, 12);
        for (const auto& [name, pattern] : patterns()) {
            for (int step = 0; step < 40; ++step) {
                const glm::dvec2 uv = glm::fract(glm::dvec2(0.3719, 0.6133) * (step + 0.77));
                for (const glm::dvec2& period : {glm::dvec2(1, 0), glm::dvec2(0, 1)}) {
                    QVERIFY2(glm::distance(pattern(uv).color, pattern(uv + period).color) < 1e-6, qPrintable(name));
                }
            }
        }
    }

    /// A tile is higher than its grout, so its normal leans toward −v at its lower edge and toward −u at its left one.
    static void aGeneratedNormalMapHasRedAlongUAndGreenAlongV()
    {
        Report report;
        const QImage normals(presetNamed("blue mosaic", report).maps[MapSlot::Normal].file);
        QCOMPARE_LT(normals.pixelColor(32, normals.height() - 5).green(), 100);
        QCOMPARE_LT(normals.pixelColor(4, 32).red(), 100);
    }

    static void anOwnPresetHasItsOwnImagesAndReplacesNoOther()
    {
        Material material{.name = "../mine"};
        QString first;
        {
            const Scratch scratch;
            material.maps[MapSlot::Diffuse].file = scratch.writeImage("a.png", stripes({Qt::red}));
            first = addPreset(material, {});
        }
        QCOMPARE(folderOf(first), absolutePath(presetFolder()));
        QVERIFY(addPreset({.name = "../mine"}, {}) != first);
        QCOMPARE(opened(first).stage.images.cbegin()->pixels().pixelColor(0, 0), Qt::red);

        writeAtomically(presetFolder() + "/bad.bmat", "{");
        Report report;
        QCOMPARE(std::ranges::count(allPresets(report), ownCategory, &Preset::category), 2);
        VERIFY_CONTAINS(warningsIn(report), "bad.bmat");
    }

    static void aRigIsScaledToAModelInItsOwnCoordinates()
    {
        const Bounds subject{{10, 0, 0}, {30, 0, 0}};
        const Scene scene{.fit = false,
                          .lights = {{.position = {20, 20, 0}, .attenuation = {1, 0.1, 0.01}, .range = 30}}};
        saveRig("large", scene, subject);
        Report report;
        const LightRig rig = allRigs(report).back();
        COMPARE_NEAR(rig.setting.lights[0].position, glm::dvec3(0, 2, 0), 1e-12);
        COMPARE_NEAR(rig.setting.lights[0].attenuation, 1, 1e-12);
        COMPARE_NEAR(withRig({.fit = false}, rig, subject).lights[0].position, scene.lights[0].position, 1e-12);
    }
};

BURNISH_SUITE(LibraryTest);

} // namespace burnish::test

#include "library_test.moc"
