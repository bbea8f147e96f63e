#pragma once

#include "core/document/selection_item.h"

#include <QAbstractListModel>
#include <QIcon>

namespace burnish {

/// The height of a row in the outline's lists.
int outlineRowHeight();

/// A swatch of the material's colour at a glance.
QIcon materialIcon(const EditableStage& stage, std::size_t material);

/// All of a document's items of some kinds. Lights can be switched, materials dragged, and both renamed.
class OutlineModel : public QAbstractListModel {
    Q_OBJECT

public:
    OutlineModel(Document& document, std::vector<SelectionItem::Kind> kinds, QObject* parent);

    const std::vector<SelectionItem>& items() const { return m_items; }
    const std::vector<SelectionItem::Kind>& kinds() const { return m_kinds; }
    void setFilter(const QString& text);

    /// Whether the materials of one colour share a row, whose item is the first of them.
    void setGrouping(bool groups);

    /// The materials that the row of a material stands for.
    std::vector<std::size_t> materialsOf(const SelectionItem& item) const
    {
        return m_groups.value(item.index, {item.index});
    }

    int rowCount(const QModelIndex& parent = {}) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    QMimeData* mimeData(const QModelIndexList& indexes) const override;

Q_SIGNALS:
    /// A name that was typed has not been taken.
    void refused(const QString& message);

private:
    QString labelOf(const SelectionItem& item) const;
    bool isUnused(const SelectionItem& item) const;
    bool renameMaterial(std::size_t material, const QString& name);
    void refreshMaterials(std::size_t first, std::size_t last);
    void repaintRows(std::size_t first, std::size_t last);
    void refresh();

    Document& m_document;
    std::vector<SelectionItem::Kind> m_kinds;
    std::vector<SelectionItem> m_items;
    std::vector<bool> m_isAssigned;          ///< Of each material, if those are listed.
    ColorRule m_colorRule = ColorRule::Rviz; ///< Under which that holds.
    QString m_filter;
    bool m_isGrouping = false;
    QHash<std::size_t, std::vector<std::size_t>> m_groups; ///< By their first material.
};

} // namespace burnish
