#include "core/render/gl/driver_lock.h"
#include "tests/support/suite.h"
#include "tests/ui/label_check.h"
#include "tests/ui/user.h"
#include "ui/viewport/shading_list.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QListView>
#include <QPushButton>
#include <QScrollBar>
#include <QTreeView>

namespace burnish::test {
namespace {

/// One layout can ask for the next, and a result from a worker can start them again at any time. So only a round of
/// events without a layout shows that the widgets are where a user will see them.
class LayoutWatcher : public QObject {
public:
    void waitForRest()
    {
        QCoreApplication::instance()->installEventFilter(this);
        while (std::exchange(m_isMoving, false)) {
            QCoreApplication::processEvents();
        }
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        m_isMoving |=
            QList{QEvent::LayoutRequest, QEvent::Resize, QEvent::Show, QEvent::ChildAdded}.contains(event->type());
        return false;
    }

private:
    bool m_isMoving = true;
};

/// Goes through all that the window can show. BURNISH_SCREENSHOTS names a folder for a picture of each stop.
class LabelTour {
public:
    LabelTour(User& user, QSize size) : m_user(user), m_size(size) {}

    const QStringList& faults() const { return m_faults; }

    void visitPanels()
    {
        m_user.trigger("Reset Layout");
        look("start");
        m_user.select("materials", 0);
        m_user.unfold("Normal map");
        m_user.choose("light.type", "Spot");
        m_user.tick("light.specular.null");
        for (int page = 0; page < 4; ++page) {
            for (const QTreeView* view : m_user.window().findChildren<QTreeView*>("properties")) {
                view->verticalScrollBar()->triggerAction(QScrollBar::SliderPageStepAdd);
            }
            look("fields " + QString::number(page));
        }
        for (int row = 0; row < 3; ++row) {
            m_user.select("scene", row);
            look("scene " + QString::number(row));
        }
        m_user.trigger("History");
        m_user.trigger("Report");
        QTRY_VERIFY(m_user.find("bleaching-highlight") != nullptr);
        look("history and report");

        Q_EMIT m_user.find("pane2")->findChild<ShadingList*>()->shaderChosen("builtin:ward.glsl");
        look("checks and shader");
        m_user.document().undoStack().undo();
        m_user.trigger("Reset Layout");
    }

    void visitComparisons()
    {
        m_user.select("materials", 0);
        m_user.type("shininess", "30");
        m_user.type("specular", "0.3 0.4 0.5");
        m_user.press(Qt::SHIFT | Qt::Key_E);
        m_user.press(Qt::Key_O);
        m_user.menuEntry("Show Five Exponents").setChecked(true);
        m_user.trigger("Difference");
        look("plots, equations and difference");
        m_user.trigger("Before and After");
        m_user.trigger("Wipe");
        m_user.press(Qt::Key_P);
        QTRY_VERIFY(!m_user.find<QTreeView>("probeSummary")->model()->index(1, 1).data().toString().isEmpty());
        look("probe and wipe");
        m_user.press(Qt::SHIFT | Qt::Key_E);
        m_user.trigger("Add Pane");
        m_user.trigger("Add Pane");
        QTRY_VERIFY(!m_user.find<QTreeView>("probeSummary")->model()->index(1, 4).data().toString().isEmpty());
        look("four panes");
        m_user.find<QPushButton>("allNumbers")->click();
        m_user.trigger("Two by Two");
        look("all numbers and two by two");
        m_user.find<QPushButton>("allNumbers")->click();
        m_user.document().undoStack().setIndex(m_user.document().undoStack().index() - 3);
        m_user.trigger("Side by Side");
        auto& follows = *m_user.window().findChild<QCheckBox*>("followsProbe");
        follows.click();
        for (int plot = 0; plot < 3; ++plot) {
            m_user.window().findChild<QComboBox*>("plotChooser")->setCurrentIndex(plot);
            look("plot beside the probe " + QString::number(plot));
        }
        follows.click();
    }

    void visitDialogs()
    {
        for (const char* command : {"Image…", "Load Preset…", "Save Preset…", "Save This Rig…", "Show Changes…",
                                    "Mouse and Keys", "About Burnish", "New"}) {
            m_user.willAnswer([this, command](QWidget& dialog) {
                look(command, dialog);
                dialog.close();
            });
            m_user.trigger(command);
        }
        QTest::mouseClick(&m_user.control<QAbstractButton>("diffuse"), Qt::LeftButton);
        look("colour picker", *QApplication::activePopupWidget());
        QApplication::activePopupWidget()->close();
        m_user.trigger("Manual");
        look("manual", *m_user.window().findChild<QDialog*>("manual"));
        m_user.window().findChild<QDialog*>("manual")->close();
        m_user.document().undoStack().setIndex(0);
    }

private:
    void look(const QString& stop) { look(stop, m_user.window()); }

    void look(const QString& stop, QWidget& window)
    {
        LayoutWatcher().waitForRest();
        for (const QString& fault : faultyLabelsIn(window)) {
            m_faults << stop + ": " + fault;
        }
        if (window.width() > m_size.width() || window.height() > m_size.height()) {
            m_faults << stop + ": the window is too large";
        }
        if (const QString folder = qEnvironmentVariable("BURNISH_SCREENSHOTS"); !folder.isEmpty()) {
            m_user.picture();
            const QString theme = QApplication::palette().window().color().lightnessF() < 0.5 ? "dark" : "light";
            const DriverLock lock;
            window.grab().save(QString("%1/%2 %3 %4.png").arg(folder).arg(m_size.width()).arg(theme, stop));
        }
    }

    User& m_user;
    QSize m_size;
    QStringList m_faults;
};

} // namespace

class LabelsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void theCheckFindsACutLabelAndTwoThatOverlap()
    {
        QWidget window;
        window.resize(300, 100);
        (new QLabel("Shininess", &window))->setGeometry(0, 0, 30, 20);
        (new QLabel("512", &window))->setGeometry(0, 40, 100, 20);
        (new QLabel("128", &window))->setGeometry(12, 40, 100, 20);
        window.show();
        QCOMPARE(faultyLabelsIn(window), (QStringList{"cut off: Shininess", "overlapping: 512 and 128"}));
    }

    static void noPanelOrDialogCutsOrCoversALabel_data()
    {
        QTest::addColumn<QSize>("size");
        QTest::newRow("1280x720") << QSize(1280, 720);
        QTest::newRow("1920x1080") << QSize(1920, 1080);
    }

    static void noPanelOrDialogCutsOrCoversALabel()
    {
        QFETCH(QSize, size);
        const Scratch scratch;
        scratch.writeImage("a.png", stripes({Qt::white}));
        User user({scratch.writeSquare("Kd 0.5\nKs 1\nNs 3\nmap_Kd a.png\nnorm a.png\nmap_Ke gone.png")});
        user.choosePresenter(PresenterKind::Copy); // Copying is the quicker here, and the labels are the same.
        user.window().resize(size);
        for (const char* theme : {"Dark", "Light"}) {
            user.trigger(theme);
            LabelTour tour(user, size);
            tour.visitPanels();
            tour.visitComparisons();
            tour.visitDialogs();
            QVERIFY2(tour.faults().isEmpty(), qPrintable(tour.faults().join('\n')));
        }
    }
};

BURNISH_SUITE(LabelsTest);

} // namespace burnish::test

#include "labels_test.moc"
