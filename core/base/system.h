#pragma once

#include <QString>

#include <cstdint>
#include <cstdio>
#include <optional>

class QProcess;

/// All that Burnish needs of the operating system beyond Qt.
namespace burnish::system {

/// A path that starts this very program, on Linux even after an update has replaced its file.
QString ownProgram();

std::uint64_t memoryInstalled();

/// The size of this process's address space, or 0 where the system does not tell.
std::uint64_t memoryReserved();

/// Makes allocations fail once the address space would pass `bytes`. A later call may raise the limit.
void limitMemory(std::uint64_t bytes);

void forbidCoreDumps();

/// Starts `process` without a console. Windows would otherwise make it a hidden one, which is a process of its own.
void withholdConsole(QProcess& process);

/// Raises the limit on open files as far as this user may. A commit holds one open for each file that it writes.
void allowManyOpenFiles();

/// Returns what was standard output, and sends all that is printed from here on to standard error.
std::FILE* takeStandardOutput();

bool standardErrorIsTerminal();

/// Shows `message` in a box if the program has no standard error, as after a double click on Windows.
void alertIfUnheard(const QString& message);

/// While this lives, the standard streams take UTF-8, and change no line ends.
class Console {
public:
    Console();
    ~Console(); // NOLINT(performance-trivially-destructible): on Windows it restores the code page.
    Q_DISABLE_COPY_MOVE(Console)

private:
    [[maybe_unused]] unsigned m_earlierCodePage = 0;
};

/// A file's device and its inode, or what Windows has in their places. The number is 0 if the file is not there.
struct FileId {
    std::uint64_t device = 0;
    std::uint64_t number = 0;
};

FileId fileId(const QString& path);

/// The last part of `path`, in the letter case that its folder lists it in. Only Windows is asked.
QString storedNameOf(const QString& path);

// A code page goes by its name on the web, such as "Shift_JIS". Both functions give null if the system lacks it.
std::optional<QString> decode(QByteArrayView text, const QByteArray& codePage);
std::optional<QByteArray> encode(const QString& text, const QByteArray& codePage);

/// Whether some program has the file open for writing. It is false where the system does not tell.
bool isBeingWritten(const QString& path);

/// Windows replaces no file that any program has open, as a virus scanner may for a moment. There, this waits for up to
/// two seconds until none has. It returns whether a reader could still be why replacing the file fails.
bool waitIfReadersBlock(const QString& path);

/// How many names the file has: more than one if it is hard-linked.
std::uint64_t linkCount(const QString& path);

/// Gives the open file `descriptor` the owner, group and extended attributes of the file at `path`, as far as this user
/// may. Returns whether it now has that group.
bool copyOwnership(const QString& path, int descriptor);

/// An exclusive lock on a folder, across all processes. The lock leaves no file behind, ends with the process, and does
/// nothing where the file system has no such locks.
class FolderLock {
public:
    explicit FolderLock(const QString& folder);
    ~FolderLock();
    Q_DISABLE_COPY_MOVE(FolderLock)

private:
    std::intptr_t m_handle;
};

} // namespace burnish::system
