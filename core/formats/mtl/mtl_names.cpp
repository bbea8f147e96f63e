#include "core/formats/mtl/mtl_names.h"

#include "core/assets/files.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace burnish {

QString spellableName(const QString& name)
{
    static const QRegularExpression unspellable(R"([\p{Cc}\p{Zl}\p{Zp}]|^\s|\s$|\\$|(?<=\s)#(?!\d)|^#)");
    return name.isEmpty() ? QString("material") : QString(name).replace(unspellable, "_");
}

QByteArray nameWithin(const QByteArray& written, const QString& known)
{
    return known.count('#') >= written.count('#') ? written : withoutComment(written);
}

QByteArray withNameReplaced(std::string_view statement, const QByteArray& old, const QByteArray& name)
{
    QByteArray bytes = bytesOf(statement);
    const qsizetype afterKeyword = bytes.toLower().indexOf("mtl") + 3;
    if (const qsizetype at = bytes.indexOf(old, afterKeyword); at >= 0 && !old.isEmpty()) {
        return bytes.replace(at, old.size(), name);
    }
    return bytes.first(afterKeyword) + ' ' + name + bytesOf(statement.substr(statement.find_last_not_of("\r\n") + 1));
}

QByteArrayList libraryNamesIn(const QByteArray& arguments)
{
    QByteArrayList names;
    const char* start = nullptr;
    Words words(viewOf(arguments));
    for (std::string_view word = words.word(); !word.empty() && (start != nullptr || !word.starts_with('#'));
         word = words.word()) {
        start = start != nullptr ? start : word.data();
        const QByteArray lower = bytesOf(word).toLower();
        if (lower.endsWith(".mtl") || lower.endsWith(".mtl\"") || words.rest().empty()) {
            names << withoutComment(bytesOf({std::exchange(start, nullptr), word.data() + word.size()}));
        }
    }
    return names;
}

QStringList namesakeLibrariesOf(const QString& modelPath)
{
    return {QFileInfo(modelPath).completeBaseName() + ".mtl", fileNameOf(modelPath) + ".mtl"};
}

QString libraryNamedAfter(const QString& modelPath, const QString& suffix)
{
    static const QRegularExpression awkward(R"([\s\p{Cc}#\\"]+)");
    return folderOf(modelPath) + '/' + QFileInfo(modelPath).completeBaseName().replace(awkward, "_") + suffix + ".mtl";
}

} // namespace burnish
