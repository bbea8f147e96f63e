#include "core/formats/json/json.h"

#include "core/assets/limits.h"
#include "core/assets/text_codec.h"
#include "core/base/error.h"
#include "core/base/report.h"
#include "core/base/text.h"

#include <QRegularExpression>

#include <nlohmann/json.hpp>

namespace burnish {
namespace {

class TreeBuilder : public nlohmann::json_sax<nlohmann::json> {
public:
    TreeBuilder(QByteArrayView text, QString file) : m_text(text), m_file(std::move(file)) {}

    Json takeRoot() { return std::move(m_values.front()); }

    bool null() override { return add({}); }
    bool boolean(bool value) override { return add(Json::boolean(value)); }
    bool number_integer(number_integer_t value) override { return addNumber(std::to_string(value)); }
    bool number_unsigned(number_unsigned_t value) override { return addNumber(std::to_string(value)); }
    bool string(string_t& value) override { return add(Json::string(QString::fromStdString(value))); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool start_object(std::size_t /*size*/) override { return open(Json::object()); }
    bool end_object() override { return close(); }
    bool start_array(std::size_t /*size*/) override { return open(Json::array()); }
    bool end_array() override { return close(); }

    bool number_float(number_float_t value, const string_t& /*spelling*/) override
    {
        return add({Json::Kind::Number, formatNumber(value)});
    }

    bool key(string_t& value) override
    {
        m_key = QString::fromStdString(value);
        return true;
    }

    bool parse_error(std::size_t position, const std::string& /*token*/,
                     const nlohmann::json::exception& error) override
    {
        static const QRegularExpression jargon(R"(^\[.*?\] (parse error.*?: )?(syntax error.*? - )?|; last read: .*)",
                                               QRegularExpression::DotMatchesEverythingOption);
        constexpr qsizetype longestCause = 200;
        const QString cause = QString::fromUtf8(error.what()).remove(jargon).left(longestCause);
        throw Error(Place{m_file, lineAt(m_text, static_cast<qsizetype>(position) - 1)}.toText(),
                    tr("This is not valid JSON: %1.").arg(cause));
    }

private:
    bool addNumber(const std::string& digits) { return add({Json::Kind::Number, QString::fromStdString(digits)}); }

    bool add(Json value)
    {
        value.key = std::exchange(m_key, {});
        m_values.push_back(std::move(value));
        return true;
    }

    bool open(Json container)
    {
        if (m_firstItems.size() >= limits::jsonDepth) {
            throw PastLimit(m_file,
                            tr("Values are nested more than %1 deep, which is the limit.").arg(limits::jsonDepth));
        }
        add(std::move(container));
        m_firstItems.push_back(std::ssize(m_values));
        return true;
    }

    /// A container gets its items all at once, so that it takes no more memory than they need.
    bool close()
    {
        const auto first = m_values.begin() + m_firstItems.back();
        first[-1].items.assign(std::make_move_iterator(first), std::make_move_iterator(m_values.end()));
        m_values.erase(first, m_values.end());
        m_firstItems.pop_back();
        return true;
    }

    QByteArrayView m_text;
    QString m_file;
    std::vector<Json> m_values;               ///< Each open container, followed by its items so far.
    std::vector<std::ptrdiff_t> m_firstItems; ///< Where the items of each open container start.
    QString m_key;
};

QByteArray quoted(const QString& text)
{
    return QByteArray::fromStdString(
        nlohmann::json(text.toStdString()).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
}

/// `margin` starts each new line; without one, all stays on the current line.
void appendJson(QByteArray& out, const Json& json, const QByteArray& margin, const JsonStyle& style = {})
{
    const bool isObject = json.kind == Json::Kind::Object;
    if (!isObject && json.kind != Json::Kind::Array) {
        out += json.kind == Json::Kind::String ? quoted(json.text)
                                               : (json.kind == Json::Kind::Null ? "null" : json.text.toLatin1());
        return;
    }
    const auto isNumber = [](const Json& item) { return item.kind == Json::Kind::Number; };
    const bool flat =
        margin.isEmpty() || json.items.empty() || (!isObject && std::ranges::all_of(json.items, isNumber));
    const QByteArray inner = flat ? QByteArray() : margin + style.indentation;
    out += isObject ? '{' : '[';
    for (const Json& item : json.items) {
        if (&item != json.items.data()) {
            out += flat ? ',' + style.space : ",";
        }
        out += inner + (isObject ? quoted(item.key) + ':' + style.space : QByteArray());
        appendJson(out, item, inner, style);
    }
    out += (flat ? QByteArray() : margin) + (isObject ? '}' : ']');
}

} // namespace

Json Json::number(double value)
{
    return {Kind::Number, formatNumber(value)};
}

Json& Json::add(const QString& memberKey, Json value)
{
    value.key = memberKey;
    items.push_back(std::move(value));
    return *this;
}

Json& Json::ensure(const QString& memberKey, const Json& empty)
{
    if (const Json* old = find(memberKey); old == nullptr || old->kind != empty.kind) {
        set(memberKey, empty);
    }
    return *member(memberKey);
}

void Json::set(const QString& memberKey, Json value)
{
    if (kind != Kind::Object) {
        *this = {.kind = Kind::Object, .key = key};
    }
    if (value.isNull()) {
        std::erase_if(items, [&](const Json& item) { return item.key == memberKey; });
    } else if (Json* old = member(memberKey)) {
        value.key = memberKey;
        *old = std::move(value);
    } else {
        add(memberKey, std::move(value));
    }
}

const Json* Json::find(const QString& memberKey) const
{
    const auto found =
        std::ranges::find_if(items.rbegin(), items.rend(), [&](const Json& item) { return item.key == memberKey; });
    return kind == Kind::Object && found != items.rend() ? &*found : nullptr;
}

Json* Json::member(const QString& memberKey)
{
    const Json* found = find(memberKey);
    return found != nullptr ? &items[found - items.data()] : nullptr;
}

const Json& Json::operator[](const char* memberKey) const
{
    const QLatin1StringView wanted(memberKey);
    const auto found = std::ranges::find_if(items.rbegin(), items.rend(), [wanted](const Json& item) {
        return item.key.size() == wanted.size() && item.key == wanted; // Qt would compare the characters first.
    });
    return found != items.rend() ? *found : at(std::nullopt);
}

const Json& Json::at(std::optional<std::size_t> index) const
{
    static const Json absent;
    return kind == Kind::Array && index && *index < items.size() ? items[*index] : absent;
}

std::optional<std::size_t> Json::toIndex() const
{
    bool isPlain = false;
    if (const uint index = kind == Kind::Number ? text.toUInt(&isPlain) : 0; isPlain) {
        return index;
    }
    const double value = toNumber(-1);
    return value >= 0 && value <= UINT32_MAX && value == std::floor(value)
               ? std::optional(static_cast<std::size_t>(value))
               : std::nullopt;
}

Json parseJson(const QByteArray& content, const QString& file)
{
    const QByteArray narrow = textOfFile(content);
    const QByteArray text = narrow.isValidUtf8() ? narrow : decodeText(narrow).toUtf8();
    if (QByteArrayView(text).trimmed().isEmpty()) {
        throw Error(file, tr("The file is empty."));
    }
    TreeBuilder builder(text, file);
    nlohmann::json::sax_parse(text.begin(), text.end(), &builder, nlohmann::json::input_format_t::json, true, true);
    return builder.takeRoot();
}

QByteArray formatJson(const Json& json, const JsonStyle& style)
{
    QByteArray out;
    appendJson(out, json, "\n", style);
    return out;
}

QByteArray formatJsonOnOneLine(const Json& json, const JsonStyle& style)
{
    QByteArray out;
    appendJson(out, json, {}, style);
    return out;
}

QByteArray withEscapedUnicode(const QByteArray& json)
{
    QByteArray out;
    for (const QChar character : QString::fromUtf8(json)) {
        if (character > '~') {
            out += "\\u" + QByteArray::number(character.unicode(), 16).rightJustified(4, '0');
        } else {
            out += character.toLatin1();
        }
    }
    return out;
}

QByteArray formatJsonForEmbedding(const Json& json)
{
    return withEscapedUnicode(formatJsonOnOneLine(json)).replace("*/", "*\\u002f").replace("</", "<\\u002f");
}

} // namespace burnish
