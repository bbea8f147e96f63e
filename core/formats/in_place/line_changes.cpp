#include "core/formats/in_place/line_changes.h"

#include "core/assets/text_codec.h"
#include "core/formats/text/statements.h"

namespace burnish {
namespace {

using TextLines = std::span<const std::string_view>;

std::vector<std::string_view> splitIntoLines(const QByteArray& text)
{
    const char separator = text.contains('\n') ? '\n' : '\r';
    std::vector<std::string_view> lines;
    for (std::string_view rest = viewOf(text); !rest.empty();) {
        lines.push_back(rest.substr(0, rest.find(separator)));
        rest.remove_prefix(std::min(lines.back().size() + 1, rest.size()));
    }
    return lines;
}

/// How many lines to pass on each side until both go on alike. A single line could agree by chance.
std::pair<std::size_t, std::size_t> extentOfChange(TextLines before, TextLines after)
{
    constexpr std::size_t furthest = 2000;
    static constexpr std::size_t agreeing = 2;
    const auto startOf = [](TextLines lines, std::size_t skipped) {
        return lines.subspan(skipped).first(std::min(agreeing, lines.size() - skipped));
    };
    for (std::size_t sum = 1; sum <= std::min(furthest, before.size() + after.size()); ++sum) {
        for (std::size_t gone = sum - std::min(sum, after.size()); gone <= std::min(sum, before.size()); ++gone) {
            if (std::ranges::equal(startOf(before, gone), startOf(after, sum - gone))) {
                return {gone, sum - gone};
            }
        }
    }
    return {std::min(before.size(), furthest), std::min(after.size(), furthest)};
}

/// Lines of the old text, and those that take their place in the new one.
struct Replacement {
    TextLines gone;
    TextLines added;
};

std::vector<Replacement> replacementsBetween(TextLines old, TextLines fresh)
{
    std::vector<Replacement> replacements;
    for (;;) {
        const auto alike = static_cast<std::size_t>(std::ranges::mismatch(old, fresh).in1 - old.begin());
        if (alike == old.size() && alike == fresh.size()) {
            return replacements;
        }
        const auto [gone, added] = extentOfChange(old.subspan(alike), fresh.subspan(alike));
        replacements.push_back({old.subspan(alike, gone), fresh.subspan(alike, added)});
        old = old.subspan(alike + gone);
        fresh = fresh.subspan(alike + added);
    }
}

/// Each keeps its line feed, so that a last line without one differs from a line with one.
std::vector<std::string_view> wholeLinesOf(const QByteArray& text)
{
    std::vector<std::string_view> lines;
    for (std::string_view rest = viewOf(text); !rest.empty(); rest.remove_prefix(lines.back().size())) {
        lines.push_back(rest.substr(0, std::min(rest.find('\n'), rest.size() - 1) + 1));
    }
    return lines;
}

QByteArray markedLines(char mark, TextLines lines)
{
    QByteArray text;
    for (const std::string_view line : lines) {
        text += mark + bytesOf(line) + (line.ends_with('\n') ? "" : "\n\\ No newline at end of file\n");
    }
    return text;
}

QString excerptOf(std::string_view line, std::string_view counterpart)
{
    constexpr std::size_t longest = 300;
    constexpr std::size_t context = 60;
    line.remove_suffix(line.ends_with('\r') ? 1 : 0);
    if (line.size() <= longest) {
        return decodeText(line);
    }
    const auto alike = static_cast<std::size_t>(std::ranges::mismatch(line, counterpart).in1 - line.begin());
    const std::size_t start = alike - std::min(alike, context);
    return (start > 0 ? "…" : "") + QString::fromUtf8(line.substr(start, longest)) + "…";
}

} // namespace

FileChange changedLines(const QString& path, const HeadedText& before, const HeadedText& after)
{
    FileChange change{path};
    const std::vector<std::string_view> oldLines = splitIntoLines(before.text);
    const std::vector<std::string_view> newLines = splitIntoLines(after.text);
    const auto note = [&](const HeadedText& side, TextLines lines, TextLines counterparts) {
        const bool isAdded = &side == &after;
        for (std::size_t index = 0; index < lines.size(); ++index) {
            const std::string_view& line = lines[index];
            const auto next = side.headings.lower_bound(line.data() + line.size() - side.text.constData());
            change.note({isAdded, static_cast<std::size_t>(&line - (isAdded ? newLines : oldLines).data()) + 1,
                         next == side.headings.begin() ? QString() : std::prev(next)->second,
                         excerptOf(line, index < counterparts.size() ? counterparts[index] : std::string_view())});
        }
    };
    for (const auto& [gone, added] : replacementsBetween(oldLines, newLines)) {
        note(before, gone, added);
        note(after, added, gone);
    }
    return change;
}

QByteArray unifiedDiff(const QString& name, const QByteArray& before, const QByteArray& after)
{
    const QByteArray label = printable(name).toLocal8Bit();
    if (before == after || before.contains('\0') || after.contains('\0')) {
        return before == after ? QByteArray() : "Binary files " + label + " and " + label + " differ\n";
    }
    constexpr std::ptrdiff_t context = 3;
    const std::vector<std::string_view> oldLines = wholeLinesOf(before);
    const std::vector<std::string_view> newLines = wholeLinesOf(after);
    const TextLines old(oldLines);
    const std::vector<Replacement> replacements = replacementsBetween(old, newLines);
    const auto rangeOf = [](std::ptrdiff_t first, std::ptrdiff_t count) {
        return QByteArray::number(count > 0 ? first + 1 : first) + ',' + QByteArray::number(count);
    };

    QByteArray diff = "--- " + label + "\n+++ " + label + '\n';
    for (auto next = replacements.begin(); next != replacements.end();) {
        const std::ptrdiff_t lead = std::min(context, next->gone.begin() - old.begin());
        const auto start = next->gone.begin() - lead;
        const std::ptrdiff_t newStart = next->added.data() - newLines.data() - lead;
        auto reached = start;
        std::ptrdiff_t growth = 0;
        QByteArray hunk;
        for (; next != replacements.end() && next->gone.begin() - reached <= 2 * context; ++next) {
            hunk += markedLines(' ', {reached, next->gone.begin()}) + markedLines('-', next->gone) +
                    markedLines('+', next->added);
            growth += std::ssize(next->added) - std::ssize(next->gone);
            reached = next->gone.end();
        }
        const auto end = reached + std::min(context, old.end() - reached);
        diff += "@@ -" + rangeOf(start - old.begin(), end - start) + " +" + rangeOf(newStart, end - start + growth) +
                " @@\n" + hunk + markedLines(' ', {reached, end});
    }
    return diff;
}

} // namespace burnish
