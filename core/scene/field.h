#pragma once

#include <QString>
#include <QStringList>

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <algorithm>
#include <functional>
#include <limits>
#include <optional>
#include <variant>
#include <vector>

namespace burnish {

/// Display (sRGB) values, normally 0..1.
using Color = glm::dvec3;

inline double brightestChannel(const Color& color)
{
    return std::max({color.r, color.g, color.b});
}

/// The value of any field. `std::monostate` is null, and a choice is its key.
using Value = std::variant<std::monostate, bool, double, QString, glm::dvec2, glm::dvec3>;

enum class FieldKind { Toggle, Number, Pair, Vector, Rgb, Choice, Text, ImageFile };

struct Range {
    double min = std::numeric_limits<double>::lowest();
    double max = std::numeric_limits<double>::max();
};

inline constexpr Range notNegative{.min = 0};

struct Choice {
    QString key;
    QString label;
};

/// All that files, the command line, the property panel and the manual know about one field.
struct FieldInfo {
    QString key;
    QString label;
    QString group; ///< The heading in the panel, which leaves out a field that has none.
    QString help;
    FieldKind kind = FieldKind::Number;
    Range legal;
    Range slider{0, 1};
    bool logarithmic = false;
    bool isLength = false; ///< The slider's range is in model radii.
    QString unit;
    QStringList parts;           ///< Labels for the components of a pair or vector.
    std::vector<Choice> choices; ///< In the order of the member's enumerators.
    bool nullable = false;
    QString nullLabel; ///< What null means, where the panel offers it.

    /// Files leave it out at its default, so that those without it still open in a release that lacks it.
    bool isOptional = false;

    bool startsFolded = false; ///< The section that it is the first of.

    bool accepts(const Value& value) const;

    /// What `accepts` wants, to follow "must be".
    QString allowed() const;

    /// The position of `choiceKey` in `choices`, or -1.
    int choiceIndex(const QString& choiceKey) const;
};

/// Whether a field can change the picture just now, and if not, why. An active field's reason is a hint.
struct FieldState {
    /// A dormant field has no effect yet, and an edit of it in the window gives it one.
    enum State { Active, Partly, Dormant, Idle, Hidden };

    State state = Active;
    QString reason;
};

struct FieldContext;

template <class Owner>
struct Field : FieldInfo {
    using Rule = std::function<FieldState(const Owner&, const FieldContext&)>;

    std::function<Value(const Owner&)> get;
    std::function<void(Owner&, const Value&)> set; ///< The value must be one that the field accepts.
    Rule rule;
    std::function<Value(const Owner&)> suggest; ///< What to start from when a null field is given a value.
};

/// The field table of a value type, in the order of files and of the panel. Each type's header declares its own.
template <class Owner>
const std::vector<Field<Owner>>& fieldsOf();

template <class Owner>
const Field<Owner>* findField(const QString& key)
{
    for (const Field<Owner>& field : fieldsOf<Owner>()) {
        if (field.key == key) {
            return &field;
        }
    }
    return nullptr;
}

/// Keys of a file that this version does not know, each with its JSON text. They are written back on saving.
using UnknownKeys = std::vector<std::pair<QString, QString>>;

/// The numbers in a number, pair, vector or colour; none for other values.
std::vector<double> componentsOf(const Value& value);

/// The inverse of `componentsOf`, for one to three numbers; null for other counts.
Value fromComponents(const std::vector<double>& components);

} // namespace burnish
