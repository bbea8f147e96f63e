#pragma once

#include <QAbstractButton>

namespace burnish {

/// The heading of a section that folds. It is checked while the section is open, and remembers that by `key`.
class FoldHeading : public QAbstractButton {
    Q_OBJECT

public:
    FoldHeading(const QString& key, const QString& title, bool opensAtFirst = true);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace burnish
