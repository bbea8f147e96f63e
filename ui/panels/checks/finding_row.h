#pragma once

#include "core/formats/interface/finding.h"

#include <QWidget>

namespace burnish {

/// One finding: its material, what is wrong, and a button for its remedy.
class FindingRow : public QWidget {
    Q_OBJECT

public:
    /// `material` is empty for a finding about the whole file.
    FindingRow(const Finding& finding, const QString& material);

Q_SIGNALS:
    /// The pointer or the keyboard has come to it, or has left it.
    void pointedAt(bool isPointedAt);
    void clicked();
    void remedyWanted();

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace burnish
