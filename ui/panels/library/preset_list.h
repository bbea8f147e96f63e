#pragma once

#include "core/library/presets.h"
#include "ui/panels/library/thumbnails.h"

#include <QAbstractListModel>

namespace burnish {

/// The presets that match a search, as rows with their thumbnails. A row can be dragged.
class PresetList : public QAbstractListModel {
    Q_OBJECT

public:
    explicit PresetList(QObject* parent);

    /// Reads the user's folder anew, and returns its complaints.
    Report reload();

    /// Every word of `search` must be in the name or the category. An empty `category` is all.
    void setFilter(const QString& search, const QString& category);

    QStringList categories() const;
    const Preset& presetAt(const QModelIndex& index) const { return *m_shown.at(index.row()); }

    QModelIndex indexOfFile(const QString& file) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QMimeData* mimeData(const QModelIndexList& indexes) const override;

private:
    void refilter();

    std::vector<Preset> m_all;
    std::vector<const Preset*> m_shown;
    QStringList m_words;
    QString m_category;
    mutable Thumbnails m_thumbnails;
};

} // namespace burnish
