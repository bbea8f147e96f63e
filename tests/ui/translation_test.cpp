#include "core/base/translation.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"
#include "tests/ui/label_check.h"
#include "tests/ui/user.h"
#include "ui/shell/docks.h"

#include <QComboBox>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTreeView>

namespace burnish::test {
namespace {

/// Names that come from files have no words in this suite.
QStringList untranslatedTextsIn(const QWidget& window)
{
    QStringList texts;
    for (const QAction* action : window.findChildren<QAction*>()) {
        texts << action->text() << action->toolTip();
    }
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        texts << widget->toolTip() << widget->accessibleName() << widget->windowTitle()
              << widget->property("placeholderText").toString();
        if (!widget->inherits("QLineEdit")) {
            texts << widget->property("text").toString();
        }
        if (const auto* list = qobject_cast<const QComboBox*>(widget)) {
            for (int row = 0; row < list->count(); ++row) {
                texts << list->itemText(row);
            }
        }
    }
    for (const QTreeView* view : window.findChildren<QTreeView*>("properties")) {
        for (int row = 0; row < view->model()->rowCount(); ++row) {
            texts << view->model()->index(row, 0).data().toString();
        }
    }
    static const QRegularExpression notText(R"(/(tmp|users)/[^<]*|<[^>]*>|#[0-9a-f]{6}|\d\.\w+|(^|builtin:)studio\b)");
    static const QRegularExpression word("[A-Za-z]{3}");
    texts.removeIf([](QString text) { return text.contains(u'«') || !text.remove(notText).contains(word); });
    return texts.replaceInStrings(QRegularExpression("^"), "not translated: ");
}

} // namespace

class TranslationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// The suite runs in a pseudo-translation, which puts each text between « and ».
    static void noTextIsMissedOrCutOff()
    {
        const Scratch scratch;
        scratch.writeImage("1.png", stripes({Qt::white}));
        scratch.write("0.mtl", "newmtl 0\nKs 1\nNs 3\nmap_Kd 1.png\n");
        User user({scratch.write("0.obj", "mtllib 0.mtl\n" + squareVertices + "g 0\nusemtl 0\n" + squareFace)});
        user.window().resize(1920, 1080);
        QTRY_VERIFY(user.find("warnings") != nullptr);

        QStringList faults;
        const auto look = [&] {
            QTest::qWait(50);
            faults << faultyLabelsIn(user.window()) << untranslatedTextsIn(user.window());
        };
        for (QDockWidget* dock : user.window().findChildren<QDockWidget*>()) {
            bringForward(*dock);
            look();
        }
        for (int row = 0; row < 3; ++row) {
            user.select("scene", row);
            look();
        }
        faults.removeDuplicates();
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    static void qtsOwnTextsFollowTheLocale()
    {
        SKIP_ON_WINDOWS("Qt's own translations are not built for Windows.");
        installTranslators(QLocale("de_DE"));
        QCOMPARE(QCoreApplication::translate("QPlatformTheme", "Cancel"), "Abbrechen");
    }

    static void theProgramFindsATranslationByTheLocale()
    {
        SKIP_ON_WINDOWS("No variable sets the locale there.");
        const Scratch scratch;
        scratch.copyFolder(sourcePath("tests/translation"));
        const auto errorsUnder = [&](const QString& locale) {
            return runBurnish({"check"}, {"XDG_DATA_HOME=" + scratch.path({}), "LC_ALL=C.UTF-8", "LANGUAGE=" + locale})
                .errors;
        };
        VERIFY_CONTAINS(errorsUnder("de_AT"), "Die Hilfe dazu gibt --help.");
        VERIFY_CONTAINS(errorsUnder("fr"), "Add --help");
    }
};

BURNISH_SUITE(TranslationTest);

} // namespace burnish::test

#include "translation_test.moc"
