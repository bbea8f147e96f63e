#include "ui/panels/library/rig_menu.h"

#include "core/base/text.h"
#include "core/library/light_rigs.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/look.h"
#include "ui/common/messages.h"

#include <QFileInfo>

namespace burnish {

RigMenu::RigMenu(Document& document, Feedback& feedback, QWidget& window)
    : QMenu(tr("Light Ri&gs"), &window), m_document(document), m_feedback(feedback)
{
    setIcon(namedIcon("rig"));
    connect(this, &QMenu::aboutToShow, this, &RigMenu::fill);
}

void RigMenu::fill()
{
    clear();
    Report report;
    bool isOwn = false;
    for (const LightRig& rig : allRigs(report)) {
        if (std::exchange(isOwn, rig.isOwn) != rig.isOwn) {
            addSeparator();
        }
        addAction(printable(rig.name).replace("&", "&&"), this, [this, rig] {
            m_document.editScene(tr("Use the Rig \"%1\"").arg(rig.name),
                                 withRig(m_document.scene(), rig, m_document.stage().worldBounds()));
        });
    }
    addSeparator();
    addAction(tr("&Save These Lights…"), this, [this] { m_feedback.attempt([this] { return saveLights(); }); });
    addAction(tr("Show the Rigs' &Folder"), this, [] { showFolder(rigFolder()); });
    if (const QStringList complaints = warningsOf(report); !complaints.isEmpty()) {
        Q_EMIT m_feedback.statusMessage(complaints.front());
    }
}

QString RigMenu::saveLights()
{
    const QString name = askForName(parentWidget(), tr("Save Light Rig"), {});
    if (name.isEmpty() || (QFileInfo::exists(rigPath(name)) && !askToReplace(parentWidget(), rigPath(name)))) {
        return {};
    }
    saveRig(name, m_document.scene(), m_document.stage().worldBounds());
    return tr("Saved the rig %1").arg(rigPath(name));
}

} // namespace burnish
