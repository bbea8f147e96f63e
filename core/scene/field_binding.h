#pragma once

#include "core/scene/field.h"

#include <type_traits>

// Builds the rows of field tables. Only the files that hold a table include this.
namespace burnish {
namespace binding {

template <class T>
inline constexpr bool isOptional = false;
template <class T>
inline constexpr bool isOptional<std::optional<T>> = true;

template <class T>
Value toValue(const T& member, const std::vector<Choice>& choices)
{
    if constexpr (isOptional<T>) {
        return member ? toValue(*member, choices) : Value();
    } else if constexpr (std::is_enum_v<T>) {
        return choices[static_cast<std::size_t>(member)].key;
    } else {
        return member;
    }
}

template <class T>
T fromValue(const Value& value, const FieldInfo& info)
{
    if constexpr (isOptional<T>) {
        return std::holds_alternative<std::monostate>(value) ? T() : T(fromValue<typename T::value_type>(value, info));
    } else if constexpr (std::is_enum_v<T>) {
        return static_cast<T>(info.choiceIndex(std::get<QString>(value)));
    } else {
        return std::get<T>(value);
    }
}

template <class T>
FieldKind kindOf(FieldKind declared)
{
    if constexpr (isOptional<T>) {
        return kindOf<typename T::value_type>(declared);
    } else if constexpr (std::is_enum_v<T>) {
        return FieldKind::Choice;
    } else if constexpr (std::is_same_v<T, bool>) {
        return FieldKind::Toggle;
    } else {
        return declared;
    }
}

} // namespace binding

/// A row for `member`, which may belong to a base of `Owner`. Toggles, choices and nullability follow from its type.
template <class Owner, class T, class Base>
Field<Owner> bindField(T Base::*member, FieldInfo info, const typename Field<Owner>::Rule& rule = {})
{
    info.kind = binding::kindOf<T>(info.kind);
    info.nullable = binding::isOptional<T>;
    if (info.kind == FieldKind::Rgb) {
        info.legal = notNegative;
    }
    Field<Owner> field{info};
    field.get = [member, choices = info.choices](const Owner& owner) {
        return binding::toValue(owner.*member, choices);
    };
    field.set = [member, info](Owner& owner, const Value& value) {
        owner.*member = binding::fromValue<T>(value, info);
    };
    field.rule = rule;
    return field;
}

template <class Owner, class Suggest>
Field<Owner> suggesting(Field<Owner> field, Suggest suggest)
{
    field.suggest = suggest;
    return field;
}

inline QStringList axisLabels(const QString& label)
{
    return {label + " X", label + " Y", label + " Z"};
}

} // namespace burnish
