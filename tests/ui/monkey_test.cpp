#include "core/document/selection_item.h"
#include "tests/support/chance.h"
#include "tests/support/samples.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/panels/checks/finding_row.h"
#include "ui/panels/outline/material_actions.h"
#include "ui/viewport/shading_list.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDockWidget>
#include <QListView>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QSpinBox>
#include <QTreeView>

namespace burnish::test {
namespace {

/// Does whatever the window lets it do, in any order, while others change its files.
class Monkey {
public:
    explicit Monkey(unsigned seed) : m_chance(seed), m_user({writeTwoSquares(m_scratch)})
    {
        m_scratch.write("large.ply", gridPly(150));
        m_scratch.copyFolder(sourcePath("tests/fixtures/robots"));
        m_user.window().resize(900, 600);
        m_user.willAlwaysAnswer([this](QWidget& dialog) {
            const auto* box = qobject_cast<QMessageBox*>(&dialog);
            if (box != nullptr) {
                anyOf(box->buttons())->click();
            } else if (dialog.findChild<QComboBox*>("turntable") != nullptr && m_chance.coin()) {
                exportTurntable(*qobject_cast<QDialog*>(&dialog));
            } else {
                dialog.close();
            }
        });
    }

    void act()
    {
        static constexpr std::array deeds{
            &Monkey::useMenu,   &Monkey::useMenu, &Monkey::useMenu, &Monkey::editField,   &Monkey::editField,
            &Monkey::useList,   &Monkey::point,   &Monkey::point,   &Monkey::changeFiles, &Monkey::travel,
            &Monkey::disturb,   &Monkey::assign,  &Monkey::assign,  &Monkey::useShader,   &Monkey::useFinding,
            &Monkey::useStudio, &Monkey::useRobot};
        (this->*anyOf(deeds))();
        QTest::qWait(m_chance.below(10) == 0 ? 60 : 0);
    }

    /// The picture cannot come to rest while it turns.
    void stopTurntable()
    {
        if (QAction& turntable = m_user.menuEntry("Turntable"); turntable.isChecked()) {
            turntable.trigger();
        }
    }

    /// Closing may take some tries, as the questions get random answers.
    void closeDuringLoad()
    {
        do {
            startLargeLoad();
        } while (!m_user.window().close());
    }

    User& user() { return m_user; }

private:
    template <class Items>
    Items::value_type anyOf(const Items& items)
    {
        return items.at(m_chance.below(items.size()));
    }

    void useMenu()
    {
        m_user.fillMenus();
        QList<QAction*> actions = m_user.window().findChildren<QAction*>();
        actions.removeIf([](const QAction* action) {
            return !action->isEnabled() || !action->isVisible() || action->text().contains("Folder") ||
                   action->text() == "&Quit" ||
                   (qobject_cast<QWidget*>(action->parent()) != nullptr && action->text().isEmpty()) ||
                   isBehindHiddenButton(*action);
        });
        anyOf(actions)->trigger();
    }

    static bool isBehindHiddenButton(const QAction& action)
    {
        return std::ranges::all_of(action.associatedObjects(), [](QObject* owner) {
            const auto* button = qobject_cast<QAbstractButton*>(owner);
            return button != nullptr && !button->isVisible();
        });
    }

    void editField()
    {
        using Kind = SelectionItem::Kind;
        const SelectionItem subject{
            anyOf(std::array{Kind::Material, Kind::Light, Kind::Pane, Kind::Environment, Kind::Camera}),
            static_cast<std::size_t>(m_chance.below(2))};
        if (subject.existsIn(m_user.document().stage())) {
            const Property property = anyOf(propertiesOf(m_user.document(), subject, [] { return 1.0; }));
            m_chance.below(5) == 0 ? property.reset()
                                   : property.set(m_chance.legalValue(*property.info), Document::noGesture);
        }
    }

    void useList()
    {
        auto* list = m_user.find<QListView>(anyOf(std::array{"materials", "lights", "scene", "presets"}));
        if (list != nullptr) {
            const QPoint at = anyPointIn(*list->viewport());
            hover(*list->viewport(), at);
            QTest::mouseClick(list->viewport(), Qt::LeftButton, anyOf(std::array{Qt::NoModifier, Qt::ControlModifier}),
                              at);
            Q_EMIT list->doubleClicked(list->objectName() == "presets" ? list->indexAt(at) : QModelIndex());
        }
    }

    void point()
    {
        Viewport& viewport = m_user.viewport();
        const QPoint from = anyPointIn(viewport);
        hover(viewport, from);
        drag(viewport, from, m_chance.coin() ? from : anyPointIn(viewport), Qt::LeftButton,
             anyOf(std::array{Qt::NoModifier, Qt::ShiftModifier, Qt::ControlModifier}));
    }

    void triggerIfOffered(const QString& text)
    {
        if (QAction* action = m_user.findMenuEntry(text)) {
            action->trigger();
        }
    }

    void assign()
    {
        triggerIfOffered(anyOf(std::array{"Material", "Part", "Piece", "Surface"}));
        auto* materials = m_user.window().findChild<QListView*>("materials");
        const QModelIndex row = materials->model()->index(m_chance.below(materials->model()->rowCount()), 0);
        Viewport& viewport = m_user.viewport();
        const QPoint at = m_user.placeOf(m_chance.coin() ? onLeftSquare : onRightSquare);
        switch (m_chance.below(5)) {
        case 0:
            drop(viewport, at, *std::unique_ptr<QMimeData>(mimeDataOf(m_chance.material())));
            break;
        case 1:
            drop(viewport, at, *std::unique_ptr<QMimeData>(materials->model()->mimeData({row})));
            break;
        case 2:
            materials->model()->setData(row, anyOf(std::array{"left", "new", "default", "a #b", "*"}));
            break;
        case 3:
            m_user.window().findChild<QTreeView*>("parts")->selectAll();
            break;
        default:
            drag(viewport, at, at, Qt::LeftButton, anyOf(std::array{Qt::NoModifier, Qt::ShiftModifier}));
            triggerIfOffered(
                anyOf(std::array{"New Material", "Duplicate Material", "Delete Material", "Remove Unused", "Save"}));
        }
    }

    void useShader()
    {
        const QByteArray shade = "vec3 shade(vec3 N, vec3 L, vec3 V, Material m) { return m.diffuse * k; }\n";
        const QString path = m_scratch.write(
            "own.glsl",
            anyOf(QByteArrayList{"uniform float k = 1.0; // 0 to 2\n" + shade, "float k = 0.5;\n" + shade, shade, ""}));
        auto* list = anyOf(m_user.window().findChildren<ShadingList*>());
        if (list->isVisible() && m_chance.below(4) == 0) {
            Q_EMIT list->shaderChosen(m_chance.coin() ? path : anyOf(exampleShaders()).file);
        } else if (list->isVisible() && m_chance.coin()) {
            Q_EMIT list->conventionChosen(anyOf(conventions()).key);
        }
    }

    void useFinding()
    {
        if (const QList<FindingRow*> rows = m_user.window().findChildren<FindingRow*>(); !rows.isEmpty()) {
            FindingRow* row = anyOf(rows);
            Q_EMIT row->pointedAt(m_chance.coin());
            if (auto* remedy = row->findChild<QAbstractButton*>(); remedy != nullptr && m_chance.coin()) {
                remedy->click();
            }
        }
    }

    void useStudio()
    {
        Viewport& viewport = m_user.viewport();
        switch (m_chance.below(8)) {
        case 0:
            dropFile(m_user.window(), m_scratch.writeImage("sky.png", stripes({Qt::red, Qt::blue})));
            break;
        case 1:
            dropFile(m_user.window(), m_scratch.write("broken.hdr", "#?RADIANCE\n"));
            break;
        case 2:
            triggerIfOffered("Image…");
            break;
        case 3:
        case 4:
            m_user.useRig(anyOf(std::array{"Studio", "Sunset", "Night", "Spot", "Plain"}));
            break;
        default:
            drag(viewport, {20, 40}, {60 + m_chance.below(200), 40}, Qt::RightButton);
        }
    }

    void exportTurntable(QDialog& dialog)
    {
        dialog.findChild<QSpinBox*>("width")->setValue(32);
        dialog.findChild<QSpinBox*>("height")->setValue(32);
        dialog.findChild<QComboBox*>("turntable")->setCurrentText("An animated WebP");
        dialog.findChild<QSpinBox*>("frames")->setValue(2);
        m_user.willChooseFile(m_scratch.path(QString("turn %1.webp").arg(++m_turntables)));
        dialog.accept();
    }

    void useRobot()
    {
        const QString file = anyOf(std::array{"rover/urdf/rover.urdf", "arm/arm.xml"});
        if (m_chance.below(4) == 0) {
            dropFile(m_user.window(), m_scratch.path(file));
        } else if (m_chance.below(4) == 0) {
            const QString changed = anyOf(QStringList{file, "arm/parts/look.xml", "rover/meshes/fin.mtl"});
            m_scratch.write(changed,
                            m_scratch.read(changed).replace(" 1\"", m_chance.coin() ? " 0.5\"" : "  1\"") + '\n');
        } else {
            triggerIfOffered(anyOf(std::array{"Select Similar", "Group by Colour", "Gazebo", "PyBullet", "Save"}));
        }
    }

    void changeFiles()
    {
        const QByteArrayList libraries{"newmtl right\nKd 0 0 1\nd 0.5\n",
                                       "newmtl left\nnewmtl new\nnewmtl right\nmap_Kd a.png\n", "newmtl le",
                                       "newmtl left\nKd 255 0 0\nnewmtl right\nkd 0.5\nKa 1 1 1\nd 0\n", ""};
        const QByteArrayList faces{"usemtl right\nf 1 2 3\n",
                                   "f 1 2 3\nusemtl new\nf 1 3 4\ng b\nusemtl left\nf 2 3 4\n", "f 1 2"};
        m_chance.coin() ? m_scratch.write("two.mtl", anyOf(libraries))
                        : m_scratch.write("two.obj", "mtllib two.mtl\n" + squareVertices + anyOf(faces));
    }

    void travel()
    {
        QUndoStack& history = m_user.document().undoStack();
        if (m_chance.below(3) > 0) {
            history.setIndex(m_chance.below(history.count() + 1));
        } else if (m_chance.below(4) == 0) {
            anyOf(m_user.window().findChildren<QDockWidget*>())->setFloating(m_chance.coin());
        } else {
            dropFile(m_user.window(), m_scratch.path(m_chance.coin() ? "two.obj" : "two.mtl"));
        }
    }

    void disturb()
    {
        if (m_chance.below(4) == 0) {
            cancelLoad();
        } else {
            deleteLight();
        }
    }

    void startLargeLoad()
    {
        dropFile(m_user.window(), m_scratch.path("large.ply"));
        QTest::qWait(1 + m_chance.below(30));
    }

    void cancelLoad()
    {
        startLargeLoad();
        if (auto* cancel = m_user.find<QAbstractButton>("cancelLoad"); cancel != nullptr && m_chance.below(8) > 0) {
            cancel->click();
        }
    }

    void deleteLight()
    {
        auto* list = m_user.window().findChild<QListView*>("lights");
        if (const int lights = list->model()->rowCount(); lights > 0) {
            list->selectionModel()->setCurrentIndex(list->model()->index(m_chance.below(lights), 0),
                                                    QItemSelectionModel::ClearAndSelect);
            Q_EMIT list->pressed(list->currentIndex());
            m_user.trigger("Delete Light");
        }
    }

    QPoint anyPointIn(const QWidget& widget)
    {
        return {1 + m_chance.below(widget.width() + 1), 1 + m_chance.below(widget.height() + 1)};
    }

    Scratch m_scratch;
    Chance m_chance;
    User m_user;
    int m_turntables = 0;
};

} // namespace

class MonkeyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// BURNISH_MONKEY_SEED picks another run, and BURNISH_MONKEY_STEPS a longer one.
    static void theWindowOutlivesAnyActionsAndStillDraws()
    {
        constexpr int stepsInOneWindow = 500;
        const int windows = std::max(2, qEnvironmentVariableIntValue("BURNISH_MONKEY_STEPS") / stepsInOneWindow);
        for (int window = 0; window < windows; ++window) {
            QStringList failures;
            Monkey monkey(1000 * qEnvironmentVariableIntValue("BURNISH_MONKEY_SEED") + window);
            const FrameSource& frames = monkey.user().viewport().frames();
            connect(&frames, &FrameSource::frameChanged, [&] {
                if (!frames.frame().failure.isEmpty()) {
                    failures << frames.frame().failure;
                }
            });
            for (int step = 0; step < stepsInOneWindow; ++step) {
                monkey.act();
            }
            monkey.stopTurntable();
            QVERIFY(!monkey.user().picture().isNull());
            monkey.closeDuringLoad();
            QCOMPARE(failures, QStringList());
            qInfo("%d actions are done.", (window + 1) * stepsInOneWindow);
        }
    }
};

BURNISH_SUITE(MonkeyTest);

} // namespace burnish::test

#include "monkey_test.moc"
