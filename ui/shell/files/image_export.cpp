#include "ui/shell/files/image_export.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "ui/common/messages.h"
#include "ui/viewport/viewport.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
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
    auto* swept = new QComboBox;
    swept->addItem(tr("Nothing"));
    for (const Field<Material>& field : fieldsOf<Material>()) {
        if (field.kind == FieldKind::Number || field.kind == FieldKind::Rgb) {
            swept->addItem(field.label, field.key);
        }
    }
    swept->setToolTip(tr("Makes a contact sheet, with a row for each pane and a column for each value."));
    form->addRow(tr("Swee&p"), swept);
    auto* values = new QLineEdit;
    values->setObjectName("values");
    values->setEnabled(false);
    form->addRow(tr("&Values"), values);
    QObject::connect(swept, &QComboBox::currentIndexChanged, values, [swept, values](int index) {
        values->setEnabled(index > 0);
        values->setText(swept->currentData() == "shininess" ? "2, 8, 32, 128, 512" : "0, 0.25, 0.5, 0.75, 1");
    });
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    while (dialog.exec() == QDialog::Accepted) {
        try {
            return PictureOptions{{width->value(), height->value()},
                                  samples->value(),
                                  transparent->isChecked(),
                                  swept->currentIndex() == 0
                                      ? std::nullopt
                                      : std::optional(Sweep::parse(swept->currentData().toString(), values->text()))};
        } catch (const Error& error) {
            showFailure(viewport.window(), error.message());
        }
    }
    return std::nullopt;
}

} // namespace burnish
