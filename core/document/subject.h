#pragma once

#include "core/document/document.h"

namespace burnish {

/// A part of the document that has fields of its own: what a list selects and the property panel shows.
struct Subject {
    enum class Kind { None, Material, Light, Environment, Camera, Pane };

    Kind kind = Kind::None;
    std::size_t index = 0;

    bool existsIn(const Stage& stage) const;
    QString nameIn(const Stage& stage) const;

    bool operator==(const Subject&) const = default;
};

/// One field of a subject, whatever the type that holds it. It is valid for as long as the subject exists.
struct Property {
    const FieldInfo* info = nullptr;
    std::optional<MapSlot> slot; ///< For a field of a map.
    std::function<Value()> get;
    std::function<void(const Value&, Document::Gesture)> set; ///< The value must be one that the field accepts.
    std::function<bool()> isChanged;                          ///< From the file's value.
    std::function<void()> reset;                              ///< To the file's value.
    std::function<Relevance()> relevance;
    std::function<Value()> suggest; ///< For a field that may be null: what to start from.
};

/// `aspect` gives that of the panes, on which a camera that frames the model depends.
/// A change to a material also goes to `companions`, the other materials that are selected.
std::vector<Property> propertiesOf(Document& document, const Subject& subject, const std::function<double()>& aspect,
                                   const std::vector<std::size_t>& companions = {});

} // namespace burnish
