#include "ui/files/image_export.h"

#include "core/base/text.h"
#include "ui/viewport/viewport.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QProgressDialog>
#include <QSpinBox>

namespace burnish {

std::optional<PictureOptions> askPictureOptions(Viewport& viewport)
{
    QDialog dialog(viewport.window());
    dialog.setWindowTitle(tr("Export Image"));
    auto* form = new QFormLayout(&dialog);
    const auto addNumber = [&](const char* name, const QString& label, int value, int most, const QString& unit) {
        auto* box = new QSpinBox;
        box->setObjectName(name);
        box->setRange(1, most);
        box->setValue(value);
        box->setSuffix(unit);
        form->addRow(label, box);
        return box;
    };
    const QSize shown = viewport.size() * viewport.devicePixelRatio();
    const QSpinBox* width = addNumber("width", tr("&Width"), shown.width(), largestPictureSide, tr(" px"));
    const QSpinBox* height = addNumber("height", tr("&Height"), shown.height(), largestPictureSide, tr(" px"));
    const QSpinBox* samples = addNumber("samples", tr("&Samples"), defaultSamples, mostSamples, tr(" for each pixel"));
    auto* transparent = new QCheckBox(tr("&Leave the background out"));
    form->addRow(QString(), transparent);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    return PictureOptions{{width->value(), height->value()}, samples->value(), transparent->isChecked()};
}

QImage renderWithProgress(Viewport& viewport, const Stage& stage, const PictureOptions& options)
{
    constexpr int steps = 1000;
    QProgressDialog dialog(tr("Drawing the picture…"), tr("Cancel"), 0, steps, viewport.window());
    dialog.setWindowModality(Qt::ApplicationModal);
    dialog.setMinimumDuration(400);
    const auto progress = [&](double share) {
        dialog.setValue(qRound(share * steps));
        viewport.makeCurrent(); // Showing the progress has painted with other contexts.
        if (dialog.wasCanceled()) {
            throw Cancelled();
        }
    };
    try {
        return viewport.useRenderer(
            [&](Renderer& renderer) { return renderPicture(renderer, stage, options, progress); });
    } catch (const Cancelled&) {
        return {};
    }
}

} // namespace burnish
