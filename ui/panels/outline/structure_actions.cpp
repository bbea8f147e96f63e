#include "ui/panels/outline/structure_actions.h"

#include "core/assets/limits.h"
#include "core/base/text.h"
#include "core/edit/assigning.h"
#include "ui/common/editors/value_box.h"
#include "ui/common/look.h"
#include "ui/panels/outline/material_actions.h"
#include "ui/panels/outline/outline_model.h"

#include <QCoreApplication>
#include <QMenu>
#include <QMimeData>

namespace burnish {
namespace {

/// An id means nothing to another process, so the type names this one.
QString ownMaterialMimeType()
{
    return QString("application/x-burnish-material-id-%1").arg(QCoreApplication::applicationPid());
}

} // namespace

QString assignToFaces(Document& document, const TriangleSet& faces, std::size_t material)
{
    EditableStage edited = document.stage();
    assignMaterial(edited, faces, material);
    const QString name = edited.materials[material].name;
    document.editStage(tr("Assign \"%1\"").arg(name), edited);
    return tr("Assigned \"%1\". Triangles: %2").arg(name, formatCount(faces.count()));
}

QMimeData* mimeDataOfOwn(const Document& document, std::size_t material)
{
    auto* data = new QMimeData;
    data->setData(ownMaterialMimeType(), QByteArray::number(qToUnderlying(document.stage().materials.idOf(material))));
    return data;
}

std::optional<std::size_t> ownMaterialIn(const QMimeData& data, const Document& document)
{
    return document.stage().materials.indexOf(MaterialId{data.data(ownMaterialMimeType()).toULongLong()});
}

StructureActions::StructureActions(Document& document, Selection& selection, Feedback& feedback, QWidget& window)
    : QObject(&window), m_document(document), m_selection(selection), m_feedback(feedback),
      m_rename(new QAction(tr("R&ename Material"), this)), m_assignMenu(new QMenu(tr("Assign &to Selection"), &window))
{
    const auto make = [this](const QString& text, const QKeySequence& keys, QString (StructureActions::*work)()) {
        auto* action = new QAction(text, this);
        action->setShortcut(keys);
        connect(action, &QAction::triggered, this, [this, work] {
            finishTyping();
            m_feedback.attempt([&] { return (this->*work)(); });
        });
        return action;
    };
    m_add = make(tr("Ne&w Material"), Qt::CTRL | Qt::SHIFT | Qt::Key_N, &StructureActions::addNew);
    m_duplicate = make(tr("Dup&licate Material"), Qt::CTRL | Qt::Key_D, &StructureActions::duplicate);
    m_remove = make(tr("Delete Material"), QKeySequence::Delete, &StructureActions::deleteSelected);
    m_removeUnused = make(tr("Remo&ve Unused"), {}, &StructureActions::removeUnused);
    m_assignSelected = make(m_assignMenu->title(), {}, &StructureActions::assignSelected);
    m_add->setIcon(namedIcon("add"));
    m_add->setToolTip(tr("Make a new material, and assign it to any selected faces"));
    m_duplicate->setIcon(namedIcon("duplicate"));
    m_remove->setIcon(namedIcon("delete"));
    m_remove->setShortcutContext(
        Qt::WidgetShortcut); // A material is nearly always selected, so a stray key must not do.
    m_rename->setShortcut(Qt::Key_F2);

    connect(m_assignMenu, &QMenu::aboutToShow, this, &StructureActions::fillAssignMenu);
    connect(&document, &Document::structureChanged, this, &StructureActions::refresh);
    connect(&document, &Document::saved, this, &StructureActions::refresh);
    connect(&selection, &Selection::changed, this, &StructureActions::refresh);
    refresh();
}

QList<QAction*> StructureActions::all() const
{
    return {m_assignMenu->menuAction(), m_add, m_duplicate, m_rename, m_remove, m_removeUnused};
}

QList<QAction*> StructureActions::forMaterialList() const
{
    return QList{m_assignSelected} + all().mid(1);
}

QString StructureActions::addNew()
{
    return addAndSelect(tr("New Material"), {.name = "material"}, {});
}

QString StructureActions::duplicate()
{
    return addAndSelect(tr("Duplicate Material"), m_document.stage().materials[m_selection.material()],
                        m_selection.material());
}

QString StructureActions::addAndSelect(const QString& title, Material values, std::optional<std::size_t> source)
{
    EditableStage edited = m_document.stage();
    values.name = freeMaterialName(edited, values.name);
    const std::size_t added = addMaterial(edited, values, source);
    const TriangleSet faces = m_selection.currentFaces();
    if (!faces.isEmpty()) {
        assignMaterial(edited, faces, added);
    }
    m_document.editStage(title, edited);
    if (!faces.isEmpty()) {
        return tr("The selected faces now have \"%1\". F2 renames it").arg(values.name);
    }
    m_selection.selectMaterials({added});
    return (edited.hasParts() ? tr("Made \"%1\". Drag it onto the model to assign it. F2 renames it")
                              : tr("Made \"%1\". F2 renames it"))
        .arg(values.name);
}

QString StructureActions::deleteSelected()
{
    const QString names = namesOf(m_document, m_selection.materials());
    EditableStage edited = m_document.stage();
    const TriangleSet faces = trianglesWith(edited, m_selection.materials());
    deleteMaterials(edited, m_selection.materials());
    m_document.editStage(tr("Delete Material"), edited);
    return faces.isEmpty() ? tr("Deleted %1").arg(names)
                           : tr("Deleted %1. Those faces now have %2")
                                 .arg(names, namesOf(m_document, materialsOn(m_document.stage(), faces)));
}

QString StructureActions::removeUnused()
{
    EditableStage edited = m_document.stage();
    const std::vector<std::size_t> unused = unusedMaterials(edited);
    const QString names = namesOf(m_document, unused);
    edited.remove(unused);
    m_document.editStage(tr("Remove Unused Materials"), edited);
    return tr("Removed %1").arg(names);
}

QString StructureActions::assignSelected()
{
    return assignToFaces(m_document, m_selection.faces(), m_selection.material());
}

TriangleSet StructureActions::targetFaces() const
{
    return m_selection.faces().isEmpty() ? trianglesWith(m_document.stage(), m_selection.materials())
                                         : m_selection.faces();
}

void StructureActions::fillAssignMenu()
{
    constexpr std::size_t mostListed = 30;
    const EditableStage& stage = m_document.stage();
    m_assignMenu->clear();
    for (std::size_t index = 0; index < std::min(stage.materials.size(), mostListed); ++index) {
        const auto assign = [this, id = stage.materials.idOf(index)] {
            const std::optional<std::size_t> material = m_document.stage().materials.indexOf(id);
            if (const TriangleSet faces = targetFaces(); material && !faces.isEmpty()) {
                m_feedback.attempt([&] { return assignToFaces(m_document, faces, *material); });
                if (m_selection.faces().isEmpty()) {
                    m_selection.selectMaterials({*material});
                }
            }
        };
        m_assignMenu->addAction(materialIcon(stage, index), printable(stage.materials[index].name).replace("&", "&&"),
                                this, assign);
    }
    if (stage.materials.size() > mostListed) {
        m_assignMenu->addAction(tr("The outline has the others"))->setEnabled(false);
    }
}

void StructureActions::refresh()
{
    const EditableStage& stage = m_document.stage();
    const bool isMaterial = m_selection.item().kind == SelectionItem::Kind::Material;
    const bool hasRoom = m_document.canAddMaterials() && stage.materials.size() < limits::materials;
    m_add->setEnabled(hasRoom);
    m_duplicate->setEnabled(hasRoom && isMaterial);
    m_rename->setEnabled(isMaterial);
    m_remove->setEnabled(m_document.canAddMaterials() && isMaterial &&
                         m_selection.materials().size() + fewestMaterials(stage) <= stage.materials.size());
    m_removeUnused->setEnabled(!unusedMaterials(stage).empty());
    m_assignSelected->setEnabled(isMaterial && !m_selection.faces().isEmpty());
    m_assignMenu->menuAction()->setEnabled(!targetFaces().isEmpty());
}

} // namespace burnish
