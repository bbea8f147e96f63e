#pragma once

#include "ui/panels/library/preset_list.h"
#include "ui/panels/outline/material_actions.h"

#include <QTimer>
#include <QWidget>

class QBoxLayout;
class QComboBox;
class QLineEdit;
class QListView;
class QMenu;

namespace burnish {

/// The presets as thumbnails. The one under the mouse, or under the keyboard, is tried on the selected materials.
class LibraryPanel : public QWidget {
    Q_OBJECT

public:
    LibraryPanel(Document& document, Preview& preview, const Selection& selection, Feedback& feedback);

    /// Reads the library anew.
    void reload();
    /// The same, and shows the user's preset in `file`.
    void reloadAt(const QString& file);

    /// Applies the preset that has the keyboard.
    void applyCurrent();
    void focusFirstPreset();

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void savePresetWanted();
    void browsingWanted();
    void applied();

protected:
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void setUpView();
    void setUpCategories();
    QMenu* makeMenu();
    void refilter();
    void tryOn(const QModelIndex& index);
    void apply(const QModelIndex& index);

    // Each of these returns what to tell the user.

    QString importFiles();
    QString renameCurrent();
    QString deleteCurrent();

    Document& m_document;
    Preview& m_preview;
    const Selection& m_selection;
    Feedback& m_feedback;
    PresetList* m_list;
    QListView* m_view;
    QLineEdit* m_search;
    QComboBox* m_categories;
    QListView* m_categoryList; ///< Takes the place of the combo box where there is room.
    QBoxLayout* m_layout;
    QBoxLayout* m_controls;
    QTimer m_tryDelay;
    QPersistentModelIndex m_tried;
    ImageSet m_triedImages;
};

} // namespace burnish
