#pragma once

#include <QByteArray>
#include <QString>

#include <optional>
#include <vector>

namespace burnish {

/// A JSON value whose objects keep their order, and take time in step with their size to build.
struct Json {
    enum class Kind { Null, Boolean, Number, String, Array, Object };

    Kind kind = Kind::Null;
    QString text;            ///< A string's characters, or how another scalar is spelled.
    std::vector<Json> items; ///< Of an array or an object.
    QString key;             ///< The value's key, where it is a member of an object.

    static Json boolean(bool value) { return {Kind::Boolean, value ? "true" : "false"}; }
    static Json number(double value);
    static Json count(std::size_t value) { return {Kind::Number, QString::number(value)}; }
    static Json string(const QString& value) { return {Kind::String, value}; }
    static Json array(std::vector<Json> items = {}) { return {Kind::Array, {}, std::move(items)}; }
    static Json object() { return {Kind::Object}; }

    /// An array of what `convert` makes of each of `values`.
    template <class Values, class Convert>
    static Json arrayOf(const Values& values, Convert convert)
    {
        Json result = array();
        for (const auto& value : values) {
            result.items.push_back(convert(value));
        }
        return result;
    }

    /// Appends a member to an object.
    Json& add(const QString& memberKey, Json value);

    /// The member to change. If it is absent or of another kind than `empty`, it becomes that.
    Json& ensure(const QString& memberKey, const Json& empty = object());

    /// Replaces or appends a member. A null `value` removes it.
    void set(const QString& memberKey, Json value);

    /// An object's member, or null. Of two with one key, the later counts.
    const Json* find(const QString& memberKey) const;
    Json* member(const QString& memberKey);

    // For files in which nearly everything is optional: whatever is absent, or of another kind, reads as null.
    const Json& operator[](const char* memberKey) const;
    const Json& at(std::optional<std::size_t> index) const;
    bool isNull() const { return kind == Kind::Null; }
    bool isTrue() const { return kind == Kind::Boolean && text == "true"; }
    double toNumber(double otherwise) const { return kind == Kind::Number ? text.toDouble() : otherwise; }

    /// Null unless it is a whole number from 0 to 2³² − 1.
    std::optional<std::size_t> toIndex() const;
};

/// Accepts comments and every encoding that `textOfFile` does. Throws an Error with `file`, the line and the cause.
Json parseJson(const QByteArray& content, const QString& file);

struct JsonStyle {
    QByteArray indentation = "  "; ///< Of one level.
    QByteArray space = " ";        ///< After a colon, and after a comma within a line.
};

/// Indented, with arrays of numbers on one line, and without a final newline.
QByteArray formatJson(const Json& json, const JsonStyle& style = {});
QByteArray formatJsonOnOneLine(const Json& json, const JsonStyle& style = {});

/// The same JSON with escapes for all but ASCII.
QByteArray withEscapedUnicode(const QByteArray& json);

/// On one line, in ASCII, and with nothing that could end a comment or a script element around it.
QByteArray formatJsonForEmbedding(const Json& json);

} // namespace burnish
