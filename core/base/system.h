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

/// Keeps some freed memory for reuse. A software driver frees and takes megabytes for each frame, and the system would
/// wipe them every time.
void keepFreedMemory();

void forbidCoreDumps();

/// Returns what was standard output, and sends all that is printed from here on to standard error.
std::FILE* takeStandardOutput();

bool standardErrorIsTerminal();

/// Its inode, or what Windows has in its place. It is 0 if the file is not there.
std::uint64_t fileNumber(const QString& path);

/// Whether some program has the file open for writing. It is false where the system does not tell.
bool isBeingWritten(const QString& path);

} // namespace burnish::system
