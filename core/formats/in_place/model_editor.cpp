#include "core/formats/in_place/model_editor.h"

#include "core/assets/files.h"
#include "core/assets/map_images.h"
#include "core/assets/own_images.h"
#include "core/formats/json/json_material.h"
#include "core/formats/remainder/remainder.h"

namespace burnish {

ModelEditor::ModelEditor(const QString& path, const EditableStage& stage, SavePlan& plan)
    : m_stage(stage), m_plan(plan), m_readBack(path)
{
    m_readBack.model.embeddedImages = stage.model->embeddedImages;
    m_readBack.images = stage.images;
}

QString ModelEditor::store(const QString& image)
{
    if (!image.isEmpty() && !m_stored.contains(image)) {
        const QString stored = placeImage(image);
        m_stored[image] = stored;
        m_readBack.images[stored] = m_stage.images.value(image);
    }
    return m_stored.value(image);
}

Material ModelEditor::withStoredNames(const Material& material) const
{
    Material named = withChecksumNames(material, *m_stage.model);
    for (const MapSlot slot : mapSlots) {
        named.maps[slot].file = m_stored.value(material.maps[slot].file, named.maps[slot].file);
    }
    return named;
}

void ModelEditor::noteLoss(const QString& material, const QString& text)
{
    m_plan.lossy.push_back({ReportLine::LeftOut, {path()}, material, text});
}

QString ModelEditor::fileBeside(const QString& image)
{
    if (!isInDataFolder(image)) {
        return unpackedBeside(m_plan.writes, path(), image, *m_stage.model);
    }
    QString copy = planImageCopy(m_plan.writes, folderOf(path()), {}, image, *m_stage.model);
    if (copy != image) {
        m_plan.copiedImages << fileNameOf(copy);
    }
    return copy;
}

QByteArray ModelEditor::uriOf(const QString& file) const
{
    return relativeTo(path())(file).toUtf8().toPercentEncoding("/");
}

} // namespace burnish
