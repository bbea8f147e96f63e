#include "ui/viewport/notice_bar.h"

#include "core/base/text.h"
#include "ui/common/look.h"
#include "ui/viewport/frame_source.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace burnish {
namespace {

/// The lit materials on show whose highlights are off or faint, if that is why the panes look alike. Where all are off
/// they must, and otherwise `lookAlike` says whether they do.
std::vector<std::size_t> materialsWantingHighlight(const Stage& stage, bool lookAlike)
{
    const std::span panes = stage.scene.shownPanes();
    const Shading& first = panes.front();
    const auto hasSameBody = [&](const Pane& pane) {
        return pane.pinned.empty() && !pane.fresnel &&
               pane.withoutHighlightSwitches() == first.withoutHighlightSwitches();
    };
    const auto isSame = [&](const Shading& shading) { return shading == first; };
    if (!std::ranges::all_of(panes, hasSameBody) || std::ranges::all_of(panes, isSame)) {
        return {};
    }
    std::vector<std::size_t> lit;
    const std::vector<IndexRange>& ranges = stage.model->mesh.materialRanges;
    for (std::size_t range = 0; range < ranges.size(); ++range) {
        const Material& material = stage.assignedMaterial(range);
        if (ranges[range].count > 0 && hasHighlight(material) && !lookAlike) {
            return {};
        }
        if (ranges[range].count > 0 && lacksPlainHighlight(material)) {
            lit.push_back(stage.firstAssigned() + range);
        }
    }
    return lit;
}

void addHighlights(Document& document, bool lookAlike)
{
    Document::MaterialChanges changes;
    for (const std::size_t index : materialsWantingHighlight(document.stage(), lookAlike)) {
        changes[index] = withHighlight(document.stage().materials[index]);
    }
    document.editMaterials(tr("Add a Highlight"), std::move(changes));
}

} // namespace

NoticeBar::NoticeBar(Document& document, const FrameSource& frames)
    : m_document(document), m_text(plainLabel()), m_button(new QPushButton)
{
    setObjectName("notice");
    setBackgroundRole(QPalette::AlternateBase);
    setAutoFillBackground(true);
    m_text->setWordWrap(true);
    auto* dismiss = new QAction(namedIcon("clear"), tr("Dismiss"), this);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 3, 4, 3);
    row->addWidget(m_text, 1);
    row->addWidget(m_button);
    row->addWidget(flatButton(dismiss));

    connect(m_button, &QPushButton::clicked, this, [this] {
        if (const std::optional<Offer> taken = m_shown) {
            taken->accept();
        }
    });
    connect(dismiss, &QAction::triggered, this, [this] {
        m_isDismissed = m_isDismissed || !m_isOffering;
        refresh();
    });
    connect(&document, &Document::replaced, this, [this] {
        m_isDismissed = m_lookAlike = false;
        refresh();
    });
    connect(&document, &Document::materialsChanged, this, &NoticeBar::refresh);
    connect(&document, &Document::sceneChanged, this, &NoticeBar::refresh);
    connect(&frames, &FrameSource::frameChanged, this, [this, &frames] { takeMeasure(frames); });
    hide();
}

/// The bar's own height changes the picture a little, so it takes a larger gap to hide it than to show it.
void NoticeBar::takeMeasure(const FrameSource& frames)
{
    const Frame& frame = frames.frame();
    const std::optional<int> gap = frame.difference ? frame.difference->largest : frame.gapBetweenPanes;
    if (frames.isAtRest()) {
        m_lookAlike = gap && *gap <= (m_lookAlike ? 12 : 6);
        showWhetherAlike();
    }
}

void NoticeBar::offer(const Offer& offer)
{
    m_isOffering = true;
    display(offer);
}

void NoticeBar::refresh()
{
    m_isOffering = false;
    showWhetherAlike();
}

void NoticeBar::showWhetherAlike()
{
    if (m_isOffering) {
        return;
    }
    if (m_isDismissed || materialsWantingHighlight(m_document.stage(), m_lookAlike).empty()) {
        display(std::nullopt);
    } else {
        const bool hasNone = !materialsWantingHighlight(m_document.stage(), false).empty();
        display(Offer{hasNone ? tr("The panes look the same, because no material has a highlight.")
                              : tr("The panes look the same, because the highlights are too faint to see."),
                      tr("Add a Highlight"), [this] { addHighlights(m_document, m_lookAlike); }});
    }
}

void NoticeBar::display(std::optional<Offer> offer)
{
    m_shown = std::move(offer);
    if (m_shown) {
        m_text->setText(printable(m_shown->text));
        m_button->setText(m_shown->button);
    }
    setVisible(m_shown.has_value());
}

} // namespace burnish
