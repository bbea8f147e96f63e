#pragma once

#include "core/document/selection_item.h"

namespace burnish {

/// One line of the property panel.
struct PropertyRow {
    enum class Kind {
        Heading,
        Field,
        NullSwitch, ///< Whether a field is null. Its value is the next row.
        EmptyMaps,  ///< Stands for all map slots that are empty.
        Formula,    ///< Of the attenuation, as is the curve.
        Curve,
        Note
    };

    Kind kind = Kind::Field;
    QString name; ///< The row's key, such as "shininess", "position.0" or "maps.diffuse.file".
    QString label;
    QString section;   ///< The name of its heading.
    Property property; ///< For a part of a vector, one that gets and sets just that number.

    // The members from here on follow the document.
    Value value;
    bool hidden = false;
    bool idle = false;    ///< It is greyed.
    bool locked = false;  ///< It cannot be edited. A dormant field is greyed, but not locked.
    bool changed = false; ///< From the file's value.
    QString reason;

    bool hasEditor() const { return kind == Kind::Field || kind == Kind::NullSwitch; }
    bool isMapFile() const
    {
        return kind == Kind::Field && property.slot && property.info->kind == FieldKind::ImageFile;
    }
};

/// The rows for `properties`, under their headings. Each field is followed by a note, which shows only while the field
/// has a part of its effect. Any other reason is in its tooltip.
std::vector<PropertyRow> rowsFor(std::vector<Property> properties);

/// All sections do, but for those of single maps and of rare fields.
bool opensAtFirst(const PropertyRow& heading);

/// Works out which rows show, which are greyed, and what the notes say. Each reason is given once.
void updateFieldStates(std::span<PropertyRow> rows, const QSet<QString>& foldedSections);

} // namespace burnish
