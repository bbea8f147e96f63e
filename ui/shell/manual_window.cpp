#include "ui/shell/manual_window.h"

#include "core/base/resources.h"

#include <QAbstractTextDocumentLayout>
#include <QBoxLayout>
#include <QDir>
#include <QListWidget>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace burnish {
namespace {

/// The anchor that Markdown gives a heading.
QString anchorOf(const QString& heading)
{
    static const QRegularExpression punctuation(R"([^\w\- ])");
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

/// Qt sets Markdown very tightly, and lets a wide picture push the text out of view.
void typeset(QTextDocument& page, int width)
{
    page.setDocumentMargin(18);
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat spacing = block.blockFormat();
        spacing.setTopMargin(spacing.headingLevel() > 1 ? 18 : spacing.topMargin());
        spacing.setBottomMargin(spacing.headingLevel() > 0 ? 6 : spacing.bottomMargin());
        spacing.setNonBreakableLines(false);
        cursor.setBlockFormat(spacing);
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            if (QTextImageFormat image = range.format.toImageFormat(); image.isValid()) {
                image.setWidth(cursor.currentTable() != nullptr ? width * 0.42 : width * 0.9);
                cursor.setPosition(block.position() + range.start);
                cursor.setPosition(cursor.position() + range.length, QTextCursor::KeepAnchor);
                cursor.setCharFormat(image);
            }
        }
    }
    for (QTextFrame* frame : page.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setCellPadding(5);
            format.setBorderCollapse(true);
            format.setBorderBrush(QColor(128, 128, 128, 110));
            table->setFormat(format);
        }
    }
}

} // namespace

ManualWindow::ManualWindow(QWidget* parent) : QDialog(parent), m_pages(new QListWidget), m_text(new QTextBrowser)
{
    setObjectName("manual");
    setWindowTitle(tr("Manual"));
    m_pages->setAccessibleName(tr("Pages"));
    m_pages->setSpacing(2);
    m_text->setAccessibleName(tr("Manual"));
    m_text->setOpenLinks(false);
    m_text->setSearchPaths({":/docs"});
    QStringList files = QStringList{"guide.md", "editor.md", "parts.md", "comparing.md", "saving.md"} +
                        QDir(":/docs").entryList({"*.md"});
    files.removeDuplicates();
    for (const QString& file : files) {
        auto* item = new QListWidgetItem(
            QString::fromUtf8(readResource("docs/" + file)).section('\n', 0, 0).remove("# "), m_pages);
        item->setData(Qt::UserRole, file);
    }
    m_pages->setFixedWidth(m_pages->sizeHintForColumn(0) + 24);
    auto* row = new QHBoxLayout(this);
    row->addWidget(m_pages);
    row->addWidget(m_text, 1);
    resize(QSize(70, 46) * fontMetrics().height());

    connect(m_pages, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item != nullptr) {
            m_text->setMarkdown(QString::fromUtf8(readResource("docs/" + item->data(Qt::UserRole).toString())));
            typeset(*m_text->document(), width() - m_pages->width() - 60);
        }
    });
    connect(m_text, &QTextBrowser::anchorClicked, this, &ManualWindow::follow);
    m_pages->setCurrentRow(0);
}

void ManualWindow::follow(const QUrl& link)
{
    for (int row = 0; row < m_pages->count(); ++row) {
        if (m_pages->item(row)->data(Qt::UserRole) == link.path()) {
            m_pages->setCurrentRow(row);
        }
    }
    const QTextDocument& page = *m_text->document();
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == link.fragment()) {
            const double top = page.documentLayout()->blockBoundingRect(block).top();
            // Asking for the size finishes the layout, so that the bar has its range.
            page.documentLayout()->documentSize();
            m_text->verticalScrollBar()->setValue(qRound(top));
        }
    }
}

} // namespace burnish
