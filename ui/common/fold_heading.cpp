#include "ui/common/fold_heading.h"

#include "ui/common/look.h"

#include <QPainter>
#include <QSettings>

namespace burnish {
namespace {

constexpr int titleIndent = 22;

} // namespace

FoldHeading::FoldHeading(const QString& key, const QString& title, bool opensAtFirst)
{
    const QString setting = "sections/" + key;
    setObjectName(key);
    setText(title);
    setCheckable(true);
    setChecked(QSettings().value(setting, opensAtFirst).toBool());
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(this, &QAbstractButton::toggled, this, [setting](bool isOpen) { QSettings().setValue(setting, isOpen); });
}

QSize FoldHeading::sizeHint() const
{
    return {titleIndent + QFontMetrics(boldFont(font())).horizontalAdvance(text()) + 4, fontMetrics().height() + 10};
}

void FoldHeading::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const QRect band = rect().adjusted(0, 2, 0, -1);
    painter.fillRect(band, palette().alternateBase());
    namedIcon(isChecked() ? "unfolded" : "folded").paint(&painter, {5, band.center().y() - 6, 14, 14});
    painter.setFont(boldFont(font()));
    painter.drawText(band.adjusted(titleIndent, 0, 0, 0), Qt::AlignVCenter, text());
}

} // namespace burnish
