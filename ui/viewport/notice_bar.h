#pragma once

#include "core/document/document.h"
#include "ui/common/feedback.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace burnish {

class FrameSource;

/// A line above the panes with one thing to click. It says when they look alike for want of a highlight, or shows an
/// offer until the next edit. Otherwise it takes no room.
class NoticeBar : public QWidget {
    Q_OBJECT

public:
    NoticeBar(Document& document, const FrameSource& frames);

    void offer(const Offer& offer);

private:
    void refresh();
    void takeMeasure(const FrameSource& frames);
    void showWhetherAlike();
    void display(std::optional<Offer> offer);

    Document& m_document;
    QLabel* m_text;
    QPushButton* m_button;
    std::optional<Offer> m_shown;
    bool m_isOffering = false;
    bool m_lookAlike = false;   ///< In the last picture that has come to rest.
    bool m_isDismissed = false; ///< The want of a highlight is not mentioned again for this file.
};

} // namespace burnish
