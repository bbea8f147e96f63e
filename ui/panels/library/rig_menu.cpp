#include "ui/panels/library/rig_menu.h"

#include "core/base/text.h"
#include "core/document/selection.h"
#include "core/library/light_rigs.h"
#include "ui/common/editors/image_chooser.h"
#include "ui/common/feedback.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/look.h"
#include "ui/common/messages.h"

#include <QApplication>
#include <QFileInfo>
#include <QListWidget>
#include <QScrollBar>
#include <QWidgetAction>

namespace burnish {

namespace {

constexpr int rigThumbnailSide = 96;

/// It shows the lights on its colour, and the environment in its coat.
Material sampleForRigs()
{
    return {
        .ambient = Color(0.45), .diffuse = Color(0.45), .specular = Color(0.9), .shininess = 120, .reflectivity = 0.6};
}

} // namespace

RigMenu::RigMenu(Document& document, Selection& selection, Feedback& feedback, QWidget& window)
    : QMenu(tr("Ri&gs"), &window), m_document(document), m_feedback(feedback), m_list(new QListWidget)
{
    setIcon(namedIcon("rig"));
    menuAction()->setToolTip(tr("Choose the lights, the environment and the background"));
    m_list->setObjectName("rigs");
    m_list->setAccessibleName(tr("Rigs"));
    m_list->setViewMode(QListView::IconMode);
    m_list->setMovement(QListView::Static);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setIconSize({rigThumbnailSide, rigThumbnailSide});
    m_list->setGridSize(m_list->iconSize() + QSize(12, fontMetrics().height() + 14));
    m_list->setFixedSize(4 * m_list->gridSize().width() + m_list->verticalScrollBar()->sizeHint().width() + 4,
                         3 * m_list->gridSize().height() + 4);
    auto* gallery = new QWidgetAction(this);
    gallery->setDefaultWidget(m_list);
    addAction(gallery);
    addSeparator();
    addAction(tr("Choose an &Environment Picture…"), this, [this] {
        chooseImage(*parentWidget(), folderOf(m_document.path()), [this](const QString& path) {
            m_feedback.attempt([&] {
                m_document.setEnvironmentFile(path);
                return tr("Drag with the right button to turn the environment");
            });
        });
    });
    addAction(tr("&Adjust the Background and Ground"), this,
              [&selection] { selection.select({SelectionItem::Kind::Environment}); });
    addAction(tr("&Save This Rig…"), this, [this] { m_feedback.attempt([this] { return save(); }); });
    addAction(tr("Show the Rigs' &Folder"), this, [] { showFolder(rigFolder()); });

    connect(this, &QMenu::aboutToShow, this, &RigMenu::fill);
    connect(this, &QMenu::aboutToShow, m_list, qOverload<>(&QWidget::setFocus), Qt::QueuedConnection);
    connect(&m_thumbnails, &Thumbnails::arrived, this, &RigMenu::showThumbnails);
    for (const auto chosen : {&QListWidget::clicked, &QListWidget::activated}) {
        connect(m_list, chosen, this, [this](const QModelIndex& index) { use(index.row()); });
    }
}

void RigMenu::fill()
{
    Report report;
    m_rigs = allRigs(report);
    m_list->clear();
    for (const LightRig& rig : m_rigs) {
        m_list->addItem(printable(rig.name));
        if (withRig(m_document.scene(), rig, m_document.stage().worldBounds()) == m_document.scene()) {
            m_list->setCurrentRow(m_list->count() - 1);
        }
    }
    showThumbnails();
    if (const QStringList complaints = warningsOf(report); !complaints.isEmpty()) {
        Q_EMIT m_feedback.statusMessage(complaints.front());
    }
}

void RigMenu::showThumbnails()
{
    for (int row = 0; row < m_list->count(); ++row) {
        const Scene& setting = m_rigs[row].setting;
        QPixmap picture = QPixmap::fromImage(m_thumbnails.imageOf(sampleForRigs(), setting));
        if (picture.isNull()) {
            picture = QPixmap(m_list->iconSize());
            picture.fill(toQColor(setting.background));
        }
        QIcon icon(picture);
        icon.addPixmap(picture, QIcon::Selected); // The style would tint it.
        m_list->item(row)->setIcon(icon);
    }
}

void RigMenu::use(int row)
{
    const LightRig& rig = m_rigs.at(row);
    m_document.editScene(tr("Use the Rig \"%1\"").arg(rig.name),
                         withRig(m_document.scene(), rig, m_document.stage().worldBounds()));
    while (auto* open = qobject_cast<QMenu*>(QApplication::activePopupWidget())) {
        open->close();
    }
}

QString RigMenu::save()
{
    const QString name = askForName(parentWidget(), tr("Save Rig"), {});
    if (name.isEmpty() || (QFileInfo::exists(rigPath(name)) && !askToReplace(parentWidget(), rigPath(name)))) {
        return {};
    }
    saveRig(name, m_document.scene(), m_document.stage().worldBounds());
    return tr("Saved the rig %1").arg(rigPath(name));
}

} // namespace burnish
