#pragma once

#include "core/document/selection_item.h"

namespace burnish {

/// One line of the property panel.
struct PropertyRow {
    enum class Kind { Heading, Field, Curve, Note };

    Kind kind = Kind::Field;
    QString name; ///< Its key, such as "shininess", "position.0" or "maps.diffuse.file".
    QString label;
    QString section;   ///< Within one section, each reason is given once.
    Property property; ///< For a part of a vector, one that gets and sets just that number.

    // These follow the document.
    bool hidden = false;
    bool idle = false;
    bool changed = false; ///< From the file's value.
    QString reason;
};

/// The rows for `properties`, under their headings. Each field is followed by a note, which shows only when needed.
std::vector<PropertyRow> rowsFor(const std::vector<Property>& properties);

/// Works out which rows show, which are greyed, and what the notes say.
void updateFieldStates(std::span<PropertyRow> rows);

} // namespace burnish
