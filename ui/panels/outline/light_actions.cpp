#include "ui/panels/outline/light_actions.h"

#include "core/base/text.h"
#include "core/base/unique_names.h"
#include "core/stage/light_placement.h"
#include "ui/common/look.h"

#include <QMenu>

namespace burnish {

LightActions::LightActions(Document& document, Selection& selection, QWidget& window)
    : QObject(&window), m_document(document), m_selection(selection),
      m_duplicate(new QAction(namedIcon("duplicate"), tr("D&uplicate Light"), this)),
      m_rename(new QAction(tr("Re&name Light"), this)),
      m_remove(new QAction(namedIcon("delete"), tr("&Delete Light"), this)),
      m_solo(new QAction(tr("&Solo Light"), this))
{
    auto* types = new QMenu(tr("&Add Light"), &window);
    types->setIcon(namedIcon("add"));
    m_add = types->menuAction();
    const FieldInfo& typeField = *findField<Light>("type");
    for (const Choice& choice : typeField.choices) {
        types->addAction(namedIcon(choice.key), choice.label, this, [this, &typeField, &choice] {
            addNew(static_cast<LightType>(typeField.choiceIndex(choice.key)), choice.label);
        });
    }

    m_duplicate->setShortcut(Qt::CTRL | Qt::Key_D);
    m_remove->setShortcut(QKeySequence::Delete);
    m_rename->setShortcut(Qt::Key_F2);
    m_solo->setCheckable(true);
    m_solo->setIconText(tr("Solo"));
    m_solo->setToolTip(tr("Show the selected light alone"));
    connect(m_duplicate, &QAction::triggered, this,
            [this] { append(tr("Duplicate Light"), m_document.scene().lights.at(m_selection.item().index)); });
    connect(m_remove, &QAction::triggered, this, &LightActions::removeSelected);
    connect(m_solo, &QAction::triggered, this,
            [this](bool on) { m_document.setSoloLight(on ? m_selection.currentLight() : std::nullopt); });
    connect(&document, &Document::changed, this, &LightActions::refresh);
    connect(&selection, &Selection::changed, this, &LightActions::refresh);
    refresh();
}

void LightActions::addNew(LightType type, const QString& name)
{
    const EditableStage& stage = m_document.stage();
    Light light = newLight(type, stage.scene.lights, stage.view(1), stage.worldBounds());
    light.name = name;
    append(tr("Add Light"), light);
}

void LightActions::append(const QString& title, Light light)
{
    Scene scene = m_document.scene();
    UniqueNames names;
    for (const Light& other : scene.lights) {
        names.claim(other.name);
    }
    light.name = light.name.isEmpty() ? light.name : names.claim(light.name);
    scene.lights.push_back(std::move(light));
    m_document.editScene(title, scene);
    m_selection.select({SelectionItem::Kind::Light, scene.lights.size() - 1});
}

void LightActions::removeSelected()
{
    Scene scene = m_document.scene();
    scene.lights.erase(scene.lights.begin() + static_cast<std::ptrdiff_t>(m_selection.item().index));
    m_document.editScene(tr("Delete Light"), scene);
}

void LightActions::refresh()
{
    const bool hasRoom = m_document.scene().lights.size() < maxLights;
    const bool selected = m_selection.light().has_value();
    const bool soloed = m_document.stage().soloLight.has_value();
    m_add->setEnabled(hasRoom);
    m_duplicate->setEnabled(selected && hasRoom);
    m_rename->setEnabled(selected);
    m_remove->setEnabled(selected);
    m_solo->setEnabled(m_selection.currentLight().has_value());
    m_solo->setChecked(soloed);
}

} // namespace burnish
