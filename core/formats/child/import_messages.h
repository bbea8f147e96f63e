#pragma once

#include "core/formats/interface/imported.h"

// What the import child says to its parent. Both are the same program, so values travel as their own bytes.
namespace burnish {

inline constexpr const char* importChildFlag = "--import-child";

/// What the child is to read. Its arguments are the flag above, and then these in order.
struct ImportRequest {
    QString path;
    Importer importer = Importer::Burnish;
    QString unpackFolder; ///< For an archive. The parent owns the folder, since the child may crash.
};

enum class ImportMessage : char {
    Opened,    ///< Followed by the bytes of all files opened so far, as a qint64.
    Share,     ///< Followed by the share that is done, as a double.
    Refused,   ///< Followed by the cause.
    PastLimit, ///< The same, for a PastLimit error.
    Result,    ///< Followed by an Imported.
};

/// One end of the pipe. The same `pass` sends a value at one end and receives it at the other.
class ImportChannel {
public:
    ImportChannel() = default;
    virtual ~ImportChannel() = default;
    Q_DISABLE_COPY_MOVE(ImportChannel)

    template <class Plain>
        requires std::is_trivially_copyable_v<Plain>
    void pass(Plain& value)
    {
        passBytes(&value, sizeof(value));
    }

    void pass(QString& text);
    void pass(Imported& imported);

protected:
    virtual void passBytes(void* bytes, std::size_t count) = 0;

private:
    template <class Items>
    void passAll(Items& items);
    template <class Owner>
    void passFields(Owner& owner);
    void pass(ImportedMaterial& material);
    void pass(ReportLine& line);
    void pass(TriangleLabels& labels);
    void pass(FileLayout& layout);
};

} // namespace burnish
