#include "core/checks/linear_colors.h"

#include "core/assets/files.h"
#include "core/base/text.h"
#include "core/edit/assigning.h"
#include "core/lighting/pbr.h"

#include <QFile>
#include <QRegularExpression>

#include <glm/vector_relational.hpp>

namespace burnish {
namespace {

/// Blender signs an MTL, a COLLADA and an FBX file near its start. Its glTF is linear by the standard, and is read as
/// such.
bool isSignedByBlender(const QString& path)
{
    static const QRegularExpression signature(R"(^#\s*Blender|authoring_tool>\s*Blender|Blender \(stable FBX IO\))",
                                              QRegularExpression::MultilineOption);
    constexpr qint64 headBytes = 4096;
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && QString::fromLatin1(file.read(headBytes)).contains(signature);
}

bool isInSteps(const Color& color, double steps)
{
    return glm::all(glm::lessThan(glm::abs(color * steps - glm::round(color * steps)), Color(steps * 4e-6)));
}

bool looksDarkAsLinear(const Material& material)
{
    return glm::any(glm::greaterThan(material.diffuse, Color(0.004))) &&
           glm::all(glm::lessThan(material.diffuse, Color(0.2))) && !isInSteps(material.diffuse, 255) &&
           !material.maps[MapSlot::Diffuse].isSet();
}

/// Whole levels of 255 come from a colour picker or from the remedy, and so are display values whoever wrote the file.
/// Fifths are whole levels too, but are as often typed.
bool areMostlyPicked(std::span<const MaterialRecord> records)
{
    int lead = 0;
    for (const MaterialRecord& record : records) {
        if (!isInSteps(record.values.diffuse, 5)) {
            lead += isInSteps(record.values.diffuse, 255) ? 1 : -1;
        }
    }
    return lead >= 0;
}

/// A grey specular colour is a strength, and stays. The others get whole levels, so that they are never encoded twice.
void encodeColors(Material& material)
{
    for (Color* color : {&material.ambient, &material.diffuse, &material.specular, &material.emissive}) {
        if (color != &material.specular || *color != Color(color->r)) {
            *color = glm::round(glm::round(displayColorOf(*color) * 255.0) / 255.0 * 1e6) / 1e6;
        }
    }
}

} // namespace

std::vector<Finding> findLinearColors(const OpenedFile& file)
{
    const std::vector<bool> assigned = assignedFlags(file.stage);
    QMap<QString, std::vector<MaterialRecord>> bySource;
    QSet<QString> looksDark;
    for (std::size_t index = 0; index < assigned.size(); ++index) {
        MaterialRecord record = file.stage.record(index);
        const bool isAsInFile = record.isInModel && record.values.diffuse == record.original.diffuse &&
                                record.original != Material{.name = record.original.name};
        const QString source = record.origin.library.isEmpty() ? file.model.path : record.origin.library;
        if (isAsInFile && assigned[index] && looksDarkAsLinear(record.values)) {
            looksDark << source;
        }
        if (isAsInFile) {
            bySource[source].push_back(std::move(record));
        }
    }

    std::vector<Finding> findings;
    for (const auto& [source, records] : bySource.asKeyValueRange()) {
        if (!looksDark.contains(source) || areMostlyPicked(records) || !isSignedByBlender(source)) {
            continue;
        }
        Remedy remedy{tr("Encode as sRGB"), encodeColors};
        std::ranges::transform(records, std::back_inserter(remedy.materials), &MaterialRecord::id);
        findings.push_back({.id = linearColorsId,
                            .text = tr("Blender wrote the colours of %1 in linear light, but renderers take them for "
                                       "display values, so they look darker than in Blender.")
                                        .arg(fileNameOf(source)),
                            .remedy = remedy});
    }
    return findings;
}

} // namespace burnish
