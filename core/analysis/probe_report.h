#pragma once

#include "core/analysis/probe.h"

namespace burnish {

/// A probe as rows of text: for each pane, its lights, any corners, and then their sum and the pixel.
struct ProbeTable {
    struct Row {
        enum Kind { Heading, Detail, Result };

        Kind kind = Detail;
        std::size_t pane = 0;
        QStringList cells; ///< A heading has one.
    };

    QString summary; ///< Says where the probe is, and on what.
    QStringList header;
    std::vector<Row> rows;
};

ProbeTable tableOf(const Probe& probe);
QString probeAsText(const Probe& probe);

/// docs/command-line.md lists the keys.
QByteArray probeAsJson(const Probe& probe);

/// What one light does in one pane, with the highlight first, and with only the weightiest note.
/// `probeSummaryLabels` names the entries.
QStringList probeSummary(const PaneProbe& pane, const LightProbe* light);
QStringList probeSummaryLabels();

} // namespace burnish
