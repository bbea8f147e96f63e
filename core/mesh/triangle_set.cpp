#include "core/mesh/triangle_set.h"

#include <QStringTokenizer>

#include <algorithm>
#include <numeric>

namespace burnish {

TriangleSet::TriangleSet(std::initializer_list<TriangleRun> runs)
{
    for (const TriangleRun run : runs) {
        append(run);
    }
}

void TriangleSet::append(TriangleRun run)
{
    if (run.first >= run.end) {
        return;
    }
    if (!m_runs.isEmpty() && run.first <= m_runs.back().end) {
        m_runs.back().end = std::max(m_runs.back().end, run.end);
    } else {
        m_runs.append(run);
    }
}

std::size_t TriangleSet::count() const
{
    return std::transform_reduce(m_runs.begin(), m_runs.end(), std::size_t{0}, std::plus(),
                                 [](TriangleRun run) { return run.count(); });
}

TriangleSet TriangleSet::united(const TriangleSet& other) const
{
    std::vector<TriangleRun> merged;
    std::ranges::merge(m_runs, other.m_runs, std::back_inserter(merged), {}, &TriangleRun::first, &TriangleRun::first);
    TriangleSet both;
    for (const TriangleRun run : merged) {
        both.append(run);
    }
    return both;
}

TriangleSet TriangleSet::subtracted(const TriangleSet& other) const
{
    TriangleSet rest;
    for (TriangleRun run : m_runs) {
        for (auto gap = std::ranges::upper_bound(other.m_runs, run.first, {}, &TriangleRun::end);
             gap != other.m_runs.end() && gap->first < run.end; ++gap) {
            rest.append({run.first, gap->first});
            run.first = gap->end;
        }
        rest.append(run);
    }
    return rest;
}

QString TriangleSet::toText() const
{
    QString text;
    for (const TriangleRun run : m_runs) {
        text += (text.isEmpty() ? "" : ",") + QString::number(run.first);
        if (run.count() > 1) {
            text += '-' + QString::number(run.end - 1);
        }
    }
    return text;
}

std::optional<TriangleSet> TriangleSet::fromText(const QString& text)
{
    TriangleSet set;
    for (const QStringView range : qTokenize(text, u',')) {
        const qsizetype dash = range.indexOf('-');
        bool hasFirst = false;
        bool hasLast = false;
        const std::uint32_t first = (dash < 0 ? range : range.first(dash)).toUInt(&hasFirst);
        const std::uint32_t end = range.sliced(dash + 1).toUInt(&hasLast) + 1;
        if (!hasFirst || !hasLast || end <= first || (!set.isEmpty() && first < set.m_runs.back().end)) {
            return std::nullopt;
        }
        set.append({first, end});
    }
    return set;
}

} // namespace burnish
