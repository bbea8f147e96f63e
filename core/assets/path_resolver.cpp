#include "core/assets/path_resolver.h"

#include "core/assets/files.h"
#include "core/base/system.h"
#include "core/base/text.h"

#include <QDir>
#include <QRegularExpression>

namespace burnish {
namespace {

constexpr qsizetype longestPath = 4096;

/// macOS stores accents apart from their letters, and other systems do not.
QString folded(const QString& name)
{
    return name.normalized(QString::NormalizationForm_C).toCaseFolded();
}

QString joined(const QString& folder, const QString& name)
{
    return isAbsoluteFilePath(name) ? name : folder + '/' + name;
}

QString regularFile(const QString& path)
{
    return QFileInfo(path).isFile() && mayRead(path) ? absolutePath(path) : QString();
}

/// Windows finds a file in any letter case, and other systems would not. This gives `resolved` the true case of the
/// parts that `name` spells, and says if that differs.
ResolvedPath inStoredCase(const ResolvedPath& resolved, const QString& name)
{
    QStringList parts = resolved.path.split('/');
    const qsizetype spelled = QDir::cleanPath(name).remove("../").count('/') + 1;
    for (qsizetype part = std::max<qsizetype>(parts.size() - spelled, 1); part < parts.size(); ++part) {
        parts[part] = system::storedNameOf(QStringList(parts.first(part + 1)).join('/'));
    }
    return parts.join('/') == resolved.path ? resolved : ResolvedPath{parts.join('/'), ResolvedPath::ByCase};
}

/// Without quotes or a file: scheme, and with single forward slashes, which also keeps it off the network.
QString tidied(const QString& name)
{
    static const QRegularExpression quotes(R"(^(["'])(.*)\1$)");
    static const QRegularExpression scheme(R"(^file:(//(?=/)|//)?(/(?=[a-z]:))?)",
                                           QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression separators(R"([\\/]+)");
    return name.trimmed().replace(quotes, "\\2").remove(scheme).replace(separators, "/");
}

QString pointedAt(const QString& name, const QString& folder)
{
    static const QRegularExpression drive("^[A-Za-z]:/");
    return name.contains(drive) ? name : QDir::cleanPath(joined(folder, name));
}

} // namespace

QString ResolvedPath::unportability() const
{
    static const QRegularExpression root("^([A-Za-z]:)?/");
    const QString written = fileNameOf(tidied(name));
    if (tidied(name).contains(root)) {
        return tr("is absolute");
    }
    if (way == ByCase || (found() && written != fileNameOf(path) && folded(written) == folded(fileNameOf(path)))) {
        return tr("differs from the file's in upper and lower case");
    }
    return name.contains('\\') ? tr("has backslashes") : QString();
}

ResolvedPath PathResolver::find(const QString& name, const QString& folder)
{
    ResolvedPath resolved = search(name, folder);
    resolved = resolved.found() ? inStoredCase(resolved, tidied(name)) : resolved;
    resolved.name = name.left(longestPath);
    return resolved;
}

ResolvedPath PathResolver::search(const QString& name, const QString& folder)
{
    if (name.size() > longestPath || name.contains(QChar::Null) || name.contains("%00")) {
        return {joined(folder, printable(name.left(longestPath)))};
    }
    if (const QString path =
            name.startsWith("//") || name.startsWith("\\\\") ? QString() : regularFile(joined(folder, name));
        !path.isEmpty()) {
        return {path, ResolvedPath::AsWritten};
    }
    if (const QString path = QDir::cleanPath(joined(folder, name)); m_planned.contains(path)) {
        return {path, ResolvedPath::AsWritten};
    }
    if (ResolvedPath resolved = findInPackage(name); resolved.found()) {
        return resolved;
    }
    const QString tidy = tidied(name);
    QStringList spellings{tidy, tidied(QString::fromUtf8(QByteArray::fromPercentEncoding(tidy.toUtf8())))};
    if (name.startsWith("//")) {
        spellings << tidy.mid(1); // Blender's way to say "beside this file".
    }
    spellings.removeDuplicates();

    const std::array<std::pair<ResolvedPath::Way, std::function<QString(const QString&)>>, 3> ways{{
        {ResolvedPath::Respelled, [&](const QString& spelling) { return regularFile(joined(folder, spelling)); }},
        {ResolvedPath::ByCase, [&](const QString& spelling) { return findInAnyCase(spelling, folder); }},
        {ResolvedPath::Elsewhere, [&](const QString& spelling) { return findBareName(fileNameOf(spelling), folder); }},
    }};
    for (const auto& [way, lookUp] : ways) {
        for (const QString& spelling : spellings) {
            if (const QString path = lookUp(spelling); !path.isEmpty()) {
                return {path, way};
            }
        }
    }
    return {pointedAt(tidy, folder)};
}

ResolvedPath PathResolver::findEncoded(const QByteArray& name, const QString& folder)
{
    static constexpr std::array codePages{"windows-1252", "GBK",          "Shift_JIS",    "windows-1251",
                                          "windows-1250", "windows-949",  "Big5",         "windows-1253",
                                          "windows-1254", "windows-1255", "windows-1256", "windows-1257",
                                          "windows-1258", "windows-874",  "macintosh"};
    ResolvedPath first = find(m_codec.decode(name), folder);
    if (!first.found() && !name.isValidUtf8()) {
        for (const char* codePage : codePages) {
            const TextCodec codec{.codePage = codePage};
            if (ResolvedPath resolved = find(codec.decode(name), folder); resolved.found()) {
                m_codec = codec;
                return resolved;
            }
        }
    }
    return first;
}

ResolvedPath PathResolver::findInPackage(const QString& name)
{
    static const QRegularExpression uri(R"(^\s*(?:model|package)://([^/]+)/(.+))");
    const QRegularExpressionMatch match = uri.match(name);
    if (!match.hasMatch()) {
        return {};
    }
    const QString below = tidied(QString::fromUtf8(QByteArray::fromPercentEncoding(match.captured(2).toUtf8())));
    // A package's folder is often not called what the package is, so the path is also tried without the name.
    for (const auto& [relative, way] : {std::pair(match.captured(1) + '/' + below, ResolvedPath::Respelled),
                                        std::pair("./" + below, ResolvedPath::Elsewhere)}) {
        for (QString folder = m_modelFolder; folder.contains('/'); folder = folder.section('/', 0, -2)) {
            if (const QString path = findInAnyCase(relative, folder); !path.isEmpty()) {
                return {path, way};
            }
        }
    }
    return {};
}

QString PathResolver::findInAnyCase(const QString& name, const QString& folder)
{
    // An absolute name's root is all before its first slash: nothing, or a drive.
    const bool isAbsolute = isAbsoluteFilePath(name);
    QString path = isAbsolute ? name.section('/', 0, 0) : folder;
    for (const QString& part : name.section('/', isAbsolute ? 1 : 0).split('/', Qt::SkipEmptyParts)) {
        const QStringList alike =
            part == "." || part == ".." ? QStringList{part} : entriesOf(path + '/').value(folded(part));
        const QString entry = alike.contains(part) ? part : alike.value(0);
        if (entry.isEmpty()) {
            return {};
        }
        path += '/' + entry;
    }
    return regularFile(path);
}

QString PathResolver::findBareName(const QString& fileName, const QString& folder)
{
    static const QStringList usualFolders =
        QString(". textures texture tex maps images img materials materials/textures ../textures ../materials/textures "
                "materials/texture ../texture ../materials/texture ../tex ../maps ../images ../img ../materials ..")
            .split(' ');
    for (const QString& base : {m_modelFolder, folder}) {
        // FBX tools unpack images into a folder named after the model.
        if (!m_imageFolders.contains(base)) {
            m_imageFolders[base] = usualFolders + QDir(base).entryList({"*.fbm"}, QDir::Dirs, QDir::Name);
        }
        for (const QString& below : m_imageFolders[base]) {
            if (QString path = findInAnyCase(below + '/' + fileName, base); !path.isEmpty()) {
                return path;
            }
        }
    }
    return {};
}

const PathResolver::Entries& PathResolver::entriesOf(const QString& folder)
{
    if (!m_entries.contains(folder)) {
        Entries& entries = m_entries[folder];
        for (const QString& entry : QDir(folder).entryList(QDir::AllEntries | QDir::NoDotAndDotDot, QDir::Name)) {
            entries[folded(entry)] << entry;
        }
    }
    return m_entries[folder];
}

} // namespace burnish
