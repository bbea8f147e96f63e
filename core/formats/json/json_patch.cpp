#include "core/formats/json/json_patch.h"

#include "core/assets/text_codec.h"
#include "core/base/error.h"
#include "core/formats/json/json_spans.h"

#include <QHash>

namespace burnish {
namespace {

QHash<QString, const Json*> membersByKey(const Json& object)
{
    QHash<QString, const Json*> members;
    for (const Json& member : object.items) {
        members[member.key] = &member;
    }
    return members;
}

class JsonPatcher {
public:
    explicit JsonPatcher(QByteArray text) : m_text(std::move(text)), m_lineEnd(m_text.contains("\r\n") ? "\r\n" : "\n")
    {
    }

    QByteArray patched(const Json& before, const Json& after)
    {
        const JsonSpan root = findJsonSpans(m_text);
        if (!root.items.empty()) {
            followStyleOf(root.items.front());
        }
        patch(root, &before, after);
        std::ranges::stable_sort(m_edits, {}, &Edit::start);
        QByteArray result;
        qsizetype copied = 0;
        const bool isUtf8 = m_text.isValidUtf8(); // A file in a code page must not get a second encoding.
        for (const Edit& edit : m_edits) {
            result += m_text.mid(copied, std::max<qsizetype>(0, edit.start - copied)) +
                      (isUtf8 ? edit.text : withEscapedUnicode(edit.text));
            copied = std::max(copied, edit.end);
        }
        return result + m_text.mid(copied);
    }

private:
    struct Edit {
        qsizetype start;
        qsizetype end;
        QByteArray text;
    };

    void followStyleOf(const JsonSpan& first)
    {
        const QByteArray margin = marginOf(first.memberStart);
        if (margin.size() > m_lineEnd.size()) {
            m_style.indentation = margin.mid(m_lineEnd.size());
        }
        if (first.start > first.memberStart && m_text[first.start - 1] == ':') {
            m_style.space.clear();
        }
    }

    void patch(const JsonSpan& span, const Json* before, const Json& after)
    {
        if (before != nullptr && isSameValue(*before, after)) {
            return;
        }
        const bool keepsKind = before != nullptr && before->kind == after.kind;
        if (keepsKind && after.kind == Json::Kind::Object && m_text[span.start] == '{') {
            patchObject(span, *before, after);
        } else if (keepsKind && after.kind == Json::Kind::Array && m_text[span.start] == '[' &&
                   span.items.size() == before->items.size()) {
            patchArray(span, *before, after);
        } else {
            m_edits.push_back({span.start, span.end, spelled(after, marginOf(span.memberStart))});
        }
    }

    void patchObject(const JsonSpan& span, const Json& before, const Json& after)
    {
        const QHash<QString, const Json*> old = membersByKey(before);
        const QHash<QString, const Json*> wanted = membersByKey(after);
        QHash<QString, const JsonSpan*> stated;
        std::vector<bool> isRemoved;
        for (const JsonSpan& item : span.items) {
            stated[item.key] = &item;
            isRemoved.push_back(old.contains(item.key) && !wanted.contains(item.key));
        }
        std::vector<const Json*> added;
        for (const Json& member : after.items) {
            if (wanted[member.key] != &member) {
                continue; // Of two with one key, the later counts.
            }
            const Json* was = old.value(member.key);
            if (const JsonSpan* item = stated.value(member.key)) {
                patch(*item, was, member);
            } else if (was == nullptr || !isSameValue(*was, member)) {
                added.push_back(&member);
            }
        }
        removeAndAppend(span, isRemoved, added);
    }

    /// Where elements have gone, those that are still there keep their text.
    void patchArray(const JsonSpan& span, const Json& before, const Json& after)
    {
        std::vector<bool> isRemoved;
        std::size_t next = 0;
        for (std::size_t index = 0; index < before.items.size(); ++index) {
            const bool hasSpare = before.items.size() - index > after.items.size() - next;
            isRemoved.push_back(hasSpare &&
                                (next == after.items.size() || !isSameValue(before.items[index], after.items[next])));
            if (!isRemoved.back()) {
                patch(span.items[index], &before.items[index], after.items[next++]);
            }
        }
        std::vector<const Json*> added;
        for (; next < after.items.size(); ++next) {
            added.push_back(&after.items[next]);
        }
        removeAndAppend(span, isRemoved, added);
    }

    void removeAndAppend(const JsonSpan& container, const std::vector<bool>& isRemoved,
                         const std::vector<const Json*>& added)
    {
        const JsonSpan* lastKept = nullptr;
        for (std::size_t index = 0; index < container.items.size(); ++index) {
            if (isRemoved[index]) {
                remove(container.items[index]);
            } else {
                lastKept = &container.items[index];
            }
        }
        if (lastKept != nullptr && lastKept->comma >= 0 && added.empty()) {
            m_edits.push_back({lastKept->comma, lastKept->comma + 1, {}});
        } else if (lastKept != nullptr && lastKept->comma < 0 && !added.empty()) {
            m_edits.push_back({lastKept->end, lastKept->end, ","});
        }
        if (!added.empty()) {
            append(container, added, lastKept != nullptr);
        }
    }

    /// The item's comma and the space before it go too. Comments stay, as does the end of a comment's line.
    void remove(const JsonSpan& item)
    {
        const qsizetype space = startOfSpaceBefore(item.memberStart);
        m_edits.push_back({lineHasComment(space) ? item.memberStart : space, item.end, {}});
        if (item.comma >= 0) {
            m_edits.push_back({item.comma, item.comma + 1, {}});
        }
    }

    /// The new items go behind any comment that follows the last item.
    void append(const JsonSpan& container, const std::vector<const Json*>& added, bool followsItem)
    {
        const qsizetype at = startOfSpaceBefore(container.end - 1);
        const QByteArray outer = marginOf(container.memberStart);
        QByteArray margin =
            container.items.empty() ? outer + m_style.indentation : marginOf(container.items.back().memberStart);
        if (container.items.empty() && outer.isEmpty()) {
            margin.clear();
        }
        if (margin.isEmpty() && lineHasComment(at) && m_text[at] != m_text[container.end - 1]) {
            margin = m_lineEnd;
        }
        QByteArrayList items;
        for (const Json* item : added) {
            const bool isMember = m_text[container.start] == '{';
            const QByteArray key =
                isMember ? formatJsonOnOneLine(Json::string(item->key)) + ':' + m_style.space : QByteArray();
            const QByteArray space = followsItem || !items.isEmpty() ? m_style.space : "";
            items << (margin.isEmpty() ? space : margin) + key + spelled(*item, margin);
        }
        const bool needsClosingLine = container.items.empty() && at == container.end - 1;
        m_edits.push_back({at, at, items.join(',') + (needsClosingLine ? outer : QByteArray())});
    }

    qsizetype startOfSpaceBefore(qsizetype at) const
    {
        while (at > 0 && QByteArrayView(" \t\r\n").contains(m_text[at - 1])) {
            --at;
        }
        return at;
    }

    /// Whether the line may have a comment before `at`. A string with two slashes counts too, which does no harm.
    bool lineHasComment(qsizetype at) const
    {
        const QByteArrayView before = QByteArrayView(m_text).first(at);
        return before.sliced(before.lastIndexOf('\n') + 1).contains("//");
    }

    /// The line end and the indentation before `at`, or nothing if it does not start a line.
    QByteArray marginOf(qsizetype at) const
    {
        const qsizetype start = startOfSpaceBefore(at);
        const QByteArray space = m_text.mid(start, at - start);
        return space.contains('\n') ? m_lineEnd + space.mid(space.lastIndexOf('\n') + 1) : QByteArray();
    }

    QByteArray spelled(const Json& value, const QByteArray& margin) const
    {
        return margin.isEmpty() ? formatJsonOnOneLine(value, m_style)
                                : formatJson(value, m_style).replace('\n', margin);
    }

    QByteArray m_text;
    QByteArray m_lineEnd;
    JsonStyle m_style;
    std::vector<Edit> m_edits;
};

} // namespace

bool isSameValue(const Json& one, const Json& other)
{
    if (one.kind != Json::Kind::Object || other.kind != Json::Kind::Object) {
        return one.kind == other.kind && one.text == other.text &&
               std::ranges::equal(one.items, other.items, isSameValue);
    }
    const QHash<QString, const Json*> ours = membersByKey(one);
    const QHash<QString, const Json*> theirs = membersByKey(other);
    return ours.size() == theirs.size() && std::all_of(ours.keyBegin(), ours.keyEnd(), [&](const QString& key) {
               return theirs.contains(key) && isSameValue(*ours[key], *theirs[key]);
           });
}

QByteArray patchJson(const QByteArray& content, const Json& before, const Json& after)
{
    const TextCodec codec = TextCodec::of(content);
    return codec.fileOf(JsonPatcher(codec.textOf(content)).patched(before, after));
}

/// One change can alter what others mean, as a convention does for a pane's switches. So this reads its own result.
QByteArray patchedToMatch(QByteArray content, const QByteArray& wanted,
                          const std::function<QByteArray(const QByteArray&)>& reformat)
try {
    constexpr int mostRounds = 4;
    const Json after = parseJson(wanted, {});
    for (int round = 0; round < mostRounds; ++round) {
        const Json now = parseJson(reformat(content), {});
        if (isSameValue(now, after)) {
            return content;
        }
        content = patchJson(content, now, after);
    }
    return wanted;
} catch (const Error&) {
    return wanted;
}

} // namespace burnish
