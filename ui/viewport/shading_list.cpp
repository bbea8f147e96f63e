#include "ui/viewport/shading_list.h"

#include "core/base/text.h"
#include "core/scene/user_shader.h"
#include "ui/common/look.h"

#include <QStandardItemModel>

namespace burnish {

ShadingList::ShadingList()
{
    setMinimumWidth(60);
    std::optional<bool> lastIsRenderer;
    for (const Convention& convention : conventions()) {
        if (std::exchange(lastIsRenderer, convention.isRenderer) != convention.isRenderer) {
            addHeading(convention.isRenderer ? tr("Renderers") : tr("Models"));
        }
        addItem(convention.label, convention.key);
        setItemData(count() - 1, convention.help, Qt::ToolTipRole);
    }
    addHeading(tr("Shaders"));
    m_firstShader = count();
    for (const ExampleShader& example : exampleShaders()) {
        addItem(example.label, example.file);
    }
    m_firstCommand = count();
    addItems({tr("New Shader…"), tr("Open Shader…")});
    setMaxVisibleItems(count() + 1);
    connect(this, &QComboBox::activated, this, &ShadingList::take);
}

void ShadingList::display(const Pane& pane)
{
    const QString key = pane.shader.isSet() ? pane.shader.file : pane.convention;
    if (const int ownRow = m_firstCommand + 2; itemData(ownRow) != key) {
        removeItem(ownRow);
    }
    if (findData(key) < 0) {
        addItem(paneName(pane), key);
    }
    setCurrentIndex(m_shownRow = findData(key));
    setToolTip(plainTooltip(pane.shader.isSet() ? pane.shader.file : conventionOf(pane).help));
}

void ShadingList::addHeading(const QString& text)
{
    auto* heading = new QStandardItem(text);
    heading->setFont(boldFont(font()));
    heading->setFlags(Qt::NoItemFlags);
    qobject_cast<QStandardItemModel*>(model())->appendRow(heading);
}

void ShadingList::take(int row)
{
    const QString key = itemData(row).toString();
    setCurrentIndex(m_shownRow); // The list follows the document, which a cancelled dialog leaves as it is.
    if (row < m_firstShader) {
        Q_EMIT conventionChosen(key);
    } else if (row == m_firstCommand) {
        Q_EMIT newShaderWanted();
    } else {
        Q_EMIT shaderChosen(key);
    }
}

} // namespace burnish
