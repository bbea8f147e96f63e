#include "ui/viewport/presenter_host.h"

#include "core/render/gl/driver_lock.h"
#include "core/render/gl/gl_errors.h"
#include "ui/viewport/copy_presenter.h"
#include "ui/viewport/opengl_presenter.h"
#include "ui/viewport/viewport.h"

#include <QSettings>

namespace burnish {
namespace {

const QString presenterSetting = "view/viewport";

} // namespace

PresenterHost::PresenterHost(Viewport& viewport, FrameSource& frames) : m_viewport(viewport), m_frames(frames)
{
    m_replacement.setSingleShot(true);
    connect(&m_replacement, &QTimer::timeout, this, &PresenterHost::replace);
    connect(&viewport, &Viewport::resized, this, [this] { m_presenter->resize(m_viewport.size()); });
    connect(&frames, &FrameSource::contextLost, this, &PresenterHost::recoverFromLoss);
    connect(&frames, &FrameSource::frameChanged, this, [this] {
        if (m_frames.frame().isFinal) {
            m_lossesInARow = 0;
        }
    });
    install(findPresenterKind(QSettings().value(presenterSetting).toString()).value_or(PresenterKind::OpenGl));
}

PresenterHost::~PresenterHost()
{
    m_frames.stop();
}

void PresenterHost::choose(PresenterKind kind)
{
    remember(kind);
    if (kind != m_nextKind) {
        replaceSoon(kind);
    }
}

void PresenterHost::retry()
{
    if (m_frames.hasFailed()) {
        replaceSoon(m_nextKind);
    }
}

void PresenterHost::remember(PresenterKind kind)
{
    QSettings().setValue(presenterSetting, presenterKeys.at(static_cast<std::size_t>(kind)));
}

void PresenterHost::install(PresenterKind kind)
{
    m_kind = m_nextKind = kind;
    if (kind == PresenterKind::OpenGl) {
        auto presenter = std::make_unique<OpenGlPresenter>(m_viewport);
        connect(presenter.get(), &OpenGlPresenter::contextCreated, this,
                [this, &created = *presenter] { startSharing(created); });
        connect(presenter.get(), &OpenGlPresenter::contextLost, this, &PresenterHost::recoverFromLoss);
        connect(presenter.get(), &OpenGlPresenter::failed, this, &PresenterHost::fallBack);
        m_presenter = std::move(presenter);
    } else {
        m_presenter = std::make_unique<CopyPresenter>(m_viewport);
        try {
            m_frames.start(nullptr);
        } catch (...) {
            m_frames.fail(currentExceptionMessage());
        }
    }
    m_presenter->setParent(&m_viewport);
    m_presenter->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_presenter->resize(m_viewport.size());
    m_presenter->lower();
    m_presenter->show();
}

/// Not at once, since the call may come from inside the presenter or from a menu of the window.
void PresenterHost::replaceSoon(PresenterKind kind)
{
    m_nextKind = kind;
    m_replacement.start(0);
}

void PresenterHost::replace()
{
    if (m_frames.isBusy()) {
        m_replacement.start(std::chrono::milliseconds(100));
        return;
    }
    const DriverLock lock; // Qt destroys and creates its own contexts with the window.
    m_frames.stop();
    m_presenter->disconnect(this);
    m_presenter->hide();
    m_presenter.reset();
    Q_EMIT aboutToReplacePresenter();
    install(m_nextKind);
    Q_EMIT presenterReplaced();
}

void PresenterHost::startSharing(OpenGlPresenter& presenter)
try {
    if (m_frames.isBusy()) {
        replaceSoon(m_nextKind);
        return;
    }
    m_frames.start(presenter.context());
    presenter.acceptFrames();
} catch (...) {
    fallBack();
}

void PresenterHost::fallBack()
{
    if (m_nextKind != PresenterKind::Copy) {
        replaceSoon(PresenterKind::Copy);
        Q_EMIT fellBack();
    }
}

void PresenterHost::recoverFromLoss()
{
    constexpr int mostLossesInARow = 3; // This very model may be what makes the driver reset.
    if (m_replacement.isActive()) {
        return;
    }
    qCInfo(openGlLog, "The context is lost.");
    if (++m_lossesInARow <= mostLossesInARow || m_frames.isBusy()) {
        replaceSoon(m_nextKind);
    } else {
        m_frames.fail(tr("The graphics driver is reset each time that Burnish draws this. It tries again when you "
                         "open a file."));
    }
}

} // namespace burnish
