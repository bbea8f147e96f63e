#pragma once

#include "core/formats/in_place/line_changes.h"
#include "core/formats/interface/format.h"
#include "core/formats/interface/imported_maps.h"
#include "core/formats/json/json.h"

namespace burnish {

/// A material as its file's own elements give it, without the remainder.
struct StatedMaterial : ImportedMaterial {
    UvChannels uvChannels;
    bool isVertexAlphaUnknown = false; ///< Then the remainder must say.
};

/// For each primitive that is shown, by its number: the key of its material in each part that shows it, in order.
/// An empty key is no material.
using PrimitiveMaterials = std::map<std::uint32_t, QByteArrayList>;

/// For each of a primitive's triangles, the piece that it goes into. Pieces are numbered as they first appear.
using PieceNumbers = std::vector<std::uint32_t>;

inline std::uint32_t pieceCountOf(const PieceNumbers& pieces)
{
    return std::ranges::max(pieces) + 1;
}

/// By a number that `ModelEditor::storedPrimitives` gives.
using PrimitivePieces = std::map<std::uint32_t, PieceNumbers>;

/// Changes the materials of a model whose own file holds them, in memory. A material's key is its
/// `MaterialOrigin::name`, and a primitive's number is its label in `FileLayout::primitives`.
class ModelEditor {
public:
    /// `stage` has the images that the materials name. The files that some of those need go into `plan`.
    ModelEditor(const QString& path, const EditableStage& stage, SavePlan& plan);
    virtual ~ModelEditor() = default;
    Q_DISABLE_COPY_MOVE(ModelEditor)

    /// Each node that shows a stored primitive gives it another number. This has the lowest of those at each number.
    virtual std::vector<std::uint32_t> storedPrimitives() = 0;
    virtual std::size_t triangleCountOf(std::uint32_t primitive) = 0;
    /// Puts the pieces of each primitive in its place, with its material, and so renumbers those after it. It comes
    /// before all other changes. Returns whether it could.
    virtual bool split(const PrimitivePieces& primitives) = 0;

    /// Returns the key of a new material. It starts as `text`, which is a `MaterialOrigin::text`, unless that is empty
    /// or of another format.
    virtual QByteArray add(const QString& name, const QByteArray& text) = 0;
    /// Takes a material back to such a text. It keeps its name.
    virtual void restore(const QByteArray& key, const QByteArray& text) = 0;

    virtual void setName(const QByteArray& key, const QString& name) = 0;

    /// Whether faces can still go without a material once the file has one.
    virtual bool allowsBareFaces() const = 0;

    virtual void assign(const PrimitiveMaterials& keys) = 0;

    /// Keeps and returns those that something which is not shown still needs. It comes after `assign`.
    virtual QByteArrayList remove(const QByteArrayList& keys) = 0;

    /// Changes only what states a value that differs between the two, as nearly as the format can.
    virtual void write(const QByteArray& key, const Material& before, const Material& after) = 0;

    /// Names the image `file`, which the model names already, by its path from the model's folder.
    virtual void rewritePath(const QString& file) = 0;
    /// Sees to it that the model still embeds one of the stage's images under that name, whether or not it is used.
    virtual void keepImage(const QString& /*file*/) {}
    /// Follows the last `write`, for what depends on several.
    virtual void finishWriting() {}

    /// The material's images are named as in `readBack()`.
    virtual StatedMaterial read(const QByteArray& key) = 0;

    virtual void applyKeptRemainder(const QByteArray& key, ImportedMaterial& material) = 0;

    /// A null one is removed.
    virtual void keepRemainder(const QByteArray& key, const Json& remainder) = 0;

    /// Adds the changed file to the plan, with its lines, if it has changed.
    virtual void finish(const FileVersion& version) = 0;

    /// Makes one of the stage's images available to the file. Returns its path or its checksum name there.
    QString store(const QString& image);

    /// `material`, which is one of the stage's, with its images under the names that `store` gives.
    Material withStoredNames(const Material& material) const;

    /// Collects what reading the changed file gives. It starts with the stage's images.
    Imported& readBack() { return m_readBack; }

    const QString& path() const { return m_readBack.path; }
    const EditableStage& stage() const { return m_stage; }
    SavePlan& plan() { return m_plan; }

    /// Reports something that other programs will not see.
    void noteLoss(const QString& material, const QString& text);

protected:
    /// Does the work of `store`, once for each image.
    virtual QString placeImage(const QString& image) = 0;

    /// An image from the data folder, or an embedded one, is copied beside the model. Any other stays where it is.
    QString fileBeside(const QString& image);

    /// The path of an image, as a URI from the model's folder.
    QByteArray uriOf(const QString& file) const;

private:
    const EditableStage& m_stage;
    SavePlan& m_plan;
    Imported m_readBack;
    QHash<QString, QString> m_stored;
};

/// The n of the file's set of texture coordinates that a map reads.
inline std::size_t uvChannelOf(const TextureMap& map, const UvChannels& channels)
{
    return map.uvSet == UvSet::Second ? channels.second : channels.first;
}

} // namespace burnish
