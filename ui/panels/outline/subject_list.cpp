#include "ui/panels/outline/subject_list.h"

#include "core/base/text.h"
#include "ui/common/look.h"

#include <QApplication>
#include <QScopedValueRollback>

namespace burnish {
namespace {

int listRowHeight()
{
    return QFontMetrics(QApplication::font()).height() + 8;
}

/// A material's colour at a glance: its own, times the rough mean of its diffuse map.
Color typicalColor(const Material& material, const ImageSet& images)
{
    const QImage image = images.value(material.maps[MapSlot::Diffuse].file);
    const QColor texel =
        image.isNull()
            ? Qt::white
            : image.scaled(8, 8).scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixelColor(0, 0);
    return material.diffuse * Color(texel.redF(), texel.greenF(), texel.blueF());
}

QIcon iconOf(const Subject& subject, const Stage& stage)
{
    switch (subject.kind) {
    case Subject::Kind::Material:
        return swatchIcon(typicalColor(stage.materials[subject.index], stage.images));
    case Subject::Kind::Light:
        return namedIcon(std::get<QString>(findField<Light>("type")->get(stage.scene.lights[subject.index])));
    case Subject::Kind::Pane:
        return namedIcon("switches");
    default:
        return namedIcon(subject.kind == Subject::Kind::Camera ? "camera" : "environment");
    }
}

} // namespace

class SubjectList::Model : public QAbstractListModel {
public:
    Model(Document& document, std::vector<Subject::Kind> kinds, QObject* parent)
        : QAbstractListModel(parent), m_document(document), m_kinds(std::move(kinds))
    {
        connect(&document, &Document::changed, this, &Model::refresh);
        connect(&document, &Document::saved, this, &Model::refresh);
        refresh();
    }

    const std::vector<Subject>& subjects() const { return m_subjects; }

    void setFilter(const QString& text)
    {
        m_filter = text;
        refresh();
    }

    int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_subjects.size());
    }

    Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        const bool isLight = index.isValid() && m_subjects.at(index.row()).kind == Subject::Kind::Light;
        return QAbstractListModel::flags(index) |
               (isLight ? Qt::ItemIsEditable | Qt::ItemIsUserCheckable : Qt::NoItemFlags);
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        const Stage& stage = m_document.stage();
        const Subject& subject = m_subjects.at(index.row());
        if (role == Qt::SizeHintRole) {
            return QSize(0, listRowHeight());
        }
        if (!subject.existsIn(stage)) {
            return {};
        }
        const bool isLight = subject.kind == Subject::Kind::Light;
        switch (role) {
        case Qt::DisplayRole:
            return isLight && stage.soloLight == subject.index ? tr("%1 (solo)").arg(printable(subject.nameIn(stage)))
                                                               : printable(subject.nameIn(stage));
        case Qt::FontRole:
            return subject.kind == Subject::Kind::Material &&
                           stage.materials[subject.index] != m_document.storedValues().materials[subject.index]
                       ? QVariant(changedFont())
                       : QVariant();
        case Qt::EditRole:
            return subject.nameIn(stage);
        case Qt::ToolTipRole:
            return plainTooltip(printable(subject.nameIn(stage)));
        case Qt::DecorationRole:
            return iconOf(subject, stage);
        case Qt::CheckStateRole:
            return isLight ? QVariant(stage.scene.lights[subject.index].enabled ? Qt::Checked : Qt::Unchecked)
                           : QVariant();
        default:
            return {};
        }
    }

    bool setData(const QModelIndex& index, const QVariant& value, int role) override
    {
        Scene scene = m_document.scene();
        Light& light = scene.lights.at(m_subjects.at(index.row()).index);
        if (role == Qt::CheckStateRole) {
            light.enabled = value.toInt() == Qt::Checked;
            m_document.editScene(light.enabled ? tr("Switch Light On") : tr("Switch Light Off"), scene);
        } else {
            light.name = value.toString();
            m_document.editScene(tr("Rename Light"), scene);
        }
        return true;
    }

private:
    void refresh()
    {
        std::vector<Subject> subjects;
        for (const Subject::Kind kind : m_kinds) {
            for (Subject subject{kind}; subject.existsIn(m_document.stage()); ++subject.index) {
                if (m_filter.isEmpty() || subject.nameIn(m_document.stage()).contains(m_filter, Qt::CaseInsensitive)) {
                    subjects.push_back(subject);
                }
            }
        }
        if (subjects != m_subjects) {
            beginResetModel();
            m_subjects = std::move(subjects);
            endResetModel();
        } else if (!m_subjects.empty()) {
            Q_EMIT dataChanged(index(0), index(static_cast<int>(m_subjects.size()) - 1),
                               {Qt::DisplayRole, Qt::DecorationRole, Qt::FontRole, Qt::CheckStateRole});
        }
    }

    Document& m_document;
    std::vector<Subject::Kind> m_kinds;
    std::vector<Subject> m_subjects;
    QString m_filter;
};

SubjectList::SubjectList(Document& document, Selection& selection, std::vector<Subject::Kind> kinds)
    : m_selection(selection), m_model(new Model(document, std::move(kinds), this))
{
    setModel(m_model);
    setUniformItemSizes(true);
    setIconSize({16, 16});
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setEditTriggers(DoubleClicked | EditKeyPressed);
    connect(&selection, &Selection::changed, this, &SubjectList::showSelection);
    connect(m_model, &Model::modelReset, this, &SubjectList::showSelection);
    showSelection();
}

void SubjectList::fitHeightToRows(int fewestRows, int mostRows)
{
    const auto fit = [this, fewestRows, mostRows] {
        setFixedHeight(std::clamp(m_model->rowCount(), fewestRows, mostRows) * listRowHeight());
    };
    connect(m_model, &Model::modelReset, this, fit);
    fit();
}

void SubjectList::setFilter(const QString& text)
{
    m_model->setFilter(text.trimmed());
}

void SubjectList::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    QListView::selectionChanged(selected, deselected);
    const QModelIndexList rows = selectionModel()->selectedIndexes();
    if (m_isSyncing || rows.isEmpty()) {
        return;
    }
    const Subject first = m_model->subjects().at(rows.front().row());
    const QScopedValueRollback syncing(m_isSyncing, true);
    if (first.kind != Subject::Kind::Material) {
        m_selection.select(first);
        return;
    }
    std::vector<std::size_t> materials;
    materials.reserve(rows.size());
    for (const QModelIndex& row : rows) {
        materials.push_back(m_model->subjects().at(row.row()).index);
    }
    m_selection.selectMaterials(std::move(materials));
}

void SubjectList::focusInEvent(QFocusEvent* event)
{
    // NOLINTNEXTLINE(bugprone-parent-virtual-call): the view would mark its first row.
    QAbstractScrollArea::focusInEvent(event);
}

void SubjectList::showSelection()
{
    if (m_isSyncing) {
        return;
    }
    const QScopedValueRollback syncing(m_isSyncing, true);
    const Subject& main = m_selection.subject();
    const QSet<std::size_t> materials(m_selection.materials().begin(), m_selection.materials().end());
    QItemSelection rows;
    selectionModel()->clear();
    for (int row = 0; row < m_model->rowCount(); ++row) {
        const Subject& subject = m_model->subjects()[row];
        if (subject == main) {
            selectionModel()->setCurrentIndex(m_model->index(row), QItemSelectionModel::NoUpdate);
        }
        if (subject == main || (subject.kind == Subject::Kind::Material && main.kind == subject.kind &&
                                materials.contains(subject.index))) {
            const bool follows = !rows.isEmpty() && rows.back().bottom() == row - 1;
            rows << QItemSelectionRange(m_model->index(follows ? rows.takeLast().top() : row), m_model->index(row));
        }
    }
    selectionModel()->select(rows, QItemSelectionModel::Select);
}

} // namespace burnish
