#include "ui/panels/properties/property_rows.h"

#include "core/base/text.h"

#include <QSet>

namespace burnish {
namespace {

Property partOf(const Property& whole, std::size_t part)
{
    Property property = whole;
    property.get = [whole, part] { return componentsOf(whole.get()).at(part); };
    property.set = [whole, part](const Value& value, Document::Gesture gesture) {
        std::vector<double> components = componentsOf(whole.get());
        components.at(part) = std::get<double>(value);
        whole.set(fromComponents(components), gesture);
    };
    return property;
}

/// Sets all three attenuation terms from one distance.
Property reachProperty(const Property& attenuation)
{
    static const FieldInfo info{
        .key = "reach",
        .label = tr("Reach"),
        .help =
            tr("Sets the three terms so that the light reaches about this far: linear 4.5/reach, quadratic 75/reach²."),
        .legal = {.min = 1e-9},
        .slider = {1, 200},
        .logarithmic = true,
        .isLength = true};
    Property property = attenuation;
    property.info = &info;
    property.get = [attenuation] {
        const std::optional<double> reach = reachOf(std::get<glm::dvec3>(attenuation.get()));
        return reach ? Value(roundToDigits(*reach, 6)) : Value();
    };
    property.set = [attenuation](const Value& value, Document::Gesture gesture) {
        attenuation.set(attenuationForReach(std::get<double>(value)), gesture);
    };
    return property;
}

void addFieldRows(std::vector<PropertyRow>& rows, const Property& property, const QString& section)
{
    const FieldInfo& info = *property.info;
    const QString name = property.slot ? "maps." + describe(*property.slot).key + '.' + info.key : info.key;
    const auto add = [&](PropertyRow::Kind kind, const QString& rowName, const QString& label, const Property& shown) {
        rows.push_back({kind, rowName, label, section, shown});
    };
    if (info.key == "attenuation") {
        add(PropertyRow::Kind::Curve, "curve", {}, property);
        add(PropertyRow::Kind::Field, "reach", tr("Reach about"), reachProperty(property));
    }
    for (qsizetype part = 0; part < info.parts.size(); ++part) {
        add(PropertyRow::Kind::Field, name + '.' + QString::number(part), info.parts[part], partOf(property, part));
    }
    if (info.parts.isEmpty()) {
        add(PropertyRow::Kind::Field, name,
            property.slot && info.kind == FieldKind::ImageFile ? describe(*property.slot).label : info.label, property);
    }
    add(PropertyRow::Kind::Note, name + ".note", {}, property);
}

} // namespace

std::vector<PropertyRow> rowsFor(const std::vector<Property>& properties)
{
    std::vector<PropertyRow> rows;
    QString heading;
    for (const Property& property : properties) {
        if (const QString group = property.slot ? tr("Maps") : property.info->group;
            std::exchange(heading, group) != group) {
            rows.push_back({.kind = PropertyRow::Kind::Heading, .label = heading});
        }
        addFieldRows(rows, property, property.slot ? describe(*property.slot).key : heading);
    }
    return rows;
}

void updateFieldStates(std::span<PropertyRow> rows)
{
    // From the bottom up, so that a reason stands below the last of the fields that it explains.
    QSet<std::pair<QString, QString>> given;
    for (std::size_t index = rows.size(); index-- > 0;) {
        PropertyRow& row = rows[index];
        const FieldState fieldState = row.kind == PropertyRow::Kind::Heading ? FieldState() : row.property.fieldState();
        row.changed = row.kind == PropertyRow::Kind::Field && row.property.isChanged();
        row.reason = fieldState.reason;
        row.idle = fieldState.state == FieldState::Idle;
        row.hidden = fieldState.state == FieldState::Hidden;
        if (row.kind == PropertyRow::Kind::Note) {
            row.hidden = row.reason.isEmpty() || given.contains({row.section, row.reason});
            given.insert({row.section, row.reason});
        }
    }
}

} // namespace burnish
