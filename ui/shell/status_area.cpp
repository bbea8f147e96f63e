#include "ui/shell/status_area.h"

#include "core/assets/files.h"
#include "core/base/text.h"
#include "core/edit/scene_edits.h"
#include "ui/common/long_work.h"
#include "ui/common/look.h"

#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace burnish {

StatusArea::StatusArea(const Document& document)
    : m_document(document), m_progress(new QProgressBar),
      m_importer(plainLabel(tr("Read by Assimp: not saved in place"))), m_triangles(plainLabel())
{
    setSizeGripEnabled(false);
    auto* cancel = new QAction(tr("Cancel"), this);
    cancel->setShortcut(Qt::Key_Escape);
    connect(cancel, &QAction::triggered, this, [this] {
        if (m_shownWork != nullptr) {
            m_shownWork->cancel();
            say(tr("Cancelled"));
        }
    });
    m_cancel = flatButton(cancel);
    m_cancel->setObjectName("cancelLoad");
    m_cancel->setAutoRaise(false);

    auto* write = new QAction(namedIcon("save"), {}, this);
    connect(write, &QAction::triggered, this, &StatusArea::saveToModelWanted);
    m_modelIsBehind = flatButton(write);
    m_modelIsBehind->setObjectName("modelIsBehind");
    m_modelIsBehind->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_modelIsBehind->setAutoRaise(false);

    QLabel* hints = plainLabel(tr(
        "Click: select   ·   Drag: orbit   ·   Shift+drag: pan   ·   Wheel: zoom   ·   Ctrl+drag: move the highlight"));
    hints->setObjectName("hints");
    hints->setForegroundRole(QPalette::PlaceholderText);
    hints->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    hints->setIndent(4);
    addWidget(hints, 1);

    m_progress->setAccessibleName(tr("Loading"));
    m_progress->setFixedSize(180, fontMetrics().height() + 2);
    m_importer->setObjectName("importer");
    m_importer->setToolTip(
        plainTooltip(tr("Your edits can go into an export or a scene. The model's own files stay as they are.")));
    m_importer->setContentsMargins(8, 0, 8, 0);
    m_triangles->setContentsMargins(8, 0, 8, 0);
    // The bar keeps its height as buttons come and go.
    m_triangles->setMinimumHeight(m_modelIsBehind->sizeHint().height());
    for (QWidget* widget :
         std::initializer_list<QWidget*>{m_progress, m_cancel, m_importer, m_modelIsBehind, m_triangles}) {
        addPermanentWidget(widget);
    }

    m_progressTimer.setInterval(50);
    connect(&m_progressTimer, &QTimer::timeout, this,
            [this] { m_progress->setValue(qRound(100 * m_shownWork->share())); });
    connect(&document, &Document::materialsChanged, this, &StatusArea::showWhetherModelIsBehind);
    connect(&document, &Document::saved, this, &StatusArea::showWhetherModelIsBehind);
    connect(&document, &Document::reportChanged, this, &StatusArea::refresh);
    connect(&document, &Document::sceneChanged, this, &StatusArea::showTriangles);
    hideLoad();
    refresh();
}

void StatusArea::watch(LongWork& work)
{
    connect(&work, &LongWork::started, this, [this, &work](const QString& label) {
        m_shownWork = &work;
        showLoad(label);
    });
    connect(&work, &LongWork::ended, this, [this, &work] {
        if (m_shownWork == &work) {
            hideLoad();
        }
    });
}

void StatusArea::addIndicator(QAction& action, const char* name)
{
    QToolButton* button = flatButton(&action);
    button->setObjectName(name);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    addPermanentWidget(button);
    removeWidget(m_triangles); // The count keeps its place in the corner.
    addPermanentWidget(m_triangles);
    m_triangles->show();
    connect(&action, &QAction::visibleChanged, button, [button, &action] { button->setVisible(action.isVisible()); });
    button->setVisible(action.isVisible());
}

void StatusArea::say(const QString& message)
{
    constexpr int shownMilliseconds = 12'000;
    showMessage(printable(message), shownMilliseconds);
}

void StatusArea::showLoad(const QString& label)
{
    showMessage(printable(label) + "…");
    m_progress->setValue(0);
    m_progress->show();
    m_cancel->show();
    m_progressTimer.start();
}

void StatusArea::hideLoad()
{
    m_shownWork = nullptr;
    clearMessage();
    m_progress->hide();
    m_cancel->hide();
    m_progressTimer.stop();
}

void StatusArea::refresh()
{

    m_importer->setVisible(m_document.isReadByAssimp());
    showTriangles();
    showWhetherModelIsBehind();
}

void StatusArea::showWhetherModelIsBehind()
{
    const QString& model = m_document.scene().model;
    const bool isBehind =
        m_document.format().hasScene() && canSaveToModel(m_document.file()) && differsFromModel(m_document.stage());
    m_modelIsBehind->setVisible(isBehind);
    if (isBehind) {
        QAction& write = *m_modelIsBehind->defaultAction();
        write.setText(tr("The model's files are behind: write them"));
        write.setToolTip(
            plainTooltip(tr("Saving a scene leaves %1 as it is, so other programs do not see the scene's materials.")
                             .arg(printable(fileNameOf(model)))));
    }
}

void StatusArea::showTriangles()
{
    m_triangles->setText(tr("Triangles: %1").arg(formatCount(m_document.stage().model->mesh.triangleCount())));
}

} // namespace burnish
