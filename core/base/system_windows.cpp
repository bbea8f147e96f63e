#include "core/base/system.h"

#ifdef Q_OS_WIN

#include <QCoreApplication>
#include <QDir>

#include <fcntl.h>
#include <io.h>
#include <qt_windows.h>

namespace burnish::system {
namespace {

HANDLE openHandle(const QString& path, DWORD access, DWORD sharing)
{
    return CreateFileW(QDir::toNativeSeparators(path).toStdWString().c_str(), access, sharing, nullptr, OPEN_EXISTING,
                       FILE_ATTRIBUTE_NORMAL, nullptr);
}

/// All zeros if it is not there.
BY_HANDLE_FILE_INFORMATION factsOf(const QString& path)
{
    BY_HANDLE_FILE_INFORMATION facts{};
    const HANDLE file = openHandle(path, 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE);
    if (file != INVALID_HANDLE_VALUE) {
        GetFileInformationByHandle(file, &facts);
        CloseHandle(file);
    }
    return facts;
}

} // namespace

QString ownProgram()
{
    return QCoreApplication::applicationFilePath();
}

std::uint64_t memoryInstalled()
{
    MEMORYSTATUSEX status{.dwLength = sizeof(status)};
    GlobalMemoryStatusEx(&status);
    return status.ullTotalPhys;
}

std::uint64_t memoryReserved()
{
    return 0;
}

void limitMemory(std::uint64_t bytes)
{
    static const HANDLE job = CreateJobObjectW(nullptr, nullptr);
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_PROCESS_MEMORY;
    limits.ProcessMemoryLimit = bytes;
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof(limits));
    AssignProcessToJobObject(job, GetCurrentProcess());
}

void forbidCoreDumps()
{
    SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
}

std::FILE* takeStandardOutput()
{
    const int output = _dup(_fileno(stdout));
    _setmode(output, _O_BINARY);
    _dup2(_fileno(stderr), _fileno(stdout));
    return _fdopen(output, "wb");
}

bool standardErrorIsTerminal()
{
    return _isatty(_fileno(stderr)) != 0;
}

std::uint64_t fileNumber(const QString& path)
{
    const BY_HANDLE_FILE_INFORMATION facts = factsOf(path);
    return std::uint64_t{facts.nFileIndexHigh} << 32 | facts.nFileIndexLow;
}

bool isBeingWritten(const QString& path)
{
    // A reader that will not share with writers is refused while there is one.
    const HANDLE file = openHandle(path, GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_DELETE);
    if (file == INVALID_HANDLE_VALUE) {
        return GetLastError() == ERROR_SHARING_VIOLATION;
    }
    CloseHandle(file);
    return false;
}

std::uint64_t linkCount(const QString& path)
{
    return factsOf(path).nNumberOfLinks;
}

bool copyOwnership(const QString& /*path*/, int /*descriptor*/)
{
    return true; // A new file takes its access rights from its folder.
}

FolderLock::FolderLock(const QString& folder)
{
    const QString name = "burnish-" + QString::number(qHash(folder.toCaseFolded(), 0));
    const HANDLE mutex = CreateMutexW(nullptr, FALSE, name.toStdWString().c_str());
    WaitForSingleObject(mutex, INFINITE);
    m_handle = reinterpret_cast<std::intptr_t>(mutex);
}

FolderLock::~FolderLock()
{
    ReleaseMutex(reinterpret_cast<HANDLE>(m_handle));
    CloseHandle(reinterpret_cast<HANDLE>(m_handle));
}

} // namespace burnish::system

#endif
