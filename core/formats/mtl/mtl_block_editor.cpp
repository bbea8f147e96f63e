#include "core/formats/mtl/mtl_block_editor.h"

#include "core/base/text.h"
#include "core/formats/mtl/mtl_statements.h"

#include <QRegularExpression>
#include <QSet>

namespace burnish {
namespace {

qsizetype offsetIn(const QByteArray& whole, std::string_view part)
{
    return part.data() - whole.constData();
}

QByteArray keywordOf(const QByteArray& statement)
{
    return bytesOf(Words(viewOf(statement)).word()).toLower();
}

std::string_view argumentsOf(const QByteArray& statement)
{
    Words words(viewOf(statement));
    words.word();
    return words.rest();
}

/// With as many decimals as `example` has, where that is an exporter's fixed number and loses nothing.
QByteArray spelledNumbers(const std::vector<double>& numbers, std::string_view example = {})
{
    static const QRegularExpression fixed(R"(^-?\d+\.(\d{3,17})$)");
    const auto decimals = static_cast<int>(fixed.match(QString::fromLatin1(bytesOf(example))).capturedLength(1));
    constexpr double longestPlain = 1e9;
    QByteArrayList words;
    for (const double number : numbers) {
        const QByteArray padded = QByteArray::number(number + 0.0, 'f', decimals);
        const bool fits = decimals > 0 && std::abs(number) < longestPlain && padded.toDouble() == number;
        words << (fits ? padded : formatNumber(number).toLatin1());
    }
    return words.join(' ');
}

QByteArray withNumbers(QByteArray statement, const std::vector<double>& numbers)
{
    Words words(argumentsOf(statement));
    const auto skip = [&](const char* word) {
        if (QByteArrayView(Words(words).word()).compare(word, Qt::CaseInsensitive) == 0) {
            words.word();
        }
    };
    skip("-halo");
    const qsizetype start = offsetIn(statement, words.rest());
    skip("xyz");
    const QByteArray spelled = spelledNumbers(numbers, Words(words).word());
    for (std::size_t taken = 0; taken < numbers.size(); ++taken) {
        words.number();
    }
    const std::string_view old = trimmed(viewOf(statement).substr(start, offsetIn(statement, words.rest()) - start));
    return statement.replace(start, std::ssize(old), spelled);
}

/// The options, with their values, that turn the placement `from` into `to`.
QMap<QByteArray, QByteArray> changedOptions(const TextureMap& from, const TextureMap& to)
{
    QMap<QByteArray, QByteArray> options;
    if (from.scale != to.scale) {
        options["-s"] = spelledNumbers({to.scale.x, to.scale.y});
    }
    if (from.offset != to.offset) {
        options["-o"] = spelledNumbers({to.offset.x, to.offset.y});
    }
    if (from.strength != to.strength) {
        options["-bm"] = spelledNumbers({to.strength});
    }
    if (from.clamp != to.clamp) {
        options["-clamp"] = to.clamp ? "on" : "off";
    }
    return options;
}

/// `old` is the option as it stands, or its bare name. A third number is always there, since three.js skips three.
QByteArray withOptionValues(const QByteArray& old, const QByteArray& values)
{
    Words words(viewOf(old));
    const QByteArray option = bytesOf(words.word());
    words.word();
    words.word();
    const QByteArray usualThird = QMap<QByteArray, QByteArray>{{"-s", "1"}, {"-o", "0"}}.value(option.toLower());
    const QByteArray third = words.rest().empty() ? usualThird : bytesOf(words.rest());
    return (option + ' ' + values + ' ' + third).trimmed();
}

/// A '#' that stands alone still starts a comment.
qsizetype sizeBeforeComment(const QByteArray& longName)
{
    static const QRegularExpression comment(R"(\s+#(\s|$))");
    const qsizetype at = QString::fromLatin1(longName).indexOf(comment);
    return at < 0 ? longName.size() : at;
}

QByteArray withMap(QByteArray statement, const TextureMap& map, const NewMapName& newName)
{
    const qsizetype start = offsetIn(statement, argumentsOf(statement));
    const MtlMap old = MtlMap::parse(argumentsOf(statement));
    const QMap<QByteArray, QByteArray> options = changedOptions(old.placement, map);
    const QMap<QByteArray, QByteArray> needed = changedOptions({}, map);
    QByteArray added;
    for (const auto& [option, values] : options.asKeyValueRange()) {
        if (std::ranges::count(old.parts, option, &MtlMap::Part::option) == 0) {
            added += withOptionValues(option, values) + ' ';
        }
    }
    for (std::size_t index = old.parts.size(); index-- > 0;) {
        const MtlMap::Part& part = old.parts[index];
        const qsizetype at = start + static_cast<qsizetype>(part.start);
        const QByteArray text = statement.mid(at, static_cast<qsizetype>(part.end - part.start));
        if (part.option.isEmpty()) {
            const qsizetype oldSize = newName.replacesLongName ? sizeBeforeComment(old.longName) : text.size();
            statement.replace(at, oldSize, added + (newName.name.isEmpty() ? text : newName.name));
        } else if (options.contains(part.option) && needed.contains(part.option)) {
            statement.replace(at, text.size(), withOptionValues(text, options[part.option]));
        } else if (options.contains(part.option)) {
            statement.remove(at - 1, text.size() + 1); // With the blank before it.
        }
    }
    return statement;
}

} // namespace

MtlBlockEditor::MtlBlockEditor(std::string_view block, std::size_t firstLine, QByteArray lineEnd)
    : m_lineEnd(std::move(lineEnd))
{
    for (StatementReader reader(block, firstLine); reader.next();) {
        const QByteArray whole = bytesOf(block.substr(reader.start(), reader.end() - reader.start()));
        qsizetype endLength = whole.endsWith('\n') || whole.endsWith('\r') ? 1 : 0;
        endLength += whole.endsWith("\r\n") ? 1 : 0;
        m_lines.push_back(
            {reader.line(), whole.chopped(endLength), bytesOf(reader.statement()), whole.last(endLength)});
    }
}

void MtlBlockEditor::setNumbers(std::size_t line, const QByteArray& keyword, const std::vector<double>& numbers)
{
    if (Line* found = find(line)) {
        found->bytes = found->statement = withNumbers(found->statement, numbers);
    } else {
        add(keyword + ' ' + spelledNumbers(numbers));
    }
}

void MtlBlockEditor::setMap(MapSlot slot, const std::optional<Stated<MtlMap>>& stated, const TextureMap& map,
                            const NewMapName& name)
{
    if (!stated) {
        add(withMap(keywordOfSlot(slot) + " name", map, name));
        return;
    }
    for (Line& line : m_lines) {
        if (slotOfKeyword(keywordOf(line.statement)) != slot ||
            MtlMap::parse(argumentsOf(line.statement)).name != stated->value.name) {
            continue;
        }
        if (const QByteArray changed = withMap(line.statement, map, name); changed != line.statement) {
            line.bytes = line.statement = changed;
        }
    }
}

void MtlBlockEditor::removeMaps(MapSlot slot)
{
    std::erase_if(m_lines, [&](const Line& line) { return slotOfKeyword(keywordOf(line.statement)) == slot; });
}

void MtlBlockEditor::forceRewrite(std::size_t line, const QByteArray& keyword,
                                  const std::function<QByteArray(std::string_view)>& plainArguments)
{
    if (Line* found = find(line)) {
        const QByteArray old = found->statement;
        const QByteArray plain = old.left(offsetIn(old, trimmed(viewOf(old)))) +
                                 (keyword.isEmpty() ? bytesOf(Words(viewOf(old)).word()) : keyword) + ' ' +
                                 plainArguments(argumentsOf(old));
        found->bytes = plain == old ? found->bytes : plain;
        found->statement = plain;
    }
}

void MtlBlockEditor::setComment(std::size_t line, const QByteArray& comment)
{
    Line* found = find(line);
    if (found == nullptr && !comment.isEmpty()) {
        add(comment);
    } else if (found != nullptr && comment.isEmpty()) {
        m_lines.erase(m_lines.begin() + (found - m_lines.data()));
    } else if (found != nullptr) {
        found->bytes = found->statement = found->statement.left(found->statement.indexOf('#')) + comment;
    }
}

QByteArray MtlBlockEditor::text() const
{
    QByteArray text;
    for (const Line& line : m_lines) {
        text += line.bytes + line.end;
    }
    return text;
}

MtlBlockEditor::Line* MtlBlockEditor::find(std::size_t number)
{
    const auto found = std::ranges::find(m_lines, number, &Line::number);
    return number == 0 || found == m_lines.end() ? nullptr : &*found;
}

/// The new statement follows the last one, since the comments after that tend to belong to the next block.
void MtlBlockEditor::add(const QByteArray& statement)
{
    const auto last = std::prev(std::ranges::find_if(m_lines.rbegin(), m_lines.rend(), [](const Line& line) {
                                    const QByteArray keyword = keywordOf(line.statement);
                                    return !keyword.isEmpty() && !keyword.startsWith('#');
                                }).base());
    const QByteArray text =
        last->statement.left(offsetIn(last->statement, trimmed(viewOf(last->statement)))) + statement;
    const bool endsFile = last->end.isEmpty() || isContinued(viewOf(last->bytes));
    if (endsFile && last != m_lines.begin()) {
        m_lines.insert(last, {0, text, text, m_lineEnd}); // The file's last line then stays as it is.
    } else {
        last->end = last->end.isEmpty() ? m_lineEnd : last->end;
        m_lines.insert(last + 1, {0, text, text, last->end});
    }
}

void appendMtlBlock(QByteArray& text, const QByteArray& block)
{
    const QByteArray lineEnd = lineEndOf(block);
    if (!text.isEmpty() && !text.endsWith(lineEnd + lineEnd)) {
        text += lineEnd.repeated(text.endsWith('\n') || text.endsWith('\r') ? 1 : 2);
    }
    text += block;
}

QByteArray interimLibrary(const MtlLibrary& earlier, const MtlLibrary& later)
{
    QSet<QByteArray> names;
    for (const MtlBlock& block : later.blocks) {
        names << block.name;
    }
    QByteArray text = later.text;
    for (const MtlBlock& block : earlier.blocks) {
        if (!names.contains(block.name)) {
            appendMtlBlock(text, bytesOf(earlier.textOf(block)));
        }
    }
    return text.size() == later.text.size() ? QByteArray() : later.codec.fileOf(text);
}

QByteArray newMtlBlock(const QByteArray& name, const Material& material, const QByteArray& lineEnd)
{
    // The comment keeps a name that ends in a backslash from continuing the line.
    QByteArray block = "newmtl " + name + (isContinued(viewOf(name)) ? " # " : "") + lineEnd;
    for (const MtlStatement& statement : mtlStatements()) {
        block += statement.keyword + ' ' + spelledNumbers(componentsOf(statement.wanted(material))) + lineEnd;
    }
    return block;
}

} // namespace burnish
