#include "ui/shell/files/image_export.h"

#include "core/analysis/turntable.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/render/live/frame_maker.h"
#include "ui/common/messages.h"
#include "ui/viewport/viewport.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QFutureWatcher>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>
#include <QTimer>

namespace burnish {

namespace {

/// A small picture of what would be exported. It is drawn on the render thread, once typing has paused.
class ExportPreview : public QLabel {
public:
    static constexpr QSize room{360, 240};

    ExportPreview(Viewport& viewport, std::function<PictureChoice()> options)
    {
        setObjectName("preview");
        setTextFormat(Qt::PlainText);
        setWordWrap(true);
        setAlignment(Qt::AlignCenter);
        setFixedSize(room);
        m_delay.setSingleShot(true);

        connect(&m_delay, &QTimer::timeout, this,
                [this, &viewport, options = std::move(options)] { draw(viewport, options); });
        connect(&m_watcher, &QFutureWatcherBase::finished, this, [this] {
            if (!m_watcher.isCanceled()) {
                setPixmap(QPixmap::fromImage(m_watcher.result()));
            }
        });
        m_delay.start();
    }

    void redrawSoon() { m_delay.start(150); }

private:
    void draw(Viewport& viewport, const std::function<PictureChoice()>& options)
    try {
        const PictureChoice choice = options();
        PictureOptions small = choice.options;
        const QSize shown = small.size.scaled(room * devicePixelRatio(), Qt::KeepAspectRatio).expandedTo({1, 1});
        small.size = 2 * shown;
        small.samples = 1;
        m_watcher.setFuture(viewport.frames().startQuickTask(
            [stage = viewport.stage(), small, shown, explanations = choice.explanations,
             density = devicePixelRatio()](Renderer& renderer, FrameMaker& frames) {
                frames.startSmoothingAnew();
                QImage picture = renderExplainedPicture(renderer, stage, small, explanations)
                                     .scaled(shown, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
                picture.setDevicePixelRatio(density);
                return picture;
            }));
    } catch (const Error& error) {
        m_watcher.cancel();
        setText(error.message());
    }

    QTimer m_delay;
    QFutureWatcher<QImage> m_watcher;
};

/// While `lock` is ticked, each side follows the other, in the proportion that they had when it was.
void keepProportions(QCheckBox* lock, QSpinBox* width, QSpinBox* height, const std::function<void()>& changed)
{
    const auto aspect = std::make_shared<double>();
    const auto measure = [=] { *aspect = static_cast<double>(width->value()) / height->value(); };
    measure();
    QObject::connect(lock, &QCheckBox::toggled, lock, measure);
    for (QSpinBox* edited : {width, height}) {
        QObject::connect(edited, &QSpinBox::valueChanged, lock, [=](int length) {
            if (QSpinBox* other = edited == width ? height : width; lock->isChecked()) {
                const QSignalBlocker quiet(other);
                other->setValue(qRound(edited == width ? length / *aspect : length * *aspect));
            }
            changed();
        });
    }
}

/// Adds the rows that ask for a turntable, and returns what puts their answer into a choice.
std::function<PictureChoice(PictureChoice)> addTurntableRows(QFormLayout& form)
{
    auto* kind = new QComboBox;
    kind->setObjectName("turntable");
    kind->addItem(tr("No, one picture"), "png");
    kind->addItem(tr("An animated WebP"), "webp");
    kind->addItem(tr("Numbered PNG files"), "png");
    form.addRow(tr("Tur&ntable"), kind);
    auto* frames = new QSpinBox;
    frames->setObjectName("frames");
    frames->setRange(2, mostTurntableFrames);
    frames->setValue(72);
    frames->setSuffix(tr(" for one turn"));
    frames->setEnabled(false);
    form.addRow(tr("&Frames"), frames);
    QObject::connect(kind, &QComboBox::currentIndexChanged, frames,
                     [frames](int index) { frames->setEnabled(index > 0); });
    return [kind, frames](PictureChoice choice) {
        choice.turntableFrames = kind->currentIndex() > 0 ? frames->value() : 0;
        choice.extension = kind->currentData().toString();
        return choice;
    };
}

QComboBox* sweepChooser()
{
    auto* swept = new QComboBox;
    swept->addItem(tr("Nothing"));
    for (const Field<Material>& field : fieldsOf<Material>()) {
        if (!field.group.isEmpty() && (field.kind == FieldKind::Number || field.kind == FieldKind::Rgb)) {
            swept->addItem(field.label, field.key);
        }
    }
    swept->setToolTip(tr("Makes a contact sheet, with a row for each pane and a column for each value."));
    return swept;
}

} // namespace

std::optional<PictureChoice> askPictureOptions(Viewport& viewport, const std::vector<std::size_t>& materials)
{
    QDialog dialog(viewport.window());
    dialog.setWindowTitle(tr("Export Image"));
    auto* form = new QFormLayout;
    form->setHorizontalSpacing(8);
    const auto addNumber = [&](const char* name, const QString& label, int value, int most, const QString& unit) {
        auto* box = new QSpinBox;
        box->setObjectName(name);
        box->setRange(1, most);
        box->setValue(value);
        box->setSuffix(unit);
        form->addRow(label, box);
        return box;
    };
    const QSize shown = viewport.deviceSize();
    QSpinBox* width = addNumber("width", tr("&Width"), shown.width(), largestPictureSide, tr(" px"));
    QSpinBox* height = addNumber("height", tr("&Height"), shown.height(), largestPictureSide, tr(" px"));
    auto* lock = new QCheckBox(tr("&Keep the proportions"));
    lock->setObjectName("proportions");
    lock->setChecked(true);
    form->addRow(QString(), lock);
    const QSpinBox* samples = addNumber("samples", tr("&Samples"), defaultSamples, mostSamples, tr(" for each pixel"));
    auto* transparent = new QCheckBox(tr("&Leave the background out"));
    transparent->setObjectName("transparent");
    form->addRow(QString(), transparent);
    auto* equations = new QCheckBox(tr("Include the &equations"));
    equations->setObjectName("withEquations");
    form->addRow(QString(), equations);
    auto* withCaption = new QCheckBox(tr("&Caption"));
    withCaption->setObjectName("withCaption");
    auto* caption = new QLineEdit(viewport.stage().scene.caption);
    caption->setObjectName("captionText");
    caption->setAccessibleName(tr("Caption"));
    caption->setCursorPosition(0);
    QObject::connect(caption, &QLineEdit::textEdited, withCaption, [withCaption] { withCaption->setChecked(true); });
    form->addRow(withCaption, caption);
    QComboBox* swept = sweepChooser();
    form->addRow(tr("Swee&p"), swept);
    auto* values = new QLineEdit;
    values->setObjectName("values");
    values->setEnabled(false);
    form->addRow(tr("&Values"), values);
    const auto withTurntable = addTurntableRows(*form);

    const auto chosenOptions = [&] {
        PictureOptions options{{width->value(), height->value()}, samples->value(), transparent->isChecked()};
        if (swept->currentIndex() > 0) {
            options.sweep.emplace(Sweep::parse(swept->currentData().toString(), values->text())).materials = materials;
        }
        return PictureChoice{options,
                             {withCaption->isChecked() ? caption->text() : QString(),
                              equations->isChecked() ? std::optional(materials.front()) : std::nullopt}};
    };
    auto* preview = new ExportPreview(viewport, chosenOptions);
    const auto redraw = [preview] { preview->redrawSoon(); };
    keepProportions(lock, width, height, redraw);
    for (const QCheckBox* box : {transparent, equations, withCaption}) {
        QObject::connect(box, &QCheckBox::toggled, preview, redraw);
    }
    QObject::connect(caption, &QLineEdit::textChanged, preview, redraw);
    QObject::connect(values, &QLineEdit::textChanged, preview, redraw);
    QObject::connect(swept, &QComboBox::currentIndexChanged, values, [swept, values, redraw](int index) {
        values->setEnabled(index > 0);
        values->setText(swept->currentData() == "shininess" ? "2, 8, 32, 128, 512" : "0, 0.25, 0.5, 0.75, 1");
        redraw();
    });

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* grid = new QGridLayout(&dialog);
    grid->setHorizontalSpacing(14);
    grid->addWidget(preview, 0, 0);
    grid->addLayout(form, 0, 1);
    grid->addWidget(buttons, 1, 0, 1, 2);
    while (dialog.exec() == QDialog::Accepted) {
        try {
            return withTurntable(chosenOptions());
        } catch (const Error& error) {
            showFailure(viewport.window(), error.message());
        }
    }
    return std::nullopt;
}

} // namespace burnish
