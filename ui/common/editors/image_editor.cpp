#include "ui/common/editors/image_editor.h"

#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/base/text.h"
#include "ui/common/look.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QFileDialog>
#include <QMimeData>
#include <QToolButton>

namespace burnish {
namespace {

constexpr QSize thumbnailSize(22, 22);

QIcon thumbnailOf(const QImage& image)
{
    // A rough step first keeps it instant for a huge image.
    const QImage rough = image.scaled(8 * thumbnailSize);
    return QPixmap::fromImage(rough.scaled(2 * thumbnailSize, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
}

} // namespace

QString draggedFile(const QMimeData& data)
{
    const QList<QUrl> urls = data.urls();
    const auto local = std::ranges::find_if(urls, &QUrl::isLocalFile);
    return local == urls.end() ? QString() : local->toLocalFile();
}

ImageEditor::ImageEditor(const QString& label, std::function<QString()> folder)
    : m_folder(std::move(folder)), m_choose(new QToolButton),
      m_clear(flatButton(new QAction(namedIcon("clear"), tr("Clear this map"), this)))
{
    setAcceptDrops(true);
    m_choose->setAccessibleName(tr("%1 map").arg(label));
    m_choose->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_choose->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_choose->setIconSize(thumbnailSize);
    m_choose->setAutoRaise(true);
    row().setContentsMargins(0, 0, 6, 0);
    row().setSpacing(0);
    row().addWidget(m_choose, 1);
    row().addWidget(m_clear);
    connect(m_choose, &QToolButton::clicked, this, &ImageEditor::choose);
    connect(m_clear, &QToolButton::clicked, this, [this] { enter(QString()); });
}

void ImageEditor::setImage(const QImage& image)
{
    if (std::exchange(m_imageKey, image.cacheKey()) != image.cacheKey()) {
        m_thumbnail = image.isNull() ? QIcon() : thumbnailOf(image);
    }
}

void ImageEditor::display(const Value& /*value*/)
{
    const QString path = printable(file());
    const int room = width() - 3 * thumbnailSize.width() - 8;
    m_choose->setText(path.isEmpty()
                          ? tr("Choose or drop…")
                          : fontMetrics().elidedText(fileNameOf(path), Qt::ElideMiddle, room).replace("&", "&&"));
    m_choose->setToolTip(plainTooltip(path));
    m_choose->setIconSize(m_thumbnail.isNull() ? QSize(16, 16) : thumbnailSize);
    m_choose->setIcon(m_thumbnail.isNull() ? namedIcon(path.isEmpty() ? "add" : "warning") : m_thumbnail);
    m_clear->setVisible(!path.isEmpty());
}

void ImageEditor::resizeEvent(QResizeEvent* /*event*/)
{
    display(value());
}

void ImageEditor::dragEnterEvent(QDragEnterEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(!draggedFile(*event->mimeData()).isEmpty());
}

void ImageEditor::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    enter(absolutePath(draggedFile(*event->mimeData())));
}

QString ImageEditor::file() const
{
    const auto* path = std::get_if<QString>(&value());
    return path != nullptr ? *path : QString();
}

void ImageEditor::choose()
{
    // The dialog belongs to this editor, so that it goes if a load that ends meanwhile replaces the panel.
    auto* dialog =
        new QFileDialog(this, tr("Choose an Image"), QFileInfo::exists(file()) ? folderOf(file()) : m_folder(),
                        tr("Images (%1);;All files (*)").arg(imagePatterns()));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& path) { enter(absolutePath(path)); });
    dialog->open();
}

} // namespace burnish
