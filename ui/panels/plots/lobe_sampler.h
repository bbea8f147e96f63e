#pragma once

#include "core/analysis/lobe.h"

#include <QFutureWatcher>

namespace burnish {

class Viewport;
struct UserShader;

/// Has the render thread sample the lobes of the panes that have a shader of the user's own.
class LobeSampler : public QObject {
    Q_OBJECT

public:
    explicit LobeSampler(Viewport& viewport);

    /// Gives each of `lobes` that needs samples the newest that there are. If those are out of date, `sampled` follows.
    void fill(const std::vector<Lobe*>& lobes);

Q_SIGNALS:
    void sampled();

private:
    using Subject = std::pair<Lobe, std::shared_ptr<const UserShader>>;

    Viewport& m_viewport;
    std::vector<Subject> m_asked;
    std::vector<Lobe> m_sampled;
    QFutureWatcher<std::vector<Lobe>> m_watcher;
    bool m_isWaiting = false;
};

} // namespace burnish
