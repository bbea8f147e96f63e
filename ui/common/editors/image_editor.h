#pragma once

#include "ui/common/editors/value_editor.h"

#include <QIcon>

class QMimeData;
class QToolButton;

namespace burnish {

/// The first local file among dragged ones, or an empty string.
QString draggedFile(const QMimeData& data);

/// Accepts the event as a copy if it brings such a file.
void acceptIfFile(QDropEvent& event);

/// A map's thumbnail and name. A click chooses an image, a drop gives one, and a button clears it.
class ImageEditor : public ValueEditor {
public:
    /// `folder` says where to start looking while the slot is empty.
    ImageEditor(const QString& label, std::function<QString()> folder);

    /// Null where the slot is empty or its image cannot be shown.
    void setImage(const QImage& image);

protected:
    void display(const Value& value) override;
    void resizeEvent(QResizeEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QString file() const;
    void choose();

    std::function<QString()> m_folder;
    QToolButton* m_choose;
    QToolButton* m_clear;
    QIcon m_thumbnail;
    qint64 m_imageKey = 0;
};

} // namespace burnish
