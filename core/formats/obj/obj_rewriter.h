#pragma once

#include "core/formats/interface/format.h"

namespace burnish {

/// Streams an OBJ through, and changes only its usemtl and mtllib lines, so that each face names the material that the
/// stage gives it. It holds one block of the file at a time.
class ObjRewriter {
public:
    /// `origins` are as in SavePlan. `addedLibrary` is one that the OBJ is to name, or empty.
    ObjRewriter(const LoadedModel& file, std::span<const MaterialOrigin> origins, const QString& addedLibrary);

    /// What `write` would change. Both throw ChangedMeanwhile if the file is no longer the one that was read.
    FileChange findChanges(const Progress& progress) const;

    /// Returns whether all has been written.
    bool write(QIODevice& output, const Progress& progress) const;

private:
    class Pass;

    struct Naming {
        QByteArray before;
        QByteArray after; ///< Empty for a material that is removed, or that needs no name.
        QString label;
        bool isRemoved = false;
    };

    QString m_path;
    FileVersion m_version;
    std::shared_ptr<const Model> m_model;
    Assignments m_before;
    Assignments m_after;
    std::map<MaterialId, Naming> m_namings;
    QHash<QByteArray, MaterialId> m_byOldName;
    QByteArray m_addedLibrary;
};

} // namespace burnish
