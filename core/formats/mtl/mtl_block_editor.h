#pragma once

#include "core/formats/mtl/mtl_library.h"
#include "core/formats/mtl/mtl_values.h"

namespace burnish {

/// An image's name for a map statement.
struct NewMapName {
    QByteArray name;               ///< Empty to keep the old one.
    bool replacesLongName = false; ///< What follows a '#' belongs to the old name, and is no comment.
};

/// Changes single statements of one block, and keeps every other byte.
/// Statements are named by the lines on which they stood at first, and line 0 adds one.
class MtlBlockEditor {
public:
    /// `lineEnd` is for added lines.
    MtlBlockEditor(std::string_view block, std::size_t firstLine, QByteArray lineEnd);

    /// Keeps the keyword's spelling, the indentation, any comment, and a fixed number of decimals.
    void setNumbers(std::size_t line, const QByteArray& keyword, const std::vector<double>& numbers);

    /// Gives `stated`, and any twin that names the same image, the placement of `map`, and `name`.
    /// Options that Burnish does not read stay. One that comes back to its default goes, since many readers fail on
    /// any.
    void setMap(MapSlot slot, const std::optional<Stated<MtlMap>>& stated, const TextureMap& map,
                const NewMapName& name);

    void removeMaps(MapSlot slot);
    /// Respells a statement as `keyword`, one space and what `plainArguments` makes of its arguments. An empty keyword
    /// keeps the old one.
    void forceRewrite(std::size_t line, const QByteArray& keyword,
                      const std::function<QByteArray(std::string_view)>& plainArguments);

    /// An empty `comment` removes the line.
    void setComment(std::size_t line, const QByteArray& comment);

    QByteArray text() const;

private:
    struct Line {
        std::size_t number = 0;
        QByteArray bytes;     ///< With any continuations, and without the last line end.
        QByteArray statement; ///< The same, joined.
        QByteArray end;
    };

    Line* find(std::size_t number);
    void add(const QByteArray& statement);

    std::vector<Line> m_lines;
    QByteArray m_lineEnd;
};

/// Appends `block` to a library's text, after a blank line.
void appendMtlBlock(QByteArray& text, const QByteArray& block);

/// As PlannedFile::interim: the file of `later`, with the blocks of `earlier` whose names it lacks. It is empty if
/// there are none.
QByteArray interimLibrary(const MtlLibrary& earlier, const MtlLibrary& later);

/// A block that has every statement for the numbers of `material`.
QByteArray newMtlBlock(const QByteArray& name, const Material& material, const QByteArray& lineEnd);

} // namespace burnish
