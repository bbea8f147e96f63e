#pragma once

#include "core/document/selection_item.h"

namespace burnish {

/// The item that is selected, which always exists. A material may have others with it.
class Selection : public QObject {
    Q_OBJECT

public:
    explicit Selection(Document& document);

    const SelectionItem& item() const { return m_item; }
    void select(const SelectionItem& item);

    /// The first becomes the item. An empty list changes nothing.
    void selectMaterials(std::vector<std::size_t> materials);

    /// The materials that were selected last, which presets are applied to. The first is the one that is saved and
    /// copied.
    const std::vector<std::size_t>& materials() const { return m_materials; }
    std::size_t material() const { return m_materials.front(); }

    /// Also selects the faces' materials. With none, no face is selected, and the rest stays.
    void selectFaces(const TriangleSet& faces);

    /// The parts, pieces or surfaces that were picked. They stay while a material is chosen for them.
    const TriangleSet& faces() const { return m_faces; }

    /// The faces, unless materials have been selected since. A preset then goes to these alone.
    TriangleSet currentFaces() const { return m_followsFaces ? m_faces : TriangleSet(); }

    /// The light that was selected last, or else the first that was on when the file was opened.
    std::optional<std::size_t> currentLight() const;

    /// The pane that was selected last, if it is on show, and else the first.
    std::size_t pane() const { return m_pane < m_document.scene().shownPanes().size() ? m_pane : 0; }

    /// The selected light, if it is one.
    std::optional<std::size_t> light() const;

Q_SIGNALS:
    void changed();

private:
    void keepValid();
    void followMaterials();
    void setMaterials(std::vector<std::size_t> materials);

    Document& m_document;
    SelectionItem m_item{SelectionItem::Kind::Material};
    std::size_t m_pane = 0;
    std::size_t m_light = 0;
    std::vector<std::size_t> m_materials{0};
    std::vector<MaterialId> m_materialIds; ///< Of the same. After a reload, their indices are found from these.
    TriangleSet m_faces;
    TriangleLabels m_partsOfFaces; ///< The model's when the faces were picked. With others, their numbers mean nothing.
    bool m_followsFaces = false;
};

} // namespace burnish
