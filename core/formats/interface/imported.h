#pragma once

#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/base/unique_names.h"
#include "core/edit/editable_stage.h"
#include "core/formats/interface/model_file.h"

namespace burnish {

/// The share of a load that is done once the geometry has been read.
inline constexpr double geometryShare = 0.85;

inline constexpr ExplicitValues allExplicit{true, true, true};

/// A material with what its reader knows about it.
struct ImportedMaterial {
    Material values;
    ExplicitValues explicitValues;
    MaterialOrigin origin;
    QStringList guessedKeys; ///< As in MaterialRecord.
};

/// A model as a format's reader builds it. `finishMesh` and `finishMaterials` then apply the rules that all formats
/// share.
class Imported : public ModelFile {
public:
    explicit Imported(QString file) : ModelFile{std::move(file)} {}

    Model model; ///< Normals may still be zero, and the triangles are in the order of the file.
    std::vector<ImportedMaterial> materials;
    UniqueNames partNames; ///< `finishMesh` moves them into the mesh.

    std::vector<std::uint32_t> smoothingGroups; ///< For each triangle, if the file has them.
    Axis up = Axis::PlusY;
    ImageSet images;
    Report report;

    /// `name`, numbered if a material has it already.
    QString claimName(const QString& name);

    /// Returns the material's index. Its name must come from `claimName`.
    std::uint32_t add(Material material, ExplicitValues explicitValues = {}, MaterialOrigin origin = {});

    /// Whether the limit leaves room for another material. One that is unused is left out rather than pass it.
    bool hasRoomForMaterial() const;

    std::vector<Material> materialValues() const;

    /// The index of the material for faces that have none, which is added when it is first asked for.
    std::uint32_t defaultMaterial();

    void note(ReportLine::Kind kind, const QString& material, const QString& text)
    {
        report.push_back({kind, {path}, material, text});
    }

    /// Refuses a model past the limits.
    void checkSize(std::size_t triangles, std::size_t vertices) const;

    /// Completes the mesh, or refuses one without faces.
    void finishMesh(const Progress& progress);

    /// Loads the images of the used materials, and works out what depends on them or on all those materials together.
    void finishMaterials(const Progress& progress);

    /// Loads the maps that `finishMaterials` leaves out.
    void loadUnusedMaps(const Progress& progress);

    /// Applies the rules that depend on what the material's images, which must be loaded, show.
    void applyImageRules(Material& material, ExplicitValues explicitValues);

private:
    void colorDefaultMaterial();
    void loadMaps(bool ofUsed, const Progress& progress);

    UniqueNames m_names;

    std::optional<std::uint32_t> m_default;
};

/// What to subtract from coordinates before they become floats. It is zero where that would gain nothing.
glm::dvec3 originFor(const Bounds& bounds);

/// The same for a reader that has seen only the first position. A model whose coordinates are small gets none.
glm::dvec3 originNear(const glm::dvec3& position);

} // namespace burnish
