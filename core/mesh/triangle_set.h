#pragma once

#include <QList>
#include <QString>

#include <cstdint>
#include <optional>

namespace burnish {

/// The triangles with the numbers from `first` up to, but without, `end`.
struct TriangleRun {
    std::uint32_t first = 0;
    std::uint32_t end = 0;

    std::uint32_t count() const { return end - first; }
    bool operator==(const TriangleRun&) const = default;
};

/// Triangle numbers, kept as ascending runs that do not touch. It is implicitly shared.
class TriangleSet {
public:
    TriangleSet() = default;
    TriangleSet(std::initializer_list<TriangleRun> runs);

    /// `run` must not start before the last one does.
    void append(TriangleRun run);

    const QList<TriangleRun>& runs() const { return m_runs; }
    bool isEmpty() const { return m_runs.isEmpty(); }
    std::size_t count() const;

    TriangleSet united(const TriangleSet& other) const;
    TriangleSet subtracted(const TriangleSet& other) const;

    /// As "0-3,8,10-12", where a range includes its last number.
    QString toText() const;

    /// Null unless the numbers ascend.
    static std::optional<TriangleSet> fromText(const QString& text);

    bool operator==(const TriangleSet&) const = default;

private:
    QList<TriangleRun> m_runs;
};

} // namespace burnish
