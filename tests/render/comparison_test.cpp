#include "core/analysis/highlight_match.h"
#include "core/analysis/lobe.h"
#include "core/analysis/material_match.h"
#include "core/base/progress.h"
#include "core/formats/native/examples.h"
#include "tests/render/studio.h"
#include "tests/support/ray_caster.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <glm/trigonometric.hpp>

namespace burnish::test {

class ComparisonTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void equalPanesDoNotDifferAtAll()
    {
        Chance chance(4);
        for (int round = 0; round < 8; ++round) {
            Stage stage = randomStage(chance, round);
            stage.scene.panes.assign(2, paneFor(conventions().at(round).key));
            stage.scene.layout = Layout::Difference;
            stage.scene.gain = 255;
            const QImage between =
                m_studio.draw(stage, {200, 200}, 4).copy(0, 30, 200, 110); // The label and the legend.
            QImage black = between;
            black.fill(Qt::black);
            QCOMPARE(between, black);
        }
    }

    void aDifferenceIsMeasuredOverTheModel()
    {
        Stage stage = squareStage();
        stage.materials.edit(0).diffuse = Color(0.4);
        stage.scene.camera.height = 2;
        stage.scene.layout = Layout::Difference;
        stage.scene.panes = {paneFor("phong"), paneFor("phong")};
        stage.scene.panes[0].pinned = {
            wholeOverride("default", {.ambient = Color(0), .diffuse = {0.4, 0.6, 0.4}, .specular = Color(0)})};
        m_studio.renderer().drawSample(stage, {{64, 64}});
        const auto read = [&](std::size_t pane) {
            return m_studio.renderer().read(pane, Color(0), Renderer::Alpha::Coverage);
        };
        QCOMPARE(heatMapOf(read(0), read(1)).difference, (Difference{51, 51}));
    }

    void aSignedDifferenceTellsWhichIsBrighterOverASilhouette()
    {
        Stage stage = squareStage();
        stage.scene.camera.height = 2;
        stage.scene.layout = Layout::Difference;
        stage.scene.autoGain = stage.scene.signedDifference = true;
        stage.scene.panes = {paneFor("phong"), paneFor("phong")};
        const auto shownWithFirstAt = [&](double grey) {
            stage.materials.edit(0).diffuse = Color(0.4);
            stage.scene.panes[0].pinned = {
                wholeOverride("default", {.ambient = Color(0), .diffuse = Color(grey), .specular = Color(0)})};
            return m_studio.draw(stage, {300, 300});
        };
        const Color brighter = colorAt(shownWithFirstAt(0.42), 150, 150);
        const Color darker = colorAt(shownWithFirstAt(0.38), 150, 150);
        QVERIFY(brighter.r > 0.8 && brighter.r > brighter.b && darker.b > 0.8 && darker.b > darker.r); // Of 5 levels.
        const QImage equal = shownWithFirstAt(0.4);
        QVERIFY(colorAt(equal, 150, 150).g > 0.1 && colorAt(equal, 150, 150).g < 0.2 &&
                colorAt(equal, 20, 150) == Color(0));
    }

    void eachCellOfAGridIsThatPaneAlone()
    {
        Chance chance(6);
        Stage stage = randomStage(chance, 1);
        stage.scene.panes = {paneFor("opengl"), paneFor("threejs"), paneFor("phong")};
        stage.scene.layout = Layout::Grid;
        const QImage grid = m_studio.draw(stage, {200, 160});
        const QRect belowLabel(0, 30, 100, 50);
        for (int pane = 0; pane < 3; ++pane) {
            QCOMPARE(grid.copy(belowLabel.translated(pane % 2 * 100, pane / 2 * 80)),
                     m_studio.draw(stage.seenIn(stage.scene.panes[pane]), {100, 80}).copy(belowLabel));
        }
    }

    void aWireframeShowsTheEdgesThatAreNotHidden()
    {
        for (const char* convention : {"phong", "gouraud"}) {
            // The square's diagonal runs through the middle. A triangle behind it has an edge at x = 0.25.
            Stage stage =
                stageOfObj(squareVertices + "v 0.25 0 -1\nv 0.25 1 -1\nv 0 1 -1\nf 1 2 3\nf 1 3 4\nf 5 6 7\n");
            stage.scene.panes = {paneFor(convention)};
            stage.scene.lights.clear();
            stage.scene.wireframe = true;
            const QImage picture = m_studio.draw(stage, {64, 64}, 4);
            QVERIFY(colorAt(picture, 32, 31).g > 0.1);
            QCOMPARE(colorAt(picture, 15, 20) + colorAt(picture, 16, 20) + colorAt(picture, 50, 50), Color(0));
        }
    }

    static void aSweepLabelsAPinnedPaneWithItsOwnValue()
    {
        Stage stage = squareStage();
        Pane pinned = paneFor("phong");
        pinned.pinned = {wholeOverride("default", {.shininess = 7})};
        stage.materials.edit(0).shininess = 128;
        const Sweep sweep = Sweep::parse("shininess", "2,128");
        QCOMPARE(sweep.labelIn(stage, paneFor("phong"), 1) + ", " + sweep.labelIn(stage, pinned, 1),
                 "shininess 128, shininess 7");
    }

    /// Across the plane, N·H falls to h about where tan(v/2) = tan(acos h) × cos of the light's angle.
    static void underALowLightBlinnPhongIsNarrowerAcrossThePlane()
    {
        const double half = std::acos(std::pow(0.5, 1.0 / 120));
        const Lobe phong{{}, 120, 80};
        const Lobe blinn{{.model = SpecularModel::BlinnPhong}, 120, 80};
        COMPARE_NEAR(phong.halfWidth(90).value_or(0), glm::degrees(half), 0.01);
        COMPARE_NEAR(blinn.halfWidth(90).value_or(0),
                     glm::degrees(2 * std::atan(std::tan(half) * std::cos(glm::radians(80.0)))), 0.02);
    }

    void eachHalfOfAWipeIsThatPaneAlone()
    {
        Chance chance(6);
        Stage stage = randomStage(chance, 1);
        stage.scene.panes = {paneFor("opengl"), paneFor("threejs")};
        stage.scene.panes[1].pinned = {wholeOverride("*", chance.material())};
        stage.scene.layout = Layout::Wipe;
        stage.scene.wipe = 0.4;
        const QImage wipe = m_studio.draw(stage, {200, 150}, 4);
        for (const auto& [pane, part] : {std::pair(0, QRect(0, 30, 80, 120)), std::pair(1, QRect(80, 30, 120, 120))}) {
            QCOMPARE(wipe.copy(part), m_studio.draw(stage.seenIn(stage.scene.panes[pane]), {200, 150}, 4).copy(part));
        }
    }

    void eachTermShowsAlone()
    {
        Stage stage = squareStage();
        stage.scene.ambient = Color(1);
        stage.materials.edit(0) = {.ambient = Color(0.1),
                                   .diffuse = Color(0.2),
                                   .specular = Color(0.3),
                                   .emissive = Color(0.15),
                                   .shininess = 1};
        for (const char* convention : {"phong", "opengl"}) {
            stage.scene.panes = {paneFor(convention)};
            for (const auto& [term, color] :
                 {std::pair(Term::Ambient, Color(0.1)), std::pair(Term::Diffuse, Color(0.2)),
                  std::pair(Term::Specular, Color(0.3)), std::pair(Term::Emissive, Color(0.15)),
                  std::pair(Term::Normals, Color(0.5, 0.5, 1))}) {
                stage.scene.term = term;
                COMPARE_NEAR(m_studio.centreOf(stage), color, 1.0 / 255);
            }
        }
    }

    void aSweepHasARowForEachPaneAndAColumnForEachValue()
    {
        Stage stage = squareStage();
        stage.scene.panes = {paneFor("phong"), paneFor("phong")};
        stage.scene.panes[1].linear = true;
        stage.scene.layout = Layout::Wipe;
        stage.scene.lights[0].intensity = 0.5;
        const QImage sheet =
            renderPicture(m_studio.renderer(), stage, {{299, 200}, 1, false, Sweep::parse("diffuse", "0,0.4,#ff0000")});
        QCOMPARE(colorAt(sheet, 50, 50), Color(0));
        QCOMPARE(colorAt(sheet, 150, 50), Color(0.2));
        COMPARE_NEAR(colorAt(sheet, 250, 150), Color(0.7354, 0, 0), 1.0 / 255);
    }

    void aSharpHighlightSeenHeadOnMatchesAtFour()
    {
        Stage stage = opened("builtin:sphere").stage.drawn();
        stage.materials.edit(0) = {.diffuse = Color(0), .shininess = 150};
        stage.scene.lights = {{.space = LightSpace::Camera}};
        stage.scene.panes = {paneFor("phong"), paneFor("blinn-phong")};
        const HighlightMatch match = matchHighlight(m_studio.renderer(), stage, 1, {300, 300}, m_progress).value();
        COMPARE_NEAR(match.scale, 4, 0.06);
        COMPARE_NEAR(match.widthBefore / match.wantedWidth, 2, 0.03);
        COMPARE_NEAR(match.widthAfter, match.wantedWidth, 0.1);

        std::swap(stage.scene.panes[0], stage.scene.panes[1]);
        COMPARE_NEAR(matchHighlight(m_studio.renderer(), stage, 1, {300, 300}, m_progress).value().scale, 0.25, 0.005);
        stage.materials.edit(0).specularEnabled = false;
        QVERIFY(!matchHighlight(m_studio.renderer(), stage, 1, {300, 300}, m_progress));
    }

    void aMatchFindsTheValuesThatTheFirstPaneKeeps()
    {
        const Material kept{.diffuse = {0.2, 0.45, 0.3}, .specular = {0.35, 0.3, 0.1}, .shininess = 12};
        Stage stage = opened("builtin:sphere").stage.drawn();
        stage.scene.panes = {paneFor("blinn-phong"), paneFor("blinn-phong")};
        stage.scene.panes[0].pinned = {wholeOverride("*", kept)};
        ProgressMonitor monitor;
        const Progress progress = monitor.progress();
        const MaterialMatch match = matchMaterial(m_studio.renderer(), stage, 0, 1, {200, 200}, progress);
        COMPARE_NEAR(match.materials.at(0).diffuse, kept.diffuse, 0.01);
        COMPARE_NEAR(match.materials.at(0).specular, kept.specular, 0.01);
        COMPARE_NEAR(match.materials.at(0).shininess, kept.shininess, 0.5);
        QVERIFY(match.after.largest <= 2 && match.before.largest > 50);

        monitor.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, matchMaterial(m_studio.renderer(), stage, 0, 1, {200, 200}, progress));
    }

    /// Half the light on a grey of 0.4 shows 0.2. In linear light that takes 2 × 0.0331, which is 0.2853 in sRGB.
    void aMatchMakesUpForLinearLightAndLeavesIdleValuesAlone()
    {
        Stage stage = squareStage();
        stage.scene.lights[0].intensity = 0.5;
        stage.materials.edit(0).diffuse = Color(0.4);
        stage.materials.edit(0).specularEnabled = false;
        stage.scene.panes = {paneFor("phong"), paneFor("phong")};
        stage.scene.panes[1].linear = true;
        const Progress progress;
        Material matched = matchMaterial(m_studio.renderer(), stage, 0, 1, {64, 64}, progress).materials.at(0);
        COMPARE_NEAR(matched.diffuse, Color(0.2853), 0.004);
        matched.diffuse = Color(0.4);
        QCOMPARE(matched, stage.materials[0]);
    }

    /// VTK adds the ambient colour whole, so it takes that times the scene's ambient light of 0.15.
    void aMatchOfAllMaterialsFitsEachByItsOwnPixels()
    {
        const Scratch scratch;
        scratch.write("a.mtl", "newmtl a\nKa 1 1 1\nKd 0.7 0.2 0.1\nnewmtl b\nKa 0.2 0.4 0.6\nKd 0.1 0.3 0.5\n");
        Stage stage =
            opened(scratch.write("a.obj", "mtllib a.mtl\n" + squareVertices + "usemtl a\nf 1 2 3\nusemtl b\nf 1 3 4\n"))
                .stage.drawn();
        stage.scene.panes = {paneFor("phong"), paneFor("vtk")};
        const MaterialMatch match = matchAllMaterials(m_studio.renderer(), stage, 1, m_progress);
        for (const std::size_t index : {0, 1}) {
            COMPARE_NEAR(match.materials.at(index).ambient, 0.15 * stage.materials[index].ambient, 0.01);
            COMPARE_NEAR(match.materials.at(index).diffuse, stage.materials[index].diffuse, 0.02);
        }
        QVERIFY(match.after.largest <= 3 && match.before.mean > 100);
    }

    void everyExampleOpensCleanlyWithTwoSentences()
    {
        for (const Example& example : examples()) {
            Report report;
            readScene(sourcePath("resources/examples/" + example.name + ".bscene"), report);
            const OpenedFile file = opened(examplePrefix + example.name);
            QCOMPARE(warningsIn(report) + warningsIn(file.report), "");
            QCOMPARE((file.stage.scene.caption + ' ').count(". "), 2);
        }
        const Stage matched = opened(examplePrefix + QString("matched")).stage.drawn();
        COMPARE_NEAR(matchHighlight(m_studio.renderer(), matched, 1, {400, 400}, m_progress).value().scale,
                     matched.scene.panes[1].shininessScale, 0.05);
    }

    static void lobesFollowTheirClosedForms()
    {
        for (const double n : {1.0, 8.0, 128.0, 5000.0}) {
            const double half = glm::degrees(std::acos(std::pow(0.5, 1 / n)));
            COMPARE_NEAR((Lobe{{}, n, 40}.halfWidth().value()), half, 1e-3);
            COMPARE_NEAR((Lobe{{.model = SpecularModel::BlinnPhong}, n, 40}.halfWidth().value()), 2 * half, 1e-3);
            COMPARE_NEAR((Lobe{{.shininessScale = 2}, n / 2, 40}.toward(30)), std::pow(std::cos(glm::radians(10.0)), n),
                         1e-5);
            COMPARE_NEAR((Lobe{{.normalized = true}, n, 60}.offMirror(0) / (n + 2)), 0.25, 1e-5);
        }
        QCOMPARE((Lobe{{}, 1, 40}.toward(-51)), 0);
        QVERIFY(!(Lobe{{}, -2, 40}.halfWidth()));
    }

private:
    Studio m_studio;
    Progress m_progress;
};

BURNISH_SUITE(ComparisonTest);

} // namespace burnish::test

#include "comparison_test.moc"
