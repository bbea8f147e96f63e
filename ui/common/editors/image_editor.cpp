#include "ui/common/editors/image_editor.h"

#include "core/assets/files.h"
#include "core/base/text.h"
#include "core/scene/scene.h"
#include "ui/common/editors/image_chooser.h"
#include "ui/common/look.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QMimeData>
#include <QToolButton>

namespace burnish {
namespace {

constexpr QSize thumbnailSize(22, 22);

} // namespace

QString draggedFile(const QMimeData& data)
{
    const QList<QUrl> urls = data.urls();
    const auto local = std::ranges::find_if(urls, &QUrl::isLocalFile);
    return local == urls.end() ? QString() : local->toLocalFile();
}

void acceptIfFile(QDropEvent& event)
{
    event.setDropAction(Qt::CopyAction);
    event.setAccepted(!draggedFile(*event.mimeData()).isEmpty());
}

ImageEditor::ImageEditor(const QString& label, std::function<QString()> folder)
    : m_folder(std::move(folder)), m_choose(new QToolButton),
      m_clear(flatButton(new QAction(namedIcon("clear"), tr("Clear this image"), this)))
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
        m_thumbnail = image.isNull() ? QIcon() : QPixmap::fromImage(thumbnailOf(image, 2 * thumbnailSize));
    }
}

void ImageEditor::display(const Value& /*value*/)
{
    const QString path = printable(file());
    const int room = width() - 3 * thumbnailSize.width() - 8;
    m_choose->setText(path.isEmpty()
                          ? tr("Choose or drop…")
                          : fontMetrics()
                                .elidedText(isBuiltIn(path) ? path.mid(builtinPrefix.size()) : fileNameOf(path),
                                            Qt::ElideMiddle, room)
                                .replace("&", "&&"));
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
    acceptIfFile(*event);
}

void ImageEditor::dropEvent(QDropEvent* event)
{
    acceptIfFile(*event);
    enter(absolutePath(draggedFile(*event->mimeData())));
}

QString ImageEditor::file() const
{
    const auto* path = std::get_if<QString>(&value());
    return path != nullptr ? *path : QString();
}

void ImageEditor::choose()
{
    chooseImage(*this, QFileInfo::exists(file()) ? folderOf(file()) : m_folder(),
                [this](const QString& path) { enter(path); });
}

} // namespace burnish
