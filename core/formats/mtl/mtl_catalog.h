#pragma once

#include "core/assets/path_resolver.h"
#include "core/formats/mtl/mtl_values.h"

namespace burnish {

/// The materials that a model's libraries define, by name. Of two with one name, the later counts.
class MtlCatalog {
public:
    struct Definition {
        const MtlLibrary* library = nullptr;
        const MtlBlock* block = nullptr;
        MtlValues values;
        QString name;

        Place place() const { return {library->path, block->line}; }
    };

    /// Lets `resolver` learn the code page from the images' names, before it decodes those of the materials.
    MtlCatalog(std::vector<MtlLibrary> libraries, PathResolver& resolver, Report& report);
    Q_DISABLE_COPY_MOVE(MtlCatalog)
    ~MtlCatalog() = default;

    std::span<const Definition> definitions() const { return m_definitions; }

    /// The definition that `usemtl NAME` means, or null. Either name may be followed by a comment.
    const Definition* find(const QByteArray& name) const;

    const std::vector<MtlLibrary>& libraries() const { return m_libraries; }
    const TextCodec& codec() const { return m_codec; }
    QString decode(const QByteArray& name) const { return m_codec.decode(name); }

    /// In the code page if `isInCodePage` is set, and else in UTF-8. It is null if the code page lacks a character.
    std::optional<QByteArray> encode(const QString& name, bool isInCodePage) const;

private:
    void nameDefinitions(Report& report);

    std::vector<MtlLibrary> m_libraries;
    std::vector<Definition> m_definitions;
    QHash<QString, std::size_t> m_byName;
    QHash<QString, std::size_t> m_byLooseName;
    TextCodec m_codec;
};

} // namespace burnish
