#include "core/formats/assimp/source_facts.h"

#include <QRegularExpression>

namespace burnish {

/// Assimp 5.2 takes a mesh's reference to a material for the file's material at the same place, whatever its name.
/// So in a text file each reference is replaced by the definition.
void surveyDirectX(const QByteArray& content, SourceFacts& facts)
{
    static const QRegularExpression definition(R"(\bMaterial\s+([^\s{}]++)\s*\{(?:[^{}]++|\{[^{}]*+\})*+\})");
    static const QRegularExpression reference(R"((?<=[;,}])(?:\s|(?://|#).*+)*+\{\s*([^\s{}]++)\s*\})");
    if (content.mid(8, 3) != "txt") {
        return;
    }
    const QString text = QString::fromLatin1(content);
    QHash<QString, QString> definitions;
    QString repaired;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : definition.globalMatch(text)) {
        definitions.insert(match.captured(1), definitions.value(match.captured(1), match.captured()));
    }
    for (const QRegularExpressionMatch& match : reference.globalMatch(text)) {
        const QString name = match.captured(1);
        // An animation refers to its frame in the same way, but no list of materials is open there.
        const bool isInList =
            definitions.contains(name) && text.lastIndexOf("MeshMaterialList", match.capturedStart()) >
                                              text.lastIndexOf("Animation ", match.capturedStart());
        if (isInList) {
            repaired += text.sliced(copied, match.capturedStart() - copied) + '\n' + definitions[name];
            copied = match.capturedEnd();
            facts.sharedMaterials << name.toLatin1();
        }
    }
    if (copied > 0) {
        facts.repairedContent = (repaired + text.sliced(copied)).toLatin1();
    }
}

} // namespace burnish
