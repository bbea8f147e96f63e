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
    for (TextLines old = oldLines, fresh = newLines; !old.empty() || !fresh.empty();) {
        const auto alike = static_cast<std::size_t>(std::ranges::mismatch(old, fresh).in1 - old.begin());
        old = old.subspan(alike);
        fresh = fresh.subspan(alike);
        const auto [gone, added] = extentOfChange(old, fresh);
        note(before, old.first(gone), fresh.first(added));
        note(after, fresh.first(added), old.first(gone));
        old = old.subspan(gone);
        fresh = fresh.subspan(added);
    }
    return change;
}

} // namespace burnish
