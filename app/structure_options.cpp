#include "app/structure_options.h"

#include "core/base/text.h"
#include "core/edit/assigning.h"
#include "core/formats/deferred_maps.h"
#include "core/mesh/regions.h"

namespace burnish {
namespace {

constexpr qsizetype mostChoices = 20;

QString materialChoices(const EditableStage& stage)
{
    QStringList names;
    std::ranges::transform(stage.materials, std::back_inserter(names), &Material::name);
    return quotedList(names, mostChoices);
}

/// Finds parts and pieces by name. The pieces are worked out only if no part has a name.
class RegionsByName {
public:
    explicit RegionsByName(const OpenedFile& opened) : m_path(opened.path), m_model(opened.stage.model)
    {
        add(namedParts(m_model->mesh));
    }

    TriangleSet find(const QString& name)
    {
        const QString part = name.left(name.lastIndexOf('#'));
        if (m_regions.contains(name)) {
            return m_regions[name];
        }
        const QStringList parts = m_model->mesh.layout.partNames;
        if (!parts.contains(part)) {
            throw Error(m_path, tr("There is no part \"%1\". It has %2.").arg(name, quotedList(parts, mostChoices)));
        }
        if (!std::exchange(m_hasPieces, true)) {
            add(namedPieces(m_model->mesh, findPieces(m_model->mesh, {})));
        }
        if (!m_regions.contains(name)) {
            QStringList pieces;
            while (m_regions.contains(part + '#' + QString::number(pieces.size() + 1))) {
                pieces << part + '#' + QString::number(pieces.size() + 1);
            }
            throw Error(m_path,
                        tr("There is no piece \"%1\". That part has %2.").arg(name, quotedList(pieces, mostChoices)));
        }
        return m_regions[name];
    }

private:
    void add(const std::vector<NamedRegion>& regions)
    {
        for (const NamedRegion& region : regions) {
            if (!m_regions.contains(region.name)) {
                m_regions[region.name] = region.triangles;
            }
        }
    }

    QString m_path;
    std::shared_ptr<const Model> m_model;
    QHash<QString, TriangleSet> m_regions;
    bool m_hasPieces = false;
};

void assignParts(OpenedFile& opened, std::span<const Adjustments::NamePair> assignments)
{
    EditableStage& stage = opened.stage;
    RegionsByName regions(opened);
    for (const auto& [part, name] : assignments) {
        const TriangleSet triangles = regions.find(part);
        std::optional<std::size_t> material = findMaterial(stage, name);
        if (!material) {
            const std::size_t assigned = materialsOn(stage, triangles).front();
            loadDeferredMaps(opened, std::array{assigned}, {});
            Material copy = stage.materials[assigned];
            copy.name = name;
            material = addMaterial(stage, copy, assigned);
        }
        assignMaterial(stage, triangles, *material);
    }
}

} // namespace

std::size_t indexOfMaterial(const OpenedFile& opened, const QString& name)
{
    if (const std::optional<std::size_t> index = findMaterial(opened.stage, name)) {
        return *index;
    }
    throw Error(opened.path, tr("There is no material \"%1\". It has %2.").arg(name, materialChoices(opened.stage)));
}

void applyStructureOptions(OpenedFile& opened, const Adjustments& adjustments)
{
    EditableStage& stage = opened.stage;
    if (!stage.hasParts() && (!adjustments.assignments.empty() || adjustments.removesUnused)) {
        throw Error(opened.path, tr("It has no faces of its own, which --assign and --remove-unused need."));
    }
    if (!adjustments.assignments.empty()) {
        assignParts(opened, adjustments.assignments);
    }
    for (const auto& [old, name] : adjustments.renames) {
        const std::size_t index = indexOfMaterial(opened, old);
        if (findMaterial(stage, name).value_or(index) != index) {
            throw Error(opened.path, tr("The name \"%1\" is taken. It has %2.").arg(name, materialChoices(stage)));
        }
        stage.materials.edit(index).name = name;
    }
    if (adjustments.removesUnused) {
        stage.remove(unusedMaterials(stage));
    }
}

} // namespace burnish
