#pragma once

#include "core/base/text.h"
#include "core/document/selection_item.h"

// Makes the Properties of any value type from its field table.
namespace burnish {

/// How to read some of the document's values of one type, and how to store edited copies.
template <class Owner>
struct Access {
    /// Is given one of them, and the same as its file has it.
    using Change = std::function<void(Owner&, const Owner& stored)>;

    /// The result holds until the next call or edit. Thousands of materials may be read for each row, so it is no copy.
    using Reader = std::function<const Owner&(std::size_t)>;

    std::size_t count = 1;
    Reader read;
    Reader stored; ///< For one that the file lacks, the same as `read`.
    std::function<void(const QString& title, const Change&, Document::Gesture)> write; ///< Changes each of them.

    bool any(const std::function<bool(std::size_t)>& holds) const
    {
        for (std::size_t index = 0; index < count; ++index) {
            if (holds(index)) {
                return true;
            }
        }
        return false;
    }
};

template <class Owner>
FieldState withMixedNote(FieldState fieldState, const Field<Owner>& field, const Access<Owner>& access)
{
    const Value shown = field.get(access.read(0));
    if (access.any([&](std::size_t index) { return index > 0 && field.get(access.read(index)) != shown; }) &&
        fieldState.state == FieldState::Active) {
        return {FieldState::Partly, tr("%1 differs within the selection.").arg(field.label)};
    }
    return fieldState;
}

template <class Owner>
Property propertyOf(const Document& document, const Field<Owner>& field, const Access<Owner>& access)
{
    return {
        .info = &field,
        .get = [&field, access] { return field.get(access.read(0)); },
        .set =
            [&field, access](const Value& value, Document::Gesture gesture) {
                access.write(
                    tr("Change %1").arg(field.label),
                    [&](Owner& owner, const Owner& /*stored*/) { field.set(owner, value); }, gesture);
            },
        .stored = [&field, access] { return field.get(access.stored(0)); },
        .isChanged =
            [&field, access] {
                return access.any([&](std::size_t index) {
                    return field.get(access.read(index)) != field.get(access.stored(index));
                });
            },
        .reset =
            [&field, access] {
                const auto restore = [&](Owner& owner, const Owner& stored) {
                    if constexpr (std::is_same_v<Owner, TextureMap>) {
                        owner =
                            field.key == "file" && !owner.isSet() ? stored : owner; // A cleared map comes back whole.
                    }
                    field.set(owner, field.get(stored));
                };
                access.write(tr("Reset %1").arg(field.label), restore, Document::noGesture);
            },
        .fieldState =
            [&field, &document, access] {
                return withMixedNote(field.rule ? field.rule(access.read(0), document.stage().fieldContext())
                                                : FieldState(),
                                     field, access);
            },
        .suggest = [&field, access] { return field.suggest ? field.suggest(access.read(0)) : Value(); },
        .resetPart =
            [&field, access](std::size_t part) {
                const auto restore = [&](Owner& owner, const Owner& stored) {
                    std::vector<double> components = componentsOf(field.get(owner));
                    components.at(part) = componentsOf(field.get(stored)).at(part);
                    field.set(owner, fromComponents(components));
                };
                access.write(tr("Reset %1").arg(field.label), restore, Document::noGesture);
            },
    };
}

template <class Owner>
std::vector<Property> shownProperties(const Document& document, const Access<Owner>& access)
{
    std::vector<Property> properties;
    for (const Field<Owner>& field : fieldsOf<Owner>()) {
        if (!field.group.isEmpty()) {
            properties.push_back(propertyOf(document, field, access));
        }
    }
    return properties;
}

} // namespace burnish
