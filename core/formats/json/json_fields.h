#pragma once

#include "core/base/report.h"
#include "core/formats/json/json.h"
#include "core/scene/field.h"

// Reads and writes any value type by its field table.
namespace burnish {

/// A value in a file that is being read, with the path of keys that leads to it.
class JsonCursor {
public:
    JsonCursor(const Json& json, QString file, Report& report)
        : m_json(&json), m_file(std::move(file)), m_report(&report)
    {
    }

    const Json& json() const { return *m_json; }
    const QString& file() const { return m_file; }
    Report& report() const { return *m_report; }

    // The three functions refuse a value that is not the container that they need.
    std::optional<JsonCursor> member(const QString& key) const;
    std::vector<JsonCursor> members() const;
    std::vector<JsonCursor> elements() const;

    /// Refuses a value that `field` does not accept.
    Value valueFor(const FieldInfo& field) const;

    /// The members that `isKnown` denies, each with a warning.
    UnknownKeys unknownMembers(const std::function<bool(const QString&)>& isKnown) const;

    /// Throws an Error with the file, the path and what the value must be.
    [[noreturn]] void refuse(const QString& allowed) const;

private:
    JsonCursor child(const Json& json, const QString& step) const;

    const Json* m_json;
    QString m_file;
    Report* m_report;
    QString m_path;
};

/// Sets the fields that `object` names, and returns their keys. The caller reads the members in `otherKeys`.
template <class Owner>
QStringList readFields(const JsonCursor& object, Owner& owner, const QStringList& otherKeys = {})
{
    QStringList keys;
    for (const Field<Owner>& field : fieldsOf<Owner>()) {
        if (const std::optional<JsonCursor> member = object.member(field.key)) {
            field.set(owner, member->valueFor(field));
            keys << field.key;
        }
    }
    owner.unknown =
        object.unknownMembers([&](const QString& key) { return keys.contains(key) || otherKeys.contains(key); });
    return keys;
}

Json toJson(const Value& value);
void addUnknown(Json& object, const UnknownKeys& unknown);

/// For `fieldsToJson`: wants all fields but the optional ones that are at their defaults.
template <class Owner>
auto isWorthWriting(const Owner& owner)
{
    return [&owner](const Field<Owner>& field) { return !field.isOptional || field.get(owner) != field.get(Owner()); };
}

/// An object of the fields for which `wanted` holds, or of all, and then the unknown keys.
template <class Owner>
Json fieldsToJson(const Owner& owner, const std::function<bool(const Field<Owner>&)>& wanted = {})
{
    Json object = Json::object();
    for (const Field<Owner>& field : fieldsOf<Owner>()) {
        if (!wanted || wanted(field)) {
            object.add(field.key, toJson(field.get(owner)));
        }
    }
    addUnknown(object, owner.unknown);
    return object;
}

/// What a preset or a scene says of itself.
struct FileFormat {
    QString name;
    int version;
};

inline const FileFormat presetFormat{"burnish-material", 1};
inline const FileFormat sceneFormat{"burnish-scene", 1};

inline const QStringList headerKeys{"format", "version"};

/// Names a file's JSON Schema for text editors. It is kept like an unknown key, but without a warning.
inline constexpr QLatin1StringView schemaKey("$schema");

/// Refuses a file of another format or a newer version.
void checkHeader(const JsonCursor& root, const FileFormat& format);

/// The text of a file: the header, and then the members of `body`.
QByteArray withHeader(const FileFormat& format, Json body);

} // namespace burnish
