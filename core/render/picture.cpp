#include "core/render/picture.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/render/gl/images.h"
#include "core/scene/value_text.h"

#include <QFont>
#include <QImage>
#include <QPainter>

#include <cstring>

namespace burnish {
namespace {

/// In proportion to the picture, or the part of one, that it labels.
QFont labelFont(QSize size)
{
    QFont font;
    font.setPixelSize(std::max(10, std::min(size.height() / 40, size.width() / 20)));
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

/// Draws `text` on a plate in a corner of `area`, or at the middle of an edge. An empty text is left out.
void drawLabel(QImage& picture, const QRect& area, const QString& text,
               Qt::Alignment place = Qt::AlignLeft | Qt::AlignTop)
{
    if (text.isEmpty() || area.isEmpty()) {
        return;
    }
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(labelFont({std::max(area.width(), picture.width() / 4), picture.height()}));
    const int gap = painter.font().pixelSize() / 2;
    const QString shown = painter.fontMetrics().elidedText(text, Qt::ElideRight, area.width() - 4 * gap);
    const QRect words = painter.boundingRect(area.adjusted(2 * gap, 3 * gap / 2, -2 * gap, -3 * gap / 2),
                                             static_cast<int>(place), shown);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(0, 0, 0, 150));
    painter.drawRoundedRect(words.adjusted(-gap, -gap / 2, gap, gap / 2), gap / 2.0, gap / 2.0);
    painter.setPen(Qt::white);
    painter.drawText(words, Qt::AlignCenter, shown);
}

/// Copies bytes, where QPainter would round faint colours by premultiplying them.
void paste(QImage& picture, const QImage& tile, QPoint topLeft)
{
    constexpr qsizetype bytesPerPixel = 4;
    const int width = std::min(tile.width(), picture.width() - topLeft.x());
    for (int y = 0; y < std::min(tile.height(), picture.height() - topLeft.y()) && width > 0; ++y) {
        std::memcpy(picture.scanLine(topLeft.y() + y) + bytesPerPixel * topLeft.x(), tile.constScanLine(y),
                    bytesPerPixel * width);
    }
}

QImage blankExport(QSize size, bool hasAlpha)
{
    return blankPicture(size, hasAlpha ? QImage::Format_RGBA8888 : QImage::Format_RGBX8888);
}

/// Draws whole panes, and counts the work of all of them as one.
class PaneDrawer {
public:
    PaneDrawer(Renderer& renderer, const PictureOptions& options, const Progress& progress)
        : m_renderer(renderer), m_options(options), m_progress(progress)
    {
    }

    std::vector<QImage> draw(const Stage& stage, QSize size, Renderer::Alpha alpha)
    {
        std::vector<QImage> panes(pictureCount(stage.scene));
        std::ranges::generate(panes, [&] { return blankExport(size, alpha != Renderer::Alpha::Opaque); });
        const std::vector<QRect> tiles = tilesOf(size);
        const std::size_t steps =
            tiles.size() * m_options.samples * (m_options.sweep ? m_options.sweep->values.size() : 1);
        for (const QRect& tile : tiles) {
            for (int sample = 0; sample < m_options.samples; ++sample) {
                m_renderer.drawSample(stage, {size, tile}, {sample, m_options.samples, {}, m_progress});
                Renderer::finish();
                m_progress.advance(++m_done / static_cast<double>(steps));
            }
            for (std::size_t pane = 0; pane < panes.size(); ++pane) {
                paste(panes[pane],
                      alpha == Renderer::Alpha::Coverage ? m_renderer.read(pane, stage.scene.background, alpha)
                                                         : m_renderer.read(pane, stage, {size, tile}, alpha),
                      {tile.x(), size.height() - tile.y() - tile.height()});
            }
        }
        return panes;
    }

private:
    Renderer& m_renderer;
    const PictureOptions& m_options;
    const Progress& m_progress;
    double m_done = 0;
};

Renderer::Alpha alphaFor(const PictureOptions& options)
{
    return options.transparent ? Renderer::Alpha::Transparent : Renderer::Alpha::Opaque;
}

QImage contactSheet(PaneDrawer& drawer, Stage stage, const Sweep& sweep, const PictureOptions& options)
{
    stage.scene.layout = stage.scene.layout == Layout::Single ? Layout::Single : Layout::SideBySide;
    const std::span panes = stage.scene.shownPanes();
    const auto columns = static_cast<int>(sweep.values.size());
    const auto rows = static_cast<int>(panes.size());
    const QSize cell((options.size.width() + columns - 1) / columns, (options.size.height() + rows - 1) / rows);
    QImage sheet = blankExport(options.size, options.transparent);
    for (int column = 0; column < columns; ++column) {
        for (std::size_t index = 0; index < stage.materials.size(); ++index) {
            if (sweep.changes(index)) {
                sweep.field->set(stage.materials.edit(index), sweep.values[column]);
            }
        }
        const std::vector<QImage> pictures = drawer.draw(stage, cell, alphaFor(options));
        for (int row = 0; row < rows; ++row) {
            const QRect area({column * cell.width(), row * cell.height()}, cell);
            paste(sheet, pictures[row], area.topLeft());
            drawLabel(sheet, area, sweep.labelIn(stage, panes[row], column), Qt::AlignHCenter | Qt::AlignBottom);
            drawLabel(sheet, area, column == 0 ? paneLabel(panes[row]) : QString());
        }
    }
    return sheet;
}

QImage differencePicture(PaneDrawer& drawer, const Stage& stage, const PictureOptions& options)
{
    const std::vector<QImage> panes = drawer.draw(stage, options.size, Renderer::Alpha::Coverage);
    HeatScale scale{stage.scene.gain, stage.scene.signedDifference};
    if (stage.scene.autoGain) {
        scale.gain = differenceOf(panes[0], panes[1]).toDifference().fittingGain();
    }
    HeatMap map = heatMapOf(panes[0], panes[1], scale);
    QImage picture =
        options.transparent ? std::move(map.picture) : map.picture.convertToFormat(QImage::Format_RGBX8888);
    drawLabel(picture, picture.rect(),
              tr("%1 against %2").arg(paneLabel(stage.scene.panes[0]), paneLabel(stage.scene.panes[1])));
    QPainter painter(&picture);
    painter.setFont(labelFont(picture.size()));
    drawLegend(painter, picture.rect(), {map.difference, scale, false, namesInLegend(stage.scene)});
    painter.end();
    return picture;
}

} // namespace

Sweep Sweep::parse(const QString& key, const QString& valueTexts)
{
    constexpr qsizetype mostValues = 32;
    Sweep sweep{findField<Material>(key)};
    const QStringList texts = valueTexts.split(',');
    if (sweep.field == nullptr || key == "name" || texts.size() > mostValues) {
        throw Error(
            tr("A sweep needs a material field, such as shininess, and up to %1 values with commas between them.")
                .arg(mostValues));
    }
    for (const QString& text : texts) {
        const std::optional<Value> value = parseValue(*sweep.field, text.trimmed());
        if (!value) {
            throw Error(tr("%1 must be %2, not \"%3\".").arg(key, sweep.field->allowed(), text));
        }
        sweep.values.push_back(*value);
    }
    return sweep;
}

QString Sweep::labelIn(const Stage& stage, const Pane& pane, std::size_t column) const
{
    const Stage seen = stage.seenIn(pane);
    const auto shownBy = [&](std::size_t index) { return field->get(seen.materials[index]); };
    const std::size_t first = materials.empty() ? 0 : materials.front();
    bool follows = false;
    for (std::size_t index = 0; index < seen.materials.size(); ++index) {
        follows = follows || (changes(index) && shownBy(index) == values[column]);
    }
    return field->key + ' ' + formatValue(follows ? values[column] : shownBy(first));
}

QImage renderPicture(Renderer& renderer, const Stage& stage, const PictureOptions& options, const Progress& progress)
{
    const Scene& scene = stage.scene;
    renderer.requireShaders(stage);
    PaneDrawer drawer(renderer, options, progress);
    if (options.sweep) {
        return contactSheet(drawer, stage, *options.sweep, options);
    }
    if (scene.shownLayout() == Layout::Difference) {
        return differencePicture(drawer, stage, options);
    }
    const QSize size = paneSizeFor(options.size, scene);
    const std::vector<QImage> pictures = drawer.draw(stage, size, alphaFor(options));
    if (scene.shownPanes().size() == 1) {
        return pictures.front();
    }
    QImage picture = blankExport(options.size, options.transparent);
    if (scene.rowCount() > 1) {
        const glm::vec3 background = glm::clamp(scene.background, 0.0, 1.0); // Three panes leave a cell empty.
        picture.fill(QColor::fromRgbF(background.r, background.g, background.b, options.transparent ? 0 : 1));
    }
    for (std::size_t pane = 0; pane < pictures.size(); ++pane) {
        paste(picture, pictures[pane], paneCorner(scene, pane, size));
    }
    const bool isWipe = scene.layout == Layout::Wipe;
    for (std::size_t pane = 0; pane < scene.shownPanes().size(); ++pane) {
        const int hidden = isWipe && pane > 0 ? wipeColumn(scene, size.width()) : 0;
        drawLabel(picture, QRect(paneCorner(scene, pane, size), size).adjusted(hidden, 0, 0, 0),
                  paneLabel(scene.panes[pane]));
    }
    return picture;
}

} // namespace burnish
