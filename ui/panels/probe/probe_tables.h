#pragma once

#include "core/analysis/probe_report.h"

#include <QTreeWidget>

namespace burnish {

/// One light's numbers, with a column for each pane.
class ProbeSummary : public QTreeWidget {
public:
    ProbeSummary();

    /// `lights` has the light to show for each pane, or null.
    void fill(std::span<const PaneProbe> panes, const std::vector<const LightProbe*>& lights);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitColumns();
};

/// All lights' numbers, and those of any corners, pane after pane.
class ProbeDetails : public QTreeWidget {
public:
    ProbeDetails();

    void fill(const Probe& probe);
};

} // namespace burnish
