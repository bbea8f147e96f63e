#pragma once

#include <QString>

#include <cstdint>
#include <cstdio>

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

/// Returns what was standard output, and sends all that is printed from here on to standard error.
std::FILE* takeStandardOutput();

bool standardErrorIsTerminal();

/// The file's inode, or what Windows has in its place. The number is 0 if the file is not there.
std::uint64_t fileNumber(const QString& path);

/// Whether some program has the file open for writing. It is false where the system does not tell.
bool isBeingWritten(const QString& path);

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
