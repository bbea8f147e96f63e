#pragma once

#include "core/edit/editable_stage.h"

#include <map>

namespace burnish {

/// A change to which materials there are and which faces have them. It names them so that it can still be made after
/// the model has been saved or read again.
struct StructureChange {

    struct Reassignment {
        MaterialRecord material; ///< The material is inserted if the stage no longer has it.
        std::vector<PartTriangles> faces;
    };

    std::vector<Insertion> inserted;
    std::vector<Reassignment> assigned;
    std::vector<MaterialId> removed;

    bool isEmpty() const { return inserted.empty() && assigned.empty() && removed.empty(); }

    /// The two must have the same base model.
    static StructureChange between(const EditableStage& before, const EditableStage& after);

    /// From what the stage's open file has.
    static StructureChange unsavedIn(const EditableStage& stage);

    /// Returns the assignments that no longer fit the geometry. A material that some face still has is not removed.
    /// `departed` has the materials that a save has taken out of the model, as they were then.
    std::vector<Reassignment> applyTo(EditableStage& stage,
                                      const std::map<MaterialId, MaterialState>& departed = {}) const;
};

/// As `reportUnappliedAssignments` takes them.
std::vector<StoredAssignment> storedFormOf(std::span<const StructureChange::Reassignment> assignments);

} // namespace burnish
