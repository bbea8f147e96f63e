#include "core/base/system.h"

#ifndef Q_OS_WIN

#include <QCoreApplication>
#include <QFileInfo>
#include <QStringDecoder>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef Q_OS_LINUX
#include <sys/xattr.h>
#endif

#include <algorithm>
#include <csignal>
#include <fstream>

namespace burnish::system {
namespace {

/// On Linux, these include access control lists.
void copyExtendedAttributes([[maybe_unused]] const char* path, [[maybe_unused]] int descriptor)
{
#ifdef Q_OS_LINUX
    constexpr qsizetype largest = 65'536; // The kernel's limit for a value, and for the list of names.
    QByteArray names(largest, '\0');
    QByteArray value(largest, '\0');
    names.truncate(std::max<qsizetype>(0, listxattr(path, names.data(), largest)));
    for (const QByteArray& name : names.split('\0')) {
        if (const ssize_t size = getxattr(path, name.constData(), value.data(), largest); size >= 0) {
            fsetxattr(descriptor, name.constData(), value.constData(), size, 0);
        }
    }
#endif
}

} // namespace

QString ownProgram()
{
    const QString link = "/proc/self/exe";
    return QFileInfo(link).isSymLink() ? link : QCoreApplication::applicationFilePath();
}

std::uint64_t memoryInstalled()
{
    return static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES)) * sysconf(_SC_PAGESIZE);
}

std::uint64_t memoryReserved()
{
    std::uint64_t pages = 0;
    std::ifstream("/proc/self/statm") >> pages;
    return pages * sysconf(_SC_PAGESIZE);
}

void limitMemory(std::uint64_t bytes)
{
    if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0) {
        limit.rlim_cur = std::min<rlim_t>(bytes, limit.rlim_max);
        setrlimit(RLIMIT_AS, &limit);
    }
}

void forbidCoreDumps()
{
    const rlimit none{0, 0};
    setrlimit(RLIMIT_CORE, &none);
}

void withholdConsole(QProcess& /*process*/) {}

void allowManyOpenFiles()
{
    if (rlimit limit{}; getrlimit(RLIMIT_NOFILE, &limit) == 0) {
        limit.rlim_cur = limit.rlim_max;
        setrlimit(RLIMIT_NOFILE, &limit);
    }
}

std::FILE* takeStandardOutput()
{
    const int output = dup(STDOUT_FILENO);
    dup2(STDERR_FILENO, STDOUT_FILENO);
#ifdef F_SETPIPE_SZ
    fcntl(output, F_SETPIPE_SZ, 1 << 20); // With the usual 64 kB, the writer and the reader mostly wait for each other.
#endif
    return output < 0 ? nullptr : fdopen(output, "wb");
}

bool standardErrorIsTerminal()
{
    return isatty(STDERR_FILENO) != 0;
}

void alertIfUnheard(const QString& /*message*/) {}

Console::Console() = default;
Console::~Console() = default;

FileId fileId(const QString& path)
{
    struct stat facts = {};
    return stat(QFile::encodeName(path).constData(), &facts) == 0 ? FileId{facts.st_dev, facts.st_ino} : FileId();
}

QString storedNameOf(const QString& path)
{
    return path.section('/', -1);
}

std::optional<QString> decode(QByteArrayView text, const QByteArray& codePage)
{
    QStringDecoder decoder(codePage.constData());
    return decoder.isValid() ? std::optional<QString>(decoder.decode(text)) : std::nullopt;
}

std::optional<QByteArray> encode(const QString& text, const QByteArray& codePage)
{
    QStringEncoder encoder(codePage.constData());
    return encoder.isValid() ? std::optional<QByteArray>(encoder.encode(text)) : std::nullopt;
}

bool isBeingWritten([[maybe_unused]] const QString& path)
{
#ifdef F_SETLEASE
    // A lease for reading is refused while anyone writes. Its breaking is signalled, so pick a signal that is ignored.
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && fcntl(file.handle(), F_SETSIG, SIGURG) == 0 &&
           fcntl(file.handle(), F_SETLEASE, F_RDLCK) != 0 && errno == EAGAIN;
#else
    return false;
#endif
}

bool waitIfReadersBlock(const QString& /*path*/)
{
    return false;
}

std::uint64_t linkCount(const QString& path)
{
    struct stat facts = {};
    return stat(QFile::encodeName(path).constData(), &facts) == 0 ? facts.st_nlink : 0;
}

bool copyOwnership(const QString& path, int descriptor)
{
    const QByteArray name = QFile::encodeName(path);
    struct stat facts = {};
    if (stat(name.constData(), &facts) != 0) {
        return true;
    }
    copyExtendedAttributes(name.constData(), descriptor);
    constexpr auto sameOwner = static_cast<uid_t>(-1); // Only root may give a file away.
    struct stat now = {};
    return fchown(descriptor, facts.st_uid, facts.st_gid) == 0 || fchown(descriptor, sameOwner, facts.st_gid) == 0 ||
           (fstat(descriptor, &now) == 0 && now.st_gid == facts.st_gid);
}

FolderLock::FolderLock(const QString& folder)
    : m_handle(open(QFile::encodeName(folder).constData(), O_RDONLY | O_DIRECTORY | O_CLOEXEC))
{
    while (flock(static_cast<int>(m_handle), LOCK_EX) != 0 && errno == EINTR) {
    }
}

FolderLock::~FolderLock()
{
    if (m_handle >= 0) {
        flock(static_cast<int>(m_handle), LOCK_UN); // A child that is just being started may hold a copy.
        close(static_cast<int>(m_handle));
    }
}

} // namespace burnish::system

#endif
