#include "ui/viewport/footer.h"

#include "core/base/text.h"
#include "ui/common/editors/number_editor.h"
#include "ui/common/look.h"
#include "ui/viewport/frame_source.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>

namespace burnish {

Footer::Footer(Document& document, const FrameSource& frames)
{
    const FieldInfo& field = *findField<Scene>("gain");
    auto* gain = new NumberEditor(field);
    gain->setObjectName(field.key);
    gain->setToolTip(field.help);
    gain->setMaximumWidth(20 * fontMetrics().height());
    auto* gainRow = new QWidget;
    auto* row = new QHBoxLayout(gainRow);
    row->setContentsMargins(8, 2, 8, 2);
    row->addWidget(plainLabel(field.label));
    row->addWidget(gain, 1);
    for (const char* key : {"auto_gain", "signed_difference"}) {
        const Field<Scene>& toggle = *findField<Scene>(key);
        auto* box = new QCheckBox(toggle.label);
        box->setObjectName(key);
        box->setToolTip(toggle.help);
        row->addWidget(box);
        connect(box, &QCheckBox::clicked, this, [&document, &toggle, gain](bool isOn) {
            Scene view = document.scene();
            view.gain = std::get<double>(gain->value());
            toggle.set(view, isOn);
            document.setView(view);
        });
        connect(&document, &Document::changed, box,
                [&document, &toggle, box] { box->setChecked(std::get<bool>(toggle.get(document.scene()))); });
        box->setChecked(std::get<bool>(toggle.get(document.scene())));
    }
    row->addStretch();
    gainRow->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(gain, &ValueEditor::edited, this, [&document, gain] {
        Scene view = document.scene();
        view.gain = std::get<double>(gain->value());
        view.autoGain = false;
        document.setView(view);
    });

    QLabel* caption = plainLabel();
    caption->setObjectName("sceneCaption");
    caption->setWordWrap(true);
    caption->setMargin(8);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(gainRow);
    column->addWidget(caption);

    const auto refresh = [&document, &frames, gain, gainRow, caption] {
        constexpr qsizetype longestCaption = 500;
        const Scene& scene = document.scene();
        gainRow->setVisible(scene.shownLayout() == Layout::Difference);
        gain->setValue(scene.autoGain ? frames.frame().gain : scene.gain);
        caption->setVisible(!scene.caption.isEmpty());
        caption->setText(printable(scene.caption.left(longestCaption)));
    };
    connect(&document, &Document::sceneChanged, this, refresh);
    connect(&document, &Document::replaced, this, refresh);
    connect(&frames, &FrameSource::frameChanged, this, refresh);
    refresh();
}

} // namespace burnish
