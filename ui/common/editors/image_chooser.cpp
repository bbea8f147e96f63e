#include "ui/common/editors/image_chooser.h"

#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/assets/limits.h"
#include "core/base/text.h"

#include <QFileDialog>
#include <QFileSystemModel>
#include <QListView>
#include <QStyledItemDelegate>
#include <QThreadPool>

namespace burnish {
namespace {

constexpr QSize chooserThumbnailSize(80, 80);

/// Shows each image in place of its icon. Only those on show are decoded, and on another thread.
class ThumbnailDelegate : public QStyledItemDelegate {
public:
    explicit ThumbnailDelegate(QListView& view) : QStyledItemDelegate(&view), m_view(view)
    {
        m_pool.setMaxThreadCount(1);
    }

    ~ThumbnailDelegate() override
    {
        m_pool.clear();
        m_pool.waitForDone();
    }

    Q_DISABLE_COPY_MOVE(ThumbnailDelegate)

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override
    {
        return m_view.gridSize() - QSize(2, 2);
    }

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        const QString path = index.data(QFileSystemModel::FilePathRole).toString();
        if (!m_icons->contains(path) && QFileInfo(path).isFile()) {
            m_pool.start([this, path] { decode(path); });
        }
        const QIcon& icon = (*m_icons)[path];
        option->icon = icon.isNull() ? option->icon : icon;
        option->decorationSize = chooserThumbnailSize;
    }

private:
    void decode(const QString& path) const
    try {
        const QImage whole = decodeImage(readFile(path, limits::imageBytes));
        const QImage small =
            thumbnailOf(whole, whole.size().scaled(2 * chooserThumbnailSize, Qt::KeepAspectRatio).expandedTo({1, 1}));
        QMetaObject::invokeMethod(&m_view, [view = &m_view, icons = m_icons, path, small] {
            icons->insert(path, QPixmap::fromImage(small));
            view->viewport()->update();
        });
    } catch (...) {
        return; // The file keeps its icon, and choosing it tells what is wrong.
    }

    QListView& m_view;
    std::shared_ptr<QHash<QString, QIcon>> m_icons = std::make_shared<QHash<QString, QIcon>>();
    mutable QThreadPool m_pool;
};

} // namespace

void chooseImage(QWidget& owner, const QString& folder, const std::function<void(const QString& path)>& chosen)
{
    auto* dialog =
        new QFileDialog(&owner, tr("Choose an Image"), folder, tr("Images (%1);;All files (*)").arg(imagePatterns()));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setOptions(QFileDialog::DontUseNativeDialog | QFileDialog::HideNameFilterDetails);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setViewMode(QFileDialog::List);
    if (auto* view = dialog->findChild<QListView*>("listView")) {
        const int line = view->fontMetrics().height();
        view->setViewMode(QListView::IconMode);
        view->setMovement(QListView::Static);
        view->setGridSize(chooserThumbnailSize + QSize(3 * line, line + 12));
        view->setItemDelegate(new ThumbnailDelegate(*view));
    }
    QObject::connect(dialog, &QFileDialog::fileSelected, &owner,
                     [chosen](const QString& path) { chosen(absolutePath(path)); });
    dialog->resize(QSize(56, 38) * dialog->fontMetrics().height());
    dialog->open();
}

QImage thumbnailOf(const QImage& image, QSize size)
{
    // A rough step first keeps it instant for a huge image.
    return image.scaled(4 * size).scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

} // namespace burnish
