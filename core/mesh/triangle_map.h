#pragma once

#include "core/mesh/triangle_set.h"

#include <algorithm>
#include <functional>
#include <vector>

namespace burnish {

/// A label for each triangle, such as its part or its material. It is stored as runs, since neighbours in a file mostly
/// have the same, and it is implicitly shared.
template <class Label>
class TriangleMap {
public:
    TriangleMap() = default;

    explicit TriangleMap(const std::vector<Label>& labels)
    {
        for (auto first = labels.begin(); first != labels.end();) {
            first = std::find_if(first, labels.end(), [&](const Label& label) { return label != *first; });
            extendTo(static_cast<std::size_t>(first - labels.begin()), first[-1]);
        }
    }

    /// Gives `label` to the triangles from the last that has one up to `end`.
    void extendTo(std::size_t end, const Label& label)
    {
        if (end <= size()) {
            return;
        }
        if (m_runs.isEmpty() || m_runs.back().label != label) {
            m_runs.append({0, label});
        }
        m_runs.back().end = static_cast<std::uint32_t>(end);
    }

    std::uint32_t size() const { return m_runs.isEmpty() ? 0 : m_runs.back().end; }

    /// `triangle` must be below the size.
    const Label& at(std::size_t triangle) const { return runAt(triangle)->label; }

    /// Calls `visit` with each TriangleRun of one label, and that label.
    template <class Visit>
    void forEachRun(Visit visit) const
    {
        forEachRunIn({0, size()}, visit);
    }

    /// The same, cut to `range`.
    template <class Visit>
    void forEachRunIn(TriangleRun range, Visit visit) const
    {
        for (auto run = runAt(range.first); run != m_runs.end() && range.first < range.end; ++run) {
            visit(TriangleRun{range.first, std::min(run->end, range.end)}, run->label);
            range.first = run->end;
        }
    }

    /// The triangles for whose label `holds` is true.
    template <class Predicate>
    TriangleSet where(Predicate holds) const
    {
        TriangleSet found;
        forEachRun([&](TriangleRun run, const Label& label) {
            if (holds(label)) {
                found.append(run);
            }
        });
        return found;
    }

    TriangleSet labelled(const Label& wanted) const
    {
        return where([&](const Label& label) { return label == wanted; });
    }

    /// For labels that are numbers: the triangles of each, up to the highest.
    std::vector<TriangleSet> sets() const
    {
        std::vector<TriangleSet> all;
        forEachRun([&](TriangleRun run, std::size_t label) {
            all.resize(std::max(all.size(), label + 1));
            all[label].append(run);
        });
        return all;
    }

    template <class Convert, class Result = std::decay_t<std::invoke_result_t<Convert, Label>>>
    TriangleMap<Result> mapped(Convert convert) const
    {
        TriangleMap<Result> result;
        forEachRun([&](TriangleRun run, const Label& label) { result.extendTo(run.end, convert(label)); });
        return result;
    }

    std::vector<Label> toVector() const
    {
        std::vector<Label> labels;
        labels.reserve(size());
        forEachRun([&](TriangleRun run, const Label& label) { labels.resize(run.end, label); });
        return labels;
    }

    bool operator==(const TriangleMap&) const = default;

private:
    struct Run {
        std::uint32_t end = 0;
        Label label{};

        bool operator==(const Run&) const = default;
    };

    auto runAt(std::size_t triangle) const { return std::ranges::upper_bound(m_runs, triangle, {}, &Run::end); }

    QList<Run> m_runs;
};

/// For labels that are indices.
using TriangleLabels = TriangleMap<std::uint32_t>;

} // namespace burnish
