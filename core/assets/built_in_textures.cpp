#include "core/assets/built_in_textures.h"

#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/assets/patterns.h"
#include "core/base/error.h"
#include "core/scene/scene.h"

#include <QDir>
#include <QImage>
#include <QRegularExpression>

namespace burnish {
namespace {

constexpr int textureSide = 512;

/// The rows go from the top, where v is 1.
std::vector<PatternPoint> sampled(const Pattern& pattern)
{
    std::vector<PatternPoint> points;
    points.reserve(std::size_t{textureSide} * textureSide);
    for (int y = 0; y < textureSide; ++y) {
        for (int x = 0; x < textureSide; ++x) {
            points.push_back(pattern(glm::dvec2(x + 0.5, textureSide - y - 0.5) / double{textureSide}));
        }
    }
    return points;
}

QImage imageOf(const std::function<Color(int x, int y)>& colorAt)
{
    QImage image(textureSide, textureSide, QImage::Format_RGB32);
    for (int y = 0; y < textureSide; ++y) {
        for (int x = 0; x < textureSide; ++x) {
            const glm::ivec3 levels = glm::round(glm::clamp(colorAt(x, y), 0.0, 1.0) * 255.0);
            image.setPixel(x, y, qRgb(levels.r, levels.g, levels.b));
        }
    }
    return image;
}

/// `name` is a pattern's, or for its normal map, that and "-normal".
QString builtInTexturePath(const QString& name)
{
    return dataFolder("textures") + '/' + name + ".png";
}

void writeImagesOf(const QString& name, const Pattern& pattern)
{
    const std::vector<PatternPoint> points = sampled(pattern);
    const auto at = [&](int x, int y) -> const PatternPoint& {
        return points[(y + textureSide) % textureSide * textureSide + (x + textureSide) % textureSide];
    };
    const auto normalAt = [&](int x, int y) {
        const glm::dvec2 rise(at(x + 1, y).height - at(x - 1, y).height, at(x, y - 1).height - at(x, y + 1).height);
        return 0.5 + 0.5 * glm::normalize(glm::dvec3(-rise * (textureSide / 2.0), 1));
    };
    QDir().mkpath(folderOf(builtInTexturePath(name)));
    for (const auto& [path, image] :
         {std::pair(builtInTexturePath(name), imageOf([&](int x, int y) { return at(x, y).color; })),
          std::pair(builtInTexturePath(name + "-normal"), imageOf(normalAt))}) {
        if (!QFileInfo::exists(path)) {
            writeAtomically(path, encodePng(image));
        }
    }
}

} // namespace

QString nameOfBuiltInTexture(const QString& file)
{
    return builtinPrefix + fileNameOf(file);
}

QString findBuiltInTexture(const QString& name)
{
    static const QRegularExpression spelling(R"((?:^builtin:|(?:^|/)burnish/textures/)([\w-]+?)(-normal)?\.png$)");
    const QRegularExpressionMatch match = spelling.match(name);
    return patterns().contains(match.captured(1)) ? builtInTexturePath(match.captured(1) + match.captured(2))
                                                  : QString();
}

bool isBuiltInTexture(const QString& file)
{
    return file.startsWith(dataFolder("textures") + '/');
}

void provideTexture(const QString& file)
try {
    const QString name = QFileInfo(file).completeBaseName().remove("-normal");
    if (isBuiltInTexture(file) && !QFileInfo::exists(file) && patterns().contains(name)) {
        writeImagesOf(name, patterns().at(name));
    }
} catch (const Error& error) {
    qInfo("A texture is not kept: %s", qUtf8Printable(error.message()));
}

} // namespace burnish
