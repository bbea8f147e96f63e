#pragma once

#include <QLineEdit>

namespace burnish {

/// A line to type a value into. Enter or leaving it enters the text, and Escape brings the value back.
/// Both keys also leave it.
class ValueBox : public QLineEdit {
    Q_OBJECT

public:
    ValueBox();

    /// Shows `exact`, or while the box is not in use and that does not fit, `brief`. Typing is not disturbed.
    void showValue(const QString& exact, const QString& brief = {});

Q_SIGNALS:
    void entered(const QString& text);

protected:
    bool event(QEvent* event) override;

private:
    void restore();
    void leave();

    QString m_exact;
    QString m_brief;
};

/// Enters what is being typed into the box that has the focus, so that a command such as Save includes it.
void finishTyping();

} // namespace burnish
