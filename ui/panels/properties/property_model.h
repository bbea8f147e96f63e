#pragma once

#include "ui/panels/properties/property_rows.h"

#include <QAbstractTableModel>

namespace burnish {

/// The fields of one item, as rows of a label and a value. Edits go to the document, and its changes come back.
class PropertyModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { LabelColumn, ValueColumn };

    PropertyModel(Document& document, std::function<double()> paneAspect, QObject* parent);

    /// `companions` are the other selected materials.
    void setItem(const SelectionItem& item, const std::vector<std::size_t>& companions = {});
    const SelectionItem& item() const { return m_item; }
    const Document& document() const { return m_document; }
    const PropertyRow& rowAt(const QModelIndex& index) const { return m_rows.at(index.row()); }

    /// The distances from the item, which is a light, to the nearest and the farthest part of the model.
    Range distancesToModel() const;

    /// How large the world is, for the sliders of lengths.
    double lengthScale() const;

    /// The change shows with the next `refresh`.
    void setFolded(const QString& section, bool isFolded);
    void refresh();

    std::vector<MapSlot> emptyMapSlots() const;
    void setMap(MapSlot slot, const QString& image);

    /// The edits between these two are one undo step.
    void beginGesture() { m_gesture = m_document.beginGesture(); }
    void endGesture() { m_gesture = Document::noGesture; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

    /// The edit role holds a Value.
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& data, int role) override;

Q_SIGNALS:
    /// `key` is the field's, or empty for one of a map.
    void edited(const QString& key);

    /// The rows are up to date again, whether or not any has changed.
    void refreshed();

    /// An image was chosen that cannot be shown.
    void imageRefused(const QString& message);

private:
    enum class Rows { All, Changed };

    /// All that the rows of a light's formula and curve show.
    struct Falloff {
        Light light;
        double nearest = 0;
        double farthest = 0;
        QString text;

        bool operator==(const Falloff&) const = default;
    };

    void refreshRows(Rows which);
    void announceRows(Rows which);
    Falloff falloffOfItem() const;
    QString attenuationText() const;
    /// All that the rows for the sliders of a pane's shader are made from.
    QStringList slidersOfItem() const;

    Document& m_document;
    std::function<double()> m_paneAspect;
    SelectionItem m_item;
    std::vector<PropertyRow> m_rows;
    QStringList m_sliders;
    Falloff m_falloff;
    double m_lengthScale = 0;
    QSet<QString> m_foldedSections;
    TickedLinks m_links = std::make_shared<QSet<QString>>(QSet<QString>{"ambient_follows"});
    Document::Gesture m_gesture = Document::noGesture;
};

} // namespace burnish
