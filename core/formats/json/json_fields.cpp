#include "core/formats/json/json_fields.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/scene/value_text.h"

#include <cmath>

namespace burnish {
namespace {

std::optional<Value> numbersOf(const Json& array)
{
    std::vector<double> numbers;
    for (const Json& item : array.items) {
        if (item.kind != Json::Kind::Number) {
            return std::nullopt;
        }
        numbers.push_back(item.text.toDouble());
    }
    return numbers.size() == 2 || numbers.size() == 3 ? std::optional(fromComponents(numbers)) : std::nullopt;
}

std::optional<Value> valueOf(const Json& json, bool isColor)
{
    switch (json.kind) {
    case Json::Kind::Null:
        return Value();
    case Json::Kind::Boolean:
        return json.text == "true";
    case Json::Kind::Number:
        return isColor ? Value(Color(json.text.toDouble())) : Value(json.text.toDouble());
    case Json::Kind::String:
        return isColor ? std::optional<Value>(parseHexColor(json.text)) : json.text;
    case Json::Kind::Array:
        return numbersOf(json);
    case Json::Kind::Object:
        break;
    }
    return std::nullopt;
}

} // namespace

JsonCursor JsonCursor::child(const Json& json, const QString& step) const
{
    JsonCursor cursor(json, m_file, *m_report);
    cursor.m_path = m_path.isEmpty() || step.startsWith('[') ? m_path + step : m_path + '.' + step;
    return cursor;
}

std::optional<JsonCursor> JsonCursor::member(const QString& key) const
{
    if (m_json->kind != Json::Kind::Object) {
        refuse(tr("an object"));
    }
    const Json* found = m_json->find(key);
    return found != nullptr ? std::optional(child(*found, key)) : std::nullopt;
}

std::vector<JsonCursor> JsonCursor::members() const
{
    if (m_json->kind != Json::Kind::Object) {
        refuse(tr("an object"));
    }
    std::vector<JsonCursor> cursors;
    cursors.reserve(m_json->items.size());
    for (const Json& item : m_json->items) {
        cursors.push_back(child(item, item.key));
    }
    return cursors;
}

std::vector<JsonCursor> JsonCursor::elements() const
{
    if (m_json->kind != Json::Kind::Array) {
        refuse(tr("an array"));
    }
    std::vector<JsonCursor> cursors;
    cursors.reserve(m_json->items.size());
    for (const Json& item : m_json->items) {
        cursors.push_back(child(item, '[' + QString::number(cursors.size()) + ']'));
    }
    return cursors;
}

Value JsonCursor::valueFor(const FieldInfo& field) const
{
    const std::optional<Value> value = valueOf(*m_json, field.kind == FieldKind::Rgb);
    if (!value || !field.accepts(*value)) {
        refuse(field.allowed());
    }
    return *value;
}

UnknownKeys JsonCursor::unknownMembers(const std::function<bool(const QString&)>& isKnown) const
{
    UnknownKeys unknown;
    for (const JsonCursor& cursor : members()) {
        const QString& key = cursor.json().key;
        if (isKnown(key)) {
            continue;
        }
        unknown.emplace_back(key, formatJsonOnOneLine(cursor.json()));
        if (key != schemaKey) {
            m_report->push_back({.kind = ReportLine::LeftOut,
                                 .place = {m_file},
                                 .text = tr("The key \"%1\" is not known. It is kept on saving.").arg(cursor.m_path)});
        }
    }
    return unknown;
}

void JsonCursor::refuse(const QString& allowed) const
{
    constexpr qsizetype longestQuote = 60;
    QString found = formatJsonOnOneLine(*m_json);
    if (found.size() > longestQuote) {
        found = found.left(longestQuote) + u'…';
    }
    throw Error(m_file, tr("%1 must be %2, not %3.").arg(m_path.isEmpty() ? tr("The file") : m_path, allowed, found));
}

Json toJson(const Value& value)
{
    if (const auto* toggle = std::get_if<bool>(&value)) {
        return Json::boolean(*toggle);
    }
    if (const auto* text = std::get_if<QString>(&value)) {
        return Json::string(*text);
    }
    Json numbers = Json::array();
    for (const double component : componentsOf(value)) {
        numbers.items.push_back(Json::number(component));
    }
    if (numbers.items.size() <= 1) {
        return numbers.items.empty() ? Json() : numbers.items.front();
    }
    return numbers;
}

void addUnknown(Json& object, const UnknownKeys& unknown)
{
    for (const auto& [key, text] : unknown) {
        object.add(key, parseJson(text.toUtf8(), key));
    }
}

void checkHeader(const JsonCursor& root, const FileFormat& format)
{
    const std::optional<JsonCursor> name = root.member("format");
    const std::optional<JsonCursor> version = root.member("version");
    if (name && name->json().text != format.name) {
        name->refuse('"' + format.name + '"');
    }
    if (!name || !version) {
        throw Error(root.file(),
                    tr(R"(The file must say "format": "%1" and "version": %2.)").arg(format.name).arg(format.version));
    }
    const double number = version->json().kind == Json::Kind::Number ? version->json().text.toDouble() : 0;
    if (number > format.version) {
        throw Error(root.file(), tr("The file has version %1, which is newer than the version %2 that this Burnish "
                                    "reads. Update Burnish to open it.")
                                     .arg(formatNumber(number))
                                     .arg(format.version));
    }
    if (number < 1 || number != std::floor(number)) {
        version->refuse(QString::number(format.version));
    }
}

QByteArray withHeader(const FileFormat& format, Json body)
{
    Json file = Json::object();
    file.add("format", Json::string(format.name)).add("version", Json::number(format.version));
    std::ranges::move(body.items, std::back_inserter(file.items));
    return formatJson(file) + '\n';
}

} // namespace burnish
