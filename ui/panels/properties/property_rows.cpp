#include "ui/panels/properties/property_rows.h"

#include "core/base/text.h"

#include <QSet>

#include <ranges>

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
    property.stored = [whole, part] { return componentsOf(whole.stored()).at(part); };
    property.isChanged = [get = property.get, stored = property.stored] { return get() != stored(); };
    property.reset = [whole, part] { whole.resetPart(part); };
    return property;
}

/// Sets all three attenuation terms from one distance.
Property reachProperty(const Property& attenuation)
{
    static const FieldInfo info{.key = "reach",
                                .label = tr("Reach"),
                                .help =
                                    tr("Sets the three terms so that a tenth of the light is left at this distance."),
                                .legal = {.min = 1e-9},
                                .slider = {1, 100},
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

bool isMapOption(const Property& property)
{
    return property.slot && property.info->kind != FieldKind::ImageFile;
}

void addFieldRows(std::vector<PropertyRow>& rows, const Property& property, const QString& section)
{
    const FieldInfo& info = *property.info;
    const QString name = property.slot ? "maps." + describe(*property.slot).key + '.' + info.key : info.key;
    const auto add = [&](PropertyRow::Kind kind, const QString& rowName, const QString& label, const Property& shown) {
        rows.push_back({kind, rowName, label, section, shown});
    };
    if (info.key == "attenuation") {
        add(PropertyRow::Kind::Field, "reach", tr("Reach about"), reachProperty(property));
    }
    for (qsizetype part = 0; part < info.parts.size(); ++part) {
        add(PropertyRow::Kind::Field, name + '.' + QString::number(part), info.parts[part], partOf(property, part));
    }
    if (!info.nullLabel.isEmpty()) {
        add(PropertyRow::Kind::NullSwitch, name + ".null", info.label, property);
        add(PropertyRow::Kind::Field, name, info.kind == FieldKind::Rgb ? tr("Its own") : tr("At"), property);
    } else if (info.parts.isEmpty()) {
        add(PropertyRow::Kind::Field, name,
            info.kind == FieldKind::ImageFile && property.slot ? describe(*property.slot).label : info.label, property);
    }
    if (info.key == "attenuation") {
        add(PropertyRow::Kind::Formula, "formula", {}, property);
        add(PropertyRow::Kind::Curve, "curve", {}, property);
    }
    if (!isMapOption(property)) {
        add(PropertyRow::Kind::Note, name + ".note", {}, property);
    }
    if (property.slot == mapSlots.back() && info.kind == FieldKind::ImageFile) {
        add(PropertyRow::Kind::EmptyMaps, "maps.empty", {}, property);
    }
}

void followField(PropertyRow& row)
{
    const FieldState state = row.property.fieldState();
    row.value = row.hasEditor() ? row.property.get() : Value();
    row.changed = row.hasEditor() && row.property.isChanged();
    row.reason = state.reason;
    row.locked = state.state == FieldState::Idle;
    row.idle = row.locked || state.state == FieldState::Dormant;
    row.hidden = state.state == FieldState::Hidden;
    if (row.kind == PropertyRow::Kind::Note) {
        row.hidden = state.state != FieldState::Partly;
    } else if (row.isMapFile()) {
        row.hidden = row.value == Value(QString()) && !row.changed; // A cleared map keeps its reset arrow.
    } else if (row.kind == PropertyRow::Kind::Field && !row.property.info->nullLabel.isEmpty()) {
        row.hidden = row.hidden || row.value == Value();
        row.changed = false;
    }
}

/// A reason stands below the last field of a section that it explains.
void hideRepeatedNotes(std::span<PropertyRow> rows)
{
    QSet<std::pair<QString, QString>> given;
    for (PropertyRow& row : std::views::reverse(rows)) {
        if (row.kind == PropertyRow::Kind::Note && !row.hidden) {
            row.hidden = given.contains({row.section, row.reason});
            given.insert({row.section, row.reason});
        }
    }
}

} // namespace

std::vector<PropertyRow> rowsFor(std::vector<Property> properties)
{
    std::ranges::stable_partition(properties, std::not_fn(isMapOption));
    std::vector<PropertyRow> rows;
    QString heading;
    for (const Property& property : properties) {
        QString group = property.slot ? tr("Maps") : property.info->group;
        if (property.slot && isMapOption(property)) {
            group = tr("%1 map").arg(describe(*property.slot).label);
        }
        if (std::exchange(heading, group) != group) {
            rows.push_back({PropertyRow::Kind::Heading, heading, heading, heading, property});
        }
        addFieldRows(rows, property, heading);
    }
    return rows;
}

bool opensAtFirst(const PropertyRow& heading)
{
    return !isMapOption(heading.property) && !heading.property.info->startsFolded;
}

void updateFieldStates(std::span<PropertyRow> rows, const QSet<QString>& foldedSections)
{
    QSet<QString> filledSections;
    bool hasEmptyMap = false;
    for (PropertyRow& row : rows) {
        if (row.kind == PropertyRow::Kind::EmptyMaps) {
            row.hidden = !hasEmptyMap;
        } else if (row.kind != PropertyRow::Kind::Heading) {
            followField(row);
            hasEmptyMap = hasEmptyMap || (row.isMapFile() && row.hidden);
        }
        if (row.kind != PropertyRow::Kind::Heading && !row.hidden) {
            filledSections << row.section;
            row.hidden = foldedSections.contains(row.section);
        }
    }
    hideRepeatedNotes(rows);
    for (PropertyRow& row : rows) {
        row.hidden = row.kind == PropertyRow::Kind::Heading ? !filledSections.contains(row.section) : row.hidden;
    }
}

} // namespace burnish
