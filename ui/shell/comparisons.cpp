#include "ui/shell/comparisons.h"

#include "core/analysis/highlight_match.h"
#include "core/analysis/material_match.h"
#include "core/base/text.h"
#include "core/document/selection.h"
#include "core/edit/assigning.h"
#include "ui/viewport/viewport.h"

namespace burnish {
namespace {

/// Makes an edit of `scene`, and shows it in its layout, or side by side if that would hide all but the first pane.
void compareAs(Document& document, const QString& title, Scene scene)
{
    scene = withPanes(scene, {}, scene.layout == Layout::Single ? Layout::SideBySide : scene.layout);
    document.editScene(title, scene);
    document.setView(scene);
}

/// The pane that is set against the first: the selected one, or else the second.
std::size_t otherPane(const Selection& selection)
{
    return std::max<std::size_t>(selection.pane(), 1);
}

QString whatDiffers(const Difference& before, const Difference& after)
{
    return tr("What differs, in levels of 255: %1 (it was %2).").arg(after.toText(), before.toText());
}

/// The scene in which the first pane keeps those materials as it shows them now, and pane `other` follows the edits.
Scene withFirstPaneKeeping(const Stage& stage, std::span<const std::size_t> materials, std::size_t other)
{
    Scene scene = stage.scene;
    MaterialOverrides kept = pinnedCopies(stage.seenIn(scene.panes.front()), materials);
    QSet<QString> targets;
    for (const MaterialOverride& pin : kept) {
        targets << pin.target;
    }
    MaterialOverrides& pinned = scene.panes.front().pinned;
    std::erase_if(pinned, [&](const MaterialOverride& pin) { return targets.contains(pin.target); });
    std::ranges::move(kept, std::back_inserter(pinned));
    scene.panes.at(other).pinned.clear();
    return scene;
}

using MaterialFitter = std::function<MaterialMatch(Renderer&, const Stage&, std::size_t other, const Progress&)>;

/// Runs `fit` on `stage`, and makes one undo step of its result.
QString matchMaterials(Document& document, Viewport& viewport, Stage stage, std::span<const std::size_t> materials,
                       std::size_t other, const MaterialFitter& fit)
{
    const Scene scene = withFirstPaneKeeping(document.stage(), materials, other);
    stage.scene.panes = scene.panes;
    MaterialMatch match;
    viewport.drawModal(tr("Matching the material"), [&](Renderer& renderer, const Progress& progress) {
        match = fit(renderer, stage, other, progress);
    });
    if (match.materials.empty()) {
        return tr("No other values bring pane %1 closer to the first in this view").arg(other + 1);
    }
    document.undoStack().beginMacro(tr("Match Material"));
    document.editScene({}, scene);
    document.editMaterials({}, match.materials);
    document.undoStack().endMacro();
    const QString outcome = materials.size() == 1
                                ? tr("The material is fitted for pane %1, and the first keeps its old values. %2")
                                : tr("The materials are fitted for pane %1, and the first keeps their old values. %2");
    return outcome.arg(other + 1).arg(whatDiffers(match.before, match.after));
}

} // namespace

void showLayout(Document& document, Layout layout)
{
    // A difference whose gain has never been set picks its own.
    if (Scene view = document.scene(); layout == Layout::Difference && view.gain == 1 &&
                                       document.storedScene().layout != layout && !document.storedScene().autoGain) {
        view.autoGain = view.signedDifference = true;
        document.setView(view);
    }
    document.setLayout(layout);
}

void appendPane(Document& document)
{
    Scene scene = document.scene();
    // The other conventions are either mistakes that are there to be studied, or less often wanted.
    static const QStringList usual{"phong", "blinn-phong", "opengl", "threejs"};
    const auto unused = std::ranges::find_if(
        usual, [&](const QString& key) { return std::ranges::count(scene.panes, key, &Pane::convention) == 0; });
    scene.panes.push_back(paneFor(*unused));
    scene.layout = scene.layout == Layout::Grid ? Layout::Grid : Layout::SideBySide;
    compareAs(document, tr("Add Pane"), scene);
}

void swapPanes(Document& document, const Selection& selection)
{
    Scene scene = document.scene();
    std::swap(scene.panes.front(), scene.panes.at(otherPane(selection)));
    document.editScene(tr("Swap Panes"), scene);
}

void compareBeforeAndAfter(Document& document, const Selection& selection)
{
    Scene scene = document.scene();
    scene.panes.assign(2, Pane(scene.panes.at(selection.pane())));
    scene.panes[0].pinned = pinnedCopies(document.stage(), selection.materials());
    scene.panes[1].pinned.clear();
    compareAs(document, tr("Before and After"), scene);
}

QString matchHighlights(Document& document, const Selection& selection, Viewport& viewport)
{
    compareAs(document, tr("Add Pane"), document.scene());
    const std::size_t other = otherPane(selection);
    std::optional<HighlightMatch> match;
    const auto fit = [&, stage = viewport.stage(), size = viewport.paneSize()](Renderer& renderer,
                                                                               const Progress& progress) {
        match = matchHighlight(renderer, stage, other, size, progress);
    };
    viewport.drawModal(tr("Matching the highlight"), fit);
    if (!match) {
        return tr("The first pane shows no highlight to match");
    }
    Scene scene = document.scene();
    scene.panes[other].shininessScale = match->scale;
    document.editScene(tr("Match Highlight"), scene);
    const QString sizes = qRound(match->widthAfter) == qRound(match->wantedWidth)
                              ? tr("The main highlight was %1 pixels wide, and is now %2, as in pane 1.")
                              : tr("The main highlight was %1 pixels wide, and is now %2. That of pane 1 is %3.")
                                    .replace("%3", QString::number(qRound(match->wantedWidth)));
    return tr("Pane %1 now scales the shininess by %2. %3")
        .arg(other + 1)
        .arg(formatNumber(match->scale), sizes.arg(qRound(match->widthBefore)).arg(qRound(match->widthAfter)));
}

QString matchSelectedMaterial(Document& document, const Selection& selection, Viewport& viewport)
{
    compareAs(document, tr("Add Pane"), document.scene());
    const std::size_t material = selection.material();
    EditableStage stage = viewport.stage(); // On a shape, or isolated, but without a preset that is being tried.
    stage.materials = document.stage().materials;
    stage.model = stage.hasParts() ? document.stage().model : stage.model;
    return matchMaterials(document, viewport, stage.drawn(), {&material, 1}, otherPane(selection),
                          [material, size = viewport.paneSize()](Renderer& renderer, const Stage& shown,
                                                                 std::size_t other, const Progress& progress) {
                              return matchMaterial(renderer, shown, material, other, size, progress);
                          });
}

QString matchEveryMaterial(Document& document, const Selection& selection, Viewport& viewport)
{
    compareAs(document, tr("Add Pane"), document.scene());
    return matchMaterials(document, viewport, document.stage().drawn(), assignedMaterials(document.stage()),
                          otherPane(selection), matchAllMaterials);
}

} // namespace burnish
