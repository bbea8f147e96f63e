#include "ui/panels/library/preset_list.h"

#include "core/base/text.h"
#include "ui/common/look.h"
#include "ui/panels/outline/material_actions.h"

namespace burnish {

PresetList::PresetList(QObject* parent) : QAbstractListModel(parent)
{
    connect(&m_thumbnails, &Thumbnails::arrived, this, [this] {
        if (!m_shown.empty()) {
            Q_EMIT dataChanged(index(0), index(static_cast<int>(m_shown.size()) - 1), {Qt::DecorationRole});
        }
    });
}

Report PresetList::reload()
{
    Report report;
    beginResetModel();
    m_all = inBrowsingOrder(allPresets(report));
    refilter();
    endResetModel();
    return report;
}

void PresetList::setFilter(const QString& search, const QString& category)
{
    beginResetModel();
    m_words = search.split(' ', Qt::SkipEmptyParts);
    m_category = category;
    refilter();
    endResetModel();
}

QStringList PresetList::categories() const
{
    QStringList names{categoryLabel(ownCategory)};
    std::ranges::transform(m_all, std::back_inserter(names),
                           [](const Preset& preset) { return categoryLabel(preset.category); });
    names.removeDuplicates();
    return names;
}

QModelIndex PresetList::indexOfFile(const QString& file) const
{
    return index(static_cast<int>(std::ranges::find(m_shown, file, &Preset::file) - m_shown.begin()));
}

int PresetList::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_shown.size());
}

QVariant PresetList::data(const QModelIndex& index, int role) const
{
    const Preset& preset = presetAt(index);
    if (role == Qt::DisplayRole) {
        return printable(preset.material.name);
    }
    if (role == Qt::ToolTipRole) {
        return plainTooltip(tr("%1 (%2)\nDouble-click it, or drag it onto a part.")
                                .arg(printable(preset.material.name), categoryLabel(preset.category)));
    }
    if (role == Qt::DecorationRole) {
        QPixmap picture = QPixmap::fromImage(m_thumbnails.imageOf(preset.material));
        if (picture.isNull()) {
            picture = QPixmap(Thumbnails::side, Thumbnails::side);
            picture.fill(toQColor(Scene().background));
        }
        QIcon icon(picture);
        icon.addPixmap(picture, QIcon::Selected);
        return icon;
    }
    return {};
}

Qt::ItemFlags PresetList::flags(const QModelIndex& index) const
{
    return QAbstractListModel::flags(index) | Qt::ItemIsDragEnabled;
}

QMimeData* PresetList::mimeData(const QModelIndexList& indexes) const
{
    return mimeDataOf(presetAt(indexes.front()).material);
}

void PresetList::refilter()
{
    m_shown.clear();
    for (const Preset& preset : m_all) {
        const QString text = preset.material.name + ' ' + categoryLabel(preset.category);
        if ((m_category.isEmpty() || categoryLabel(preset.category) == m_category) &&
            std::ranges::all_of(m_words,
                                [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); })) {
            m_shown.push_back(&preset);
        }
    }
}

} // namespace burnish
