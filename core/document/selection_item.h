#pragma once

#include "core/document/document.h"

#include <QSet>

namespace burnish {

/// A part of the document that has fields of its own: what a list selects and the property panel shows.
struct SelectionItem {
    enum class Kind { None, Material, Light, Environment, Camera, Pane };

    Kind kind = Kind::None;
    std::size_t index = 0;

    bool existsIn(const EditableStage& stage) const;
    QString nameIn(const EditableStage& stage) const;

    bool operator==(const SelectionItem&) const = default;
};

/// One field of an item, whatever the type that holds it. It is valid for as long as the item exists.
struct Property {
    const FieldInfo* info = nullptr;
    std::optional<MapSlot> slot; ///< For a field of a map.
    std::function<Value()> get;
    std::function<void(const Value&, Document::Gesture)> set; ///< The value must be one that the field accepts.
    std::function<Value()> stored;                            ///< The file's value.
    std::function<bool()> isChanged;                          ///< From the file's value.
    std::function<void()> reset;                              ///< To the file's value.
    std::function<FieldState()> fieldState;
    std::function<Value()> suggest;             ///< For a field that may be null: what to start from.
    std::function<void(std::size_t)> resetPart; ///< One number of a pair or a vector, to the file's value.
    std::shared_ptr<const FieldInfo> ownInfo;   ///< Keeps an `info` alive that is in no field table.
};

/// The keys of the MaterialLinks that the user has ticked. Each is kept only for a material in which it holds.
using TickedLinks = std::shared_ptr<QSet<QString>>;

/// `aspect` gives that of the panes, on which a camera that frames the model depends.
/// A change to a material also goes to `companions`, the other materials that are selected.
std::vector<Property> propertiesOf(Document& document, const SelectionItem& item, const std::function<double()>& aspect,
                                   const std::vector<std::size_t>& companions = {},
                                   const TickedLinks& links = std::make_shared<QSet<QString>>());

} // namespace burnish
