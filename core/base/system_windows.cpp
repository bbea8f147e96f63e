#include "core/base/system.h"

#ifdef Q_OS_WIN

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QDir>
#include <QHash>
#include <QProcess>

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

/// Windows knows code pages by number. It is 0 for one that it lacks.
UINT numberOfCodePage(const QByteArray& name)
{
    static const QHash<QByteArray, UINT> named{
        {"big5", 950}, {"euc-jp", 20932}, {"euc-kr", 949},      {"gb18030", 54936}, {"gb2312", 936},
        {"gbk", 936},  {"koi8-r", 20866}, {"macintosh", 10000}, {"shift_jis", 932}, {"utf-8", CP_UTF8}};
    const QByteArray lower = name.toLower();
    const UINT last = lower.sliced(lower.lastIndexOf('-') + 1).toUInt();
    const UINT number =
        lower.startsWith("iso-8859-") ? 28590 + last : named.value(lower, lower.startsWith("windows-") ? last : 0);
    return IsValidCodePage(number) != 0 ? number : 0;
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

void withholdConsole(QProcess& process)
{
    process.setCreateProcessArgumentsModifier([](QProcess::CreateProcessArguments* arguments) {
        arguments->flags = (arguments->flags & ~DWORD{CREATE_NO_WINDOW}) | DETACHED_PROCESS;
    });
}

void allowManyOpenFiles() {} // Windows has no limit on handles that matters here.

std::FILE* takeStandardOutput()
{
    const int output = _dup(_fileno(stdout));
    _setmode(output, _O_BINARY);
    _dup2(_fileno(stderr), _fileno(stdout));
    return _fdopen(output, "wb");
}

bool standardErrorIsTerminal()
{
    DWORD mode = 0; // _isatty would take NUL for a terminal.
    return GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) != 0;
}

void alertIfUnheard(const QString& message)
{
    if (GetStdHandle(STD_ERROR_HANDLE) == nullptr) {
        MessageBoxW(nullptr, message.toStdWString().c_str(), L"Burnish", MB_ICONERROR);
    }
}

Console::Console() : m_earlierCodePage(GetConsoleOutputCP())
{
    SetConsoleOutputCP(CP_UTF8);

    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
}

Console::~Console()
{
    std::fflush(nullptr);
    SetConsoleOutputCP(m_earlierCodePage);
}

FileId fileId(const QString& path)
{
    const BY_HANDLE_FILE_INFORMATION facts = factsOf(path);
    return {facts.dwVolumeSerialNumber, std::uint64_t{facts.nFileIndexHigh} << 32 | facts.nFileIndexLow};
}

QString storedNameOf(const QString& path)
{
    QString name = path.section('/', -1);
    WIN32_FIND_DATAW found{};
    const HANDLE search = FindFirstFileW(QDir::toNativeSeparators(path).toStdWString().c_str(), &found);
    if (search == INVALID_HANDLE_VALUE) {
        return name;
    }
    FindClose(search);
    const QString stored = QString::fromWCharArray(found.cFileName);
    return stored.compare(name, Qt::CaseInsensitive) == 0 ? stored : name;
}

std::optional<QString> decode(QByteArrayView text, const QByteArray& codePage)
{
    const UINT number = numberOfCodePage(codePage);
    const auto size = static_cast<int>(text.size());
    QString decoded(size, QChar());
    decoded.truncate(
        MultiByteToWideChar(number, 0, text.data(), size, reinterpret_cast<wchar_t*>(decoded.data()), size));
    return number != 0 ? std::optional(decoded) : std::nullopt;
}

std::optional<QByteArray> encode(const QString& text, const QByteArray& codePage)
{
    const UINT number = numberOfCodePage(codePage);
    const auto size = static_cast<int>(text.size());
    QByteArray encoded(4 * size, '\0');
    encoded.truncate(WideCharToMultiByte(number, 0, reinterpret_cast<const wchar_t*>(text.constData()), size,
                                         encoded.data(), 4 * size, nullptr, nullptr));
    return number != 0 ? std::optional(encoded) : std::nullopt;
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

bool waitIfReadersBlock(const QString& path)
{
    for (const QDeadlineTimer deadline(2000); !deadline.hasExpired(); Sleep(10)) {
        if (const HANDLE file = openHandle(path, DELETE, 0); file != INVALID_HANDLE_VALUE) {
            CloseHandle(file);
            return true;
        }
        if (GetLastError() != ERROR_SHARING_VIOLATION) {
            return false;
        }
    }
    return true;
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
