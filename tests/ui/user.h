#pragma once

#include "tests/support/scratch.h"
#include "tests/ui/gestures.h"
#include "ui/shell/main_window.h"
#include "ui/viewport/viewport.h"

class QTreeView;

namespace burnish::test {

/// Whether a window starts from the settings that the last one left. Fresh ones hide the grid, which is in no export,
/// and have had the hint about a software driver.
enum class Settings { Fresh, Kept };

/// Works the real window with mouse and keys, as a person would.
class User {
public:
    /// `firstAnswers` are the buttons to press in the dialogs that the start brings up.
    explicit User(const EditorStart& start = {}, const QStringList& firstAnswers = {},
                  Settings settings = Settings::Fresh);

    MainWindow& window() { return m_window; }
    Document& document() { return m_window.document(); }
    Viewport& viewport() { return *m_window.findChild<Viewport*>(); }

    /// The widget of that name that is on show, or null.
    template <class Widget = QWidget>
    Widget* find(const QString& name)
    {
        const QList<Widget*> widgets = m_window.findChildren<Widget*>(name);
        const auto shown = std::ranges::find_if(widgets, &QWidget::isVisible);
        return shown == widgets.end() ? nullptr : *shown;
    }

    /// The control of that kind in the editor of `field`, such as "shininess" or "position.0".
    template <class Control>
    Control& control(const QString& field)
    {
        return *editorOf(field).findChild<Control*>();
    }

    QWidget& editorOf(const QString& field);
    QTreeView& panelOf(const QString& field);

    /// What the viewport's presenter draws once it is at rest, without the layers over it.
    QImage picture();

    /// The pixels that the X server shows just now where the viewport is.
    QImage screen();

    /// Waits until the screen shows `picture()`, and returns whether it came to that. Nothing must lie over it.
    bool screenShowsPicture();

    /// The figures of a difference, once it is at rest.
    Difference difference();

    RenderCounts counts();

    /// Changes it in the View menu, and waits for the new window.
    void choosePresenter(PresenterKind kind);

    /// The colour in the middle of a pane.
    Color centreOfPane(int pane = 0);

    /// Where a point of the world is in the viewport.
    QPoint placeOf(const glm::dvec3& world, std::size_t pane = 0);

    void press(QKeyCombination keys);
    void hold(Qt::Key key, bool isDown);
    void type(const QString& field, const QString& text);
    void choose(const QString& field, const QString& label);
    void tick(const QString& field);
    void unfold(const QString& section);
    void select(const QString& list, int row, Qt::KeyboardModifiers modifiers = {});

    /// Clicks the tool button whose action has this text, without its ampersands.
    void clickButton(const QString& text);

    /// Picks the menu entry with this text, without its ampersands.
    void trigger(const QString& text);
    QAction& menuEntry(const QString& text);

    QAction* findMenuEntry(const QString& text); ///< Null unless there is one that is enabled.

    /// Some are filled only as they open.
    void fillMenus();

    QString status();

    /// The labels and notes that the property panels show.
    QStringList panelTexts();

    /// Clicks the thumbnail with that label in the menu of the rigs.
    void useRig(const QString& name);

    /// Gives a file without a scene the lights and the background that the commands give it.
    void lightAsCommandsDo();

    /// Drops an image on the row of the empty map slots, and picks `slot`, such as "Diffuse Map".
    void addMap(const QString& slot, const QString& image);

    /// Opens a file through the dialog, and waits until the load has ended.
    void open(const QString& path);
    void waitForLoad();

    // Each of these answers the next dialog that is not answered yet, once it shows.
    void willAnswer(const std::function<void(QWidget&)>& answer);
    void willChooseFile(const QString& path);
    void willType(const QString& text);
    void willPress(const QString& button);

    /// For the dialogs that nothing else is to answer, which otherwise fail the test.
    void willAlwaysAnswer(const std::function<void(QWidget&)>& answer) { m_usualAnswer = answer; }

    /// The text of the last message box that `willPress` has answered, once all dialogs are.
    QString lastMessage();

private:
    void answerNextDialog();
    void activate();

    MainWindow m_window;
    QList<std::function<void(QWidget&)>> m_answers;
    std::function<void(QWidget&)> m_usualAnswer;
    QTimer m_dialogWatch;
    QString m_lastMessage;
};

/// What `burnish render` draws of that file at that size, with any further options.
QImage renderedByCommand(const QString& file, QSize size, const QStringList& options = {});

/// Writes a model of two unlit squares side by side, "left" in red and "right" in green, and returns its path.
QString writeTwoSquares(const Scratch& scratch);

// The middles of the two squares, in world coordinates.
inline const glm::dvec3 onLeftSquare(-0.45, 0, 0);
inline const glm::dvec3 onRightSquare(0.45, 0, 0);

} // namespace burnish::test
