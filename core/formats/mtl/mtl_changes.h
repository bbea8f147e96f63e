#pragma once

#include "core/formats/mtl/explicit_fields.h"
#include "core/formats/open_file.h"

// Writing edited materials back into the MTL files that define them. docs/saving.md has the rules.
namespace burnish {

struct ChangedLine {
    bool isAdded = false;   ///< Otherwise it is removed.
    std::size_t number = 0; ///< In the file that has it.
    QString material;
    QString text;
};

struct LibraryChange {
    QString path;
    QByteArray before;
    QByteArray after;
    std::vector<ChangedLine> lines;
};

struct MtlChanges {
    std::vector<LibraryChange> libraries; ///< Only those that change.
    QStringList unwritable;               ///< The edited materials that no MTL can define.
    Report lossy;                         ///< What other programs will not see.
    QStringList copiedImages;             ///< From My Presets, to beside the libraries.
    WritePlan plan;

    QStringList paths() const;

    /// Says what committing the plan did.
    QString summary() const;
};

/// Whether the model is an OBJ or an MTL, and is there.
bool isObjOrMtl(const OpenedFile& file);

/// Whether an MTL defines, or could define, any of the model's materials.
bool hasMtl(const OpenedFile& file);

/// Reads the libraries as they are now. What others have changed there stays, unless the same value was edited.
MtlChanges planMtlChanges(const OpenedFile& file, const ExplicitFields& explicitFields = {});

} // namespace burnish
