#pragma once

#include "core/assets/path_resolver.h"
#include "core/assets/write_plan.h"
#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/stage/stage.h"

// Finds and decodes the images that materials name.
namespace burnish {

/// The bytes of an image file, or of one that `model` embeds.
QByteArray imageContent(const QString& file, const Model& model);

/// Throws an Error that names the file.
MapImage readImage(const QString& file, const Model& model);

/// Plans a copy of an image in `folder`, whose name starts with `prefix`, and returns its path. A model can name any
/// file as an image, so one that does not decode as such is not copied, and `file` is returned.
QString planImageCopy(WritePlan& plan, const QString& folder, const QString& prefix, const QString& file,
                      const Model& model);

/// `file`, or the path of a copy that is planned beside `neighbour` where the image has no file of the user's. That is
/// so if `model` embeds it, or if it is in the data folder and not built in.
QString unpackedBeside(WritePlan& plan, const QString& neighbour, const QString& file, const Model& model);

/// For an export to `path`. An image in or below its folder is used where it is, and any other is copied there.
QString imageBeside(WritePlan& plan, const QString& path, const QString& file, const Model& model);

/// A file name for a copy of an image that any program takes, with the extension that its content has.
QString plainImageName(const QString& file, const QByteArray& content);

/// Adds to `images` those that `materials` name and it lacks. One that cannot be read is null, and is reported.
void loadMapImages(std::span<const Material> materials, const Model& model, ImageSet& images, Report& report,
                   const Progress& progress);

/// Returns the path for a `TextureMap::file`, and reports it if it was guessed, not found or not portable.
QString reportedImagePath(const ResolvedPath& resolved, const Place& place, const QString& material, Report& report);

/// `materials` with `found` in place of `missing`. Other maps that cannot be shown are looked for in its folder.
std::vector<Material> withImageLocated(std::vector<Material> materials, const QString& missing, const QString& found,
                                       const ImageSet& images);

/// `report` without its complaints about images that `materials` no longer name.
Report withoutStaleImageLines(Report report, std::span<const Material> materials);

} // namespace burnish
