#include "ui/panels/outline/material_actions.h"

#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/assets/recolor.h"
#include "core/base/error.h"
#include "core/edit/assigning.h"
#include "core/edit/color_rules.h"
#include "core/edit/presets_on_stage.h"
#include "core/formats/native/preset_file.h"
#include "core/scene/value_text.h"
#include "ui/common/editors/value_box.h"
#include "ui/common/long_work.h"
#include "ui/common/look.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QColorDialog>
#include <QDir>
#include <QMimeData>

namespace burnish {
namespace {

/// Where embedded images are put, so that another window can paste them.
QString copiedImageFolder()
{
    return dataFolder("copied-images");
}

/// The model's own name for a copied image, if it has that image.
QString embeddedAgain(const QString& file, const Model& model)
{
    return !file.isEmpty() && folderOf(file) == absolutePath(copiedImageFolder())
               ? model.embeddedImages.key(readFile(file, limits::imageBytes), file)
               : file;
}

void offerToRemoveMaps(Document& document, const Material& preset, std::span<const std::size_t> materials,
                       Feedback& feedback)
{
    Document::MaterialChanges plain;
    for (const std::size_t index : materials) {
        Material material = document.stage().materials[index];
        for (const MapSlot slot : mapSlots) {
            material.maps[slot] = preset.maps[slot].isSet() ? material.maps[slot] : TextureMap();
        }
        if (material != document.stage().materials[index]) {
            plain[index] = material;
        }
    }
    if (!plain.empty()) {
        Q_EMIT feedback.offered({tr("\"%1\" is mixed with the maps that were there before.").arg(preset.name),
                                 tr("Remove Those Maps"),
                                 [&document, plain] { document.editMaterials(tr("Remove Maps"), plain); }});
    }
}

} // namespace

QString namesOf(const Document& document, std::span<const std::size_t> materials)
{
    return materials.size() == 1 ? '"' + document.stage().materials[materials.front()].name + '"'
                                 : tr("%1 materials").arg(materials.size());
}

QString recolorMaterials(Document& document, std::span<const std::size_t> materials, const Color& color,
                         QWidget* window)
{
    Document::MaterialChanges changes;
    LongWork::runModal(window, tr("Recolouring"), [&, stage = document.stage().drawn()](const Progress& progress) {
        for (const std::size_t index : materials) {
            progress.advance(static_cast<double>(changes.size()) / static_cast<double>(materials.size()));
            changes[index] = recolored(stage, index, color);
        }
    });
    document.editMaterials(tr("Recolour"), std::move(changes));
    return tr("Recoloured %1. Saving writes any new image beside the model, and leaves the old one")
        .arg(namesOf(document, materials));
}

QString applyPreset(Document& document, const Material& preset, const Selection& selection, Feedback& feedback)
{
    document.loadImagesOfPreset(preset);
    document.addToReport(reportMissingImages(document.stage(), selection.materials(), preset));
    const QString title = tr("Apply \"%1\"").arg(preset.name);
    if (const TriangleSet faces = selection.currentFaces(); !faces.isEmpty()) {
        EditableStage edited = document.stage();
        const std::size_t material = applyPresetTo(edited, faces, preset);
        const bool isNew = material >= document.stage().materials.size();
        document.editStage(title, edited);
        offerToRemoveMaps(document, preset, {&material, 1}, feedback);
        return (isNew ? tr(R"(Applied "%1" to the selected faces, as the new material "%2")")
                      : tr(R"(Applied "%1" to "%2")"))
            .arg(preset.name, edited.materials[material].name);
    }
    Document::MaterialChanges changes;
    for (const std::size_t index : selection.materials()) {
        changes[index] = withPresetOn(document.stage(), index, preset);
    }
    document.editMaterials(title, std::move(changes));
    offerToRemoveMaps(document, preset, selection.materials(), feedback);
    return tr("Applied \"%1\" to %2").arg(preset.name, namesOf(document, selection.materials()));
}

QMimeData* mimeDataOf(const Material& material)
{
    auto* data = new QMimeData;
    data->setText(QString::fromUtf8(formatPreset(material)));
    return data;
}

bool holdsMaterial(const QMimeData& data)
{
    return !data.hasUrls() && data.text().contains("\"burnish-material\"");
}

Material materialOfText(const QString& text)
{
    Report unwanted;
    return parsePreset(text.toUtf8(), tr("The copied text"), unwanted);
}

MaterialActions::MaterialActions(Document& document, Preview& preview, Selection& selection, Feedback& feedback,
                                 QWidget& window)
    : QObject(&window), m_document(document), m_selection(selection),
      m_group(new QAction(tr("Group by Co&lour"), this)), m_isolate(new QAction(tr("&Isolate Material"), this))
{
    const auto add = [&](const QString& text, const QKeySequence& keys, QString (MaterialActions::*work)()) {
        QAction* action = m_all.emplace_back(new QAction(text, this));
        action->setShortcut(keys);
        connect(action, &QAction::triggered, this, [this, &feedback, work] {
            finishTyping();
            feedback.attempt([&] { return (this->*work)(); });
        });
    };
    add(tr("Select S&imilar"), Qt::SHIFT | Qt::Key_S, &MaterialActions::selectSimilar);
    m_group->setCheckable(true);
    m_all << m_group;
    add(tr("Recolo&ur…"), Qt::CTRL | Qt::Key_U, &MaterialActions::askAndRecolor);
    add(tr("&Copy Material"), QKeySequence::Copy, &MaterialActions::copy);
    add(tr("&Paste Material"), QKeySequence::Paste, &MaterialActions::paste);
    add(tr("Reset &Material"), Qt::CTRL | Qt::SHIFT | Qt::Key_R, &MaterialActions::reset);

    m_all << m_isolate;
    m_isolate->setCheckable(true);
    m_isolate->setShortcut(Qt::Key_I);
    m_isolate->setIconText(tr("Isolate"));
    m_isolate->setToolTip(tr("Show the selected materials alone (I)"));
    connect(m_isolate, &QAction::triggered, &preview, &Preview::setIsolating);
    connect(&preview, &Preview::changed, this, [this, &preview] { m_isolate->setChecked(preview.isIsolating()); });
}

QString MaterialActions::selectSimilar()
{
    const EditableStage& stage = m_document.stage();
    std::vector<std::size_t> similar{m_selection.material()};
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        // An unused material of a shared MTL belongs to other models.
        const bool isOfThisModel =
            stage.stateOf(index).origin.isUsed || !stage.stateOf(index).isInModel || isWornByVisual(stage, index);
        if (index != similar.front() && isOfThisModel &&
            hasSameColor(stage.materials[index], stage.materials[similar.front()])) {
            similar.push_back(index);
        }
    }
    m_selection.selectMaterials(similar);
    return similar.size() > 1 ? tr("Selected %1 materials of this colour").arg(similar.size())
                              : tr("No other material has this colour");
}

QString MaterialActions::copy()
{
    const EditableStage& stage = m_document.stage();
    const Material& material = stage.materials[m_selection.material()];
    if (!stage.model->embeddedImages.isEmpty()) {
        QDir().mkpath(copiedImageFolder());
    }
    WritePlan plan;
    const Material portable = withImagesUnpacked(plan, material, copiedImageFolder() + "/copy", *stage.model);
    commit(plan);
    QApplication::clipboard()->setMimeData(mimeDataOf(portable));
    return tr("Copied \"%1\"").arg(material.name);
}

/// Unlike a preset, a pasted material also brings its lack of maps.
QString MaterialActions::paste()
{
    const QMimeData* data = QApplication::clipboard()->mimeData();
    if (data == nullptr || !holdsMaterial(*data)) {
        return tr("The clipboard holds no material");
    }
    Material copied = materialOfText(data->text());
    for (TextureMap& map : copied.maps.items) {
        map.file = embeddedAgain(map.file, *m_document.stage().model);
    }
    Document::MaterialChanges changes;
    for (const std::size_t index : m_selection.materials()) {
        (changes[index] = copied).name = m_document.stage().materials[index].name;
    }
    m_document.editMaterials(tr("Paste Material"), std::move(changes));
    return tr("Pasted \"%1\" over %2").arg(copied.name, namesOf(m_document, m_selection.materials()));
}

QString MaterialActions::askAndRecolor()
{
    auto* window = qobject_cast<QWidget*>(parent());
    const QColor chosen = QColorDialog::getColor(toQColor(m_document.stage().materials[m_selection.material()].diffuse),
                                                 window, tr("Recolour"));
    if (!chosen.isValid()) {
        throw Cancelled();
    }
    return recolorMaterials(m_document, m_selection.materials(), parseHexColor(chosen.name()).value(), window);
}

QString MaterialActions::reset()
{
    Document::MaterialChanges changes;
    for (const std::size_t index : m_selection.materials()) {
        const MaterialRecord record = m_document.stage().record(index);
        (changes[index] = record.saved).name = record.values.name; // Another may have its old name by now.
    }
    m_document.editMaterials(tr("Reset Material"), std::move(changes));
    return tr("Reset %1 to the file's values").arg(namesOf(m_document, m_selection.materials()));
}

} // namespace burnish
