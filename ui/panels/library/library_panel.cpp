#include "ui/panels/library/library_panel.h"

#include "core/assets/files.h"
#include "core/assets/map_images.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/look.h"
#include "ui/common/messages.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListView>
#include <QMenu>
#include <QStyledItemDelegate>
#include <QToolButton>

namespace burnish {
namespace {

constexpr int thumbnailSide = Thumbnails::side / 2;

/// Every preset gets a whole cell of the grid, however short its name.
class PresetDelegate : public QStyledItemDelegate {
public:
    explicit PresetDelegate(QListView* view) : QStyledItemDelegate(view), m_view(*view) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override
    {
        return m_view.gridSize() - QSize(2, 2);
    }

private:
    const QListView& m_view;
};

} // namespace

LibraryPanel::LibraryPanel(Document& document, Preview& preview, const Selection& selection, Feedback& feedback)
    : m_document(document), m_preview(preview), m_selection(selection), m_feedback(feedback),
      m_list(new PresetList(this)), m_view(new QListView),
      m_search(searchBox("search", tr("Search"), tr("Search the library"))), m_categories(new QComboBox),
      m_categoryList(new QListView), m_layout(new QBoxLayout(QBoxLayout::LeftToRight, this)),
      m_controls(new QBoxLayout(QBoxLayout::TopToBottom))
{
    if (const QStringList complaints = warningsOf(m_list->reload()); !complaints.isEmpty()) {
        QTimer::singleShot(0, &feedback,
                           [&feedback, complaints] { Q_EMIT feedback.statusMessage(complaints.front()); });
    }
    setUpView();
    setUpCategories();
    connect(m_search, &QLineEdit::textChanged, this, &LibraryPanel::refilter);
    connect(m_search, &QLineEdit::returnPressed, this, [this] { m_view->setFocus(); });

    QMenu* menu = makeMenu();
    QToolButton* more = flatButton(menu->menuAction());
    more->setPopupMode(QToolButton::InstantPopup);
    more->setToolButtonStyle(Qt::ToolButtonTextOnly);
    more->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    more->setAutoRaise(false);
    connect(m_view, &QWidget::customContextMenuRequested, menu,
            [this, menu](QPoint at) { menu->popup(m_view->mapToGlobal(at)); });

    m_controls->setSpacing(4);
    for (QWidget* control : std::initializer_list<QWidget*>{m_search, m_categories, more}) {
        control->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        m_controls->addWidget(control, 1);
    }
    m_controls->insertWidget(2, m_categoryList, 1);
    auto* controlBox = new QWidget;
    controlBox->setLayout(m_controls);
    m_controls->setContentsMargins(4, 0, 4, 2);
    m_layout->setContentsMargins({});
    m_layout->setSpacing(2);
    m_layout->setSizeConstraint(QLayout::SetNoConstraint);
    m_layout->addWidget(controlBox, 0, Qt::AlignTop);
    m_layout->addWidget(m_view, 1);

    m_tryDelay.setSingleShot(true);
    m_tryDelay.setInterval(80); // A mouse on its way elsewhere then changes nothing.
    connect(&m_tryDelay, &QTimer::timeout, this, [this] {
        const std::optional preset =
            m_tried.isValid() ? std::optional(m_list->presetAt(m_tried).material) : std::nullopt;
        if (preset) {
            Report unwanted;
            loadMapImages({&*preset, 1}, {}, m_triedImages, unwanted, {});
        }
        m_preview.tryPreset(preset, m_triedImages);
    });
}

QSize LibraryPanel::sizeHint() const
{
    return {400, m_view->gridSize().height()};
}

QSize LibraryPanel::minimumSizeHint() const
{
    return {2 * m_view->gridSize().width() + 20, sizeHint().height()};
}

/// At the side of the window, the controls stand above the presets.
void LibraryPanel::resizeEvent(QResizeEvent* /*event*/)
{
    const bool isUpright =
        width() < 28 * fontMetrics().height() && height() > sizeHint().height() + 3 * fontMetrics().height();
    m_layout->setDirection(isUpright ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    m_controls->setDirection(isUpright ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    m_controls->parentWidget()->setFixedWidth(isUpright ? width() : 8 * fontMetrics().height());
    const bool isLarge = !isUpright && height() > 2 * sizeHint().height();
    m_categories->setVisible(!isLarge);
    m_categoryList->setVisible(isLarge);
    m_layout->setAlignment(m_controls->parentWidget(), isLarge ? Qt::Alignment() : Qt::AlignTop);
}

bool LibraryPanel::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::Leave || type == QEvent::FocusOut || type == QEvent::Hide || type == QEvent::MouseButtonPress) {
        tryOn({});
    }
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    if (key != nullptr && type == QEvent::KeyPress && (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter)) {
        apply(m_view->currentIndex());
        return true;
    }
    if (key != nullptr && type == QEvent::KeyRelease && key->key() >= Qt::Key_Home && key->key() <= Qt::Key_PageDown) {
        tryOn(m_view->currentIndex());
    }
    return false;
}

void LibraryPanel::setUpCategories()
{
    m_categories->setObjectName("categories");
    m_categories->setAccessibleName(tr("Category"));
    m_categories->setMaxVisibleItems(20);
    m_categories->addItems(QStringList{tr("All")} + m_list->categories());
    m_categoryList->setObjectName("categoryList");
    m_categoryList->setAccessibleName(tr("Category"));
    m_categoryList->setModel(m_categories->model());
    m_categoryList->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_categoryList->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_categoryList->setCurrentIndex(m_categories->model()->index(0, 0));
    m_categoryList->hide();
    connect(m_categories, &QComboBox::currentIndexChanged, this, [this](int row) {
        m_categoryList->setCurrentIndex(m_categories->model()->index(row, 0));
        refilter();
    });
    connect(m_categoryList->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this](const QModelIndex& index) { m_categories->setCurrentIndex(index.row()); });
}

void LibraryPanel::setUpView()
{
    m_view->setObjectName("presets");
    m_view->setAccessibleName(tr("Presets"));
    m_view->setModel(m_list);
    m_view->setViewMode(QListView::IconMode);
    m_view->setMovement(QListView::Static);
    m_view->setResizeMode(QListView::Adjust);
    m_view->setWordWrap(true);
    m_view->setUniformItemSizes(true);
    m_view->setItemDelegate(new PresetDelegate(m_view));
    m_view->setIconSize({thumbnailSide, thumbnailSide});
    m_view->setGridSize({std::max(thumbnailSide + 12, 11 * fontMetrics().height() / 2),
                         thumbnailSide + 2 * fontMetrics().height() + 8});
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_view->setDragDropMode(QAbstractItemView::DragOnly);
    m_view->setContextMenuPolicy(Qt::CustomContextMenu);
    m_view->setMouseTracking(true);
    m_view->installEventFilter(this);
    m_view->viewport()->installEventFilter(this);
    connect(m_view, &QListView::entered, this, &LibraryPanel::tryOn);
    connect(m_view, &QListView::viewportEntered, this, [this] { tryOn({}); });
    connect(m_view, &QListView::doubleClicked, this, &LibraryPanel::apply);
}

QMenu* LibraryPanel::makeMenu()
{
    auto* menu = new QMenu(tr("Presets"), this);
    const auto add = [&](const QString& text, QString (LibraryPanel::*work)()) {
        return menu->addAction(text, this, [this, work] { m_feedback.attempt([&] { return (this->*work)(); }); });
    };
    QAction* applying = menu->addAction(tr("&Apply"), this, &LibraryPanel::applyCurrent);
    QAction* browsing = menu->addAction(tr("&Browse All…"), this, &LibraryPanel::browsingWanted);
    connect(menu, &QMenu::aboutToShow, browsing, [this, browsing] { browsing->setVisible(!window()->isModal()); });
    menu->addSeparator();
    menu->addAction(tr("Save &Preset…"), this, &LibraryPanel::savePresetWanted);
    add(tr("&Import Presets…"), &LibraryPanel::importFiles);
    const QList<QAction*> forOwn{add(tr("&Rename Preset…"), &LibraryPanel::renameCurrent),
                                 add(tr("&Delete Preset…"), &LibraryPanel::deleteCurrent)};
    menu->addAction(tr("Show the &Folder"), this, [] { showFolder(presetFolder()); });
    const auto enable = [this, applying, forOwn] {
        const QModelIndex current = m_view->currentIndex();
        applying->setEnabled(current.isValid());
        for (QAction* action : forOwn) {
            action->setEnabled(current.isValid() && !m_list->presetAt(current).file.isEmpty());
        }
    };
    connect(m_view->selectionModel(), &QItemSelectionModel::currentChanged, menu, enable);
    connect(m_list, &PresetList::modelReset, menu, enable);
    enable();
    return menu;
}

void LibraryPanel::refilter()
{
    tryOn({});
    m_list->setFilter(m_search->text(), m_categories->currentIndex() == 0 ? QString() : m_categories->currentText());
}

void LibraryPanel::tryOn(const QModelIndex& index)
{
    m_tried = index;
    if (index.isValid()) {
        m_tryDelay.start();
    } else {
        m_preview.tryPreset({});
    }
}

void LibraryPanel::apply(const QModelIndex& index)
{
    if (index.isValid()) {
        Q_EMIT m_feedback.statusMessage(
            applyPreset(m_document, m_list->presetAt(index).material, m_selection, m_feedback));
        tryOn({});
        Q_EMIT applied();
    }
}

void LibraryPanel::applyCurrent()
{
    apply(m_view->currentIndex());
}

void LibraryPanel::focusFirstPreset()
{
    m_view->setCurrentIndex(m_list->index(0));
    m_view->setFocus();
}

QString LibraryPanel::importFiles()
{
    const QStringList paths =
        QFileDialog::getOpenFileNames(this, tr("Import Presets"), {}, tr("Burnish presets (*.bmat)"));
    for (const QString& path : paths) {
        Report unwanted;
        reloadAt(addPreset(readNamedPreset(absolutePath(path), unwanted), {}));
    }
    return paths.isEmpty() ? QString() : tr("Imported into %1").arg(presetFolder());
}

QString LibraryPanel::renameCurrent()
{
    const Preset preset = m_list->presetAt(m_view->currentIndex());
    const QString name = askForName(this, tr("Rename Preset"), preset.material.name);
    if (name.isEmpty()) {
        return {};
    }
    reloadAt(renamePreset(preset, name));
    return tr(R"(Renamed "%1" to "%2")").arg(preset.material.name, name);
}

QString LibraryPanel::deleteCurrent()
{
    const Preset preset = m_list->presetAt(m_view->currentIndex());
    if (!askToChoose(this, {{tr("Delete the preset \"%1\"?").arg(preset.material.name)}}, {tr("&Delete")})) {
        return {};
    }
    deletePreset(preset);
    reloadAt({});
    return tr("Deleted %1").arg(preset.file);
}

void LibraryPanel::reload()
{
    m_list->reload();
    m_triedImages.clear();
}

void LibraryPanel::reloadAt(const QString& file)
{
    reload();
    m_search->clear();
    m_categories->setCurrentText(categoryLabel(ownCategory));
    m_view->setCurrentIndex(m_list->indexOfFile(file));
}

} // namespace burnish
