#pragma once

#include "core/document/selection.h"
#include "ui/common/long_work.h"
#include "ui/viewport/viewport.h"

namespace burnish {

/// How much of the model a click or a drop takes.
enum class SelectionMode { Material, Part, Piece, Surface };

/// Turns a point of the model into the faces of the current mode. Pieces and surfaces are found when they are first
/// needed, on another thread.
class FacePicker : public QObject {
    Q_OBJECT

public:
    static constexpr int usualCreaseDegrees = 30;

    FacePicker(const Document& document, Selection& selection, Viewport& viewport);

    SelectionMode selectionMode() const { return m_selectionMode; }
    void setSelectionMode(SelectionMode mode);

    /// An edge that bends by more ends a surface.
    int creaseDegrees() const { return m_creaseDegrees; }
    void setCreaseDegrees(int degrees);

    /// Whether less than a material is picked just now. A built-in shape has no parts.
    bool picksFaces() const { return m_selectionMode != SelectionMode::Material && m_viewport.stage().hasParts(); }

    /// Empty on a built-in shape, and until `changed` says that the pieces or surfaces have been found.
    TriangleSet facesIfKnown(const Pick& pick);

    /// Waits for them, with progress on show. It is empty if the user cancels that.
    TriangleSet facesAt(const Pick& pick);

    /// Selects what is at `pick`. With `toggles`, it is added to the selection, or taken out if it is there.
    void select(const Pick& pick, bool toggles);
    bool isSelected(const Pick& pick) const;

    LongWork& search() { return m_search; }

Q_SIGNALS:
    void changed();
    void failed(const QString& message);

private:
    /// All that the regions depend on.
    struct Request {
        std::shared_ptr<const Model> model;
        SelectionMode mode = SelectionMode::Material;
        int creaseDegrees = 0;

        TriangleLabels find(const Progress& progress) const;
        QString label() const;
        bool operator==(const Request&) const = default;
    };

    bool needsSearch() const
    {
        return m_selectionMode >= SelectionMode::Piece && m_document.stage().hasParts() && m_found != request();
    }
    Request request() const;
    void startSearch();
    void forgetOtherModel();
    std::uint32_t triangleAt(const Pick& pick) const;

    const Document& m_document;
    Selection& m_selection;
    Viewport& m_viewport;
    SelectionMode m_selectionMode = SelectionMode::Material;
    int m_creaseDegrees = usualCreaseDegrees;
    Request m_sought;
    Request m_found;
    TriangleLabels m_regions; ///< What that found.
    LongWork m_search;
};

} // namespace burnish
