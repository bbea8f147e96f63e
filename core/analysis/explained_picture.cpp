#include "core/analysis/explained_picture.h"

#include "core/analysis/equation_text.h"
#include "core/base/text.h"

#include <QAbstractTextDocumentLayout>
#include <QPainter>
#include <QTextDocument>

namespace burnish {
namespace {

/// Two to a row, with what differs from the first pane marked.
QString equationTable(const Stage& stage, std::size_t material)
{
    const std::span panes = stage.scene.shownPanes();
    const auto materialIn = [&](const Pane& pane) { return stage.seenIn(pane).materials[material]; };
    QString table = "<table width='100%' cellpadding='4'><tr>";
    for (std::size_t index = 0; index < panes.size(); ++index) {
        const Pane& other = index == 0 && panes.size() > 1 ? panes[1] : panes[0];
        const EquationText text =
            equationOf(stage, panes[index], materialIn(panes[index]), other, materialIn(other), "#ffe9a8");
        table += index == 2 ? "</tr><tr>" : "";
        table += QString("<td align='center' width='%1%'><span style='font-family:serif; font-size:large'>%2</span><br>"
                         "<b>%3</b>: %4; %5</td>")
                     .arg(panes.size() > 1 ? "50" : "100", text.formula, paneName(panes[index]).toHtmlEscaped(),
                          text.numbers, text.remarks);
    }
    return table + "</tr></table>";
}

} // namespace

QImage renderExplainedPicture(Renderer& renderer, const Stage& stage, const PictureOptions& options,
                              const Explanations& explanations, const Progress& progress)
{
    QString html = explanations.equationsOf ? equationTable(stage, *explanations.equationsOf) : QString();
    if (!explanations.caption.isEmpty()) {
        html += "<p align='center'>" + printable(explanations.caption.simplified()).toHtmlEscaped() + "</p>";
    }
    const QSize size = options.size;
    if (html.isEmpty() || size.height() < 2) {
        return renderPicture(renderer, stage, options, progress);
    }

    // The text is laid out at one width and then scaled, so that a small picture is like a large one.
    constexpr double layoutWidth = 1100;
    QFont font;
    font.setPixelSize(16);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    font.setHintingPreference(QFont::PreferNoHinting);
    QTextDocument text;
    text.setDefaultFont(font);
    text.setDocumentMargin(10);
    text.setHtml(html);
    text.setTextWidth(layoutWidth);
    const double scale = std::min(size.width() / layoutWidth, size.height() / 2.0 / text.size().height());
    const int textHeight = std::max(static_cast<int>(scale * text.size().height()), 1);

    PictureOptions ofPanes = options;
    ofPanes.size.rheight() -= textHeight;
    QImage picture = renderPicture(renderer, stage, ofPanes, progress).copy({{}, size});
    QPainter painter(&picture);
    painter.fillRect(0, ofPanes.size.height(), size.width(), textHeight, Qt::white);
    painter.translate((size.width() - scale * layoutWidth) / 2, ofPanes.size.height());
    painter.scale(scale, scale);
    QAbstractTextDocumentLayout::PaintContext context;
    context.palette.setColor(QPalette::Text, Qt::black);
    text.documentLayout()->draw(&painter, context);
    painter.end();
    return picture;
}

} // namespace burnish
