#include "core/lighting/shader_source.h"

#include "core/base/report.h"
#include "core/base/resources.h"
#include "core/base/text.h"
#include "core/lighting/inputs.h"

#include <QByteArrayList>
#include <QRegularExpression>
#include <QSet>

namespace burnish {
namespace {

const QString userPrefix = "user_";
const QByteArray userPrelude =
    "#version 330 core\nstruct Material { vec3 diffuse; vec3 specular; float shininess; };\n";
const QByteArray userAdapter = "\nvec3 userShade(vec3 n, vec3 l, vec3 v, vec3 kd, vec3 ks, float e) { return "
                               "user_shade(n, l, v, Material(kd, ks, e)); }\n";

/// The functions and variables that are declared outside all brackets.
QSet<QString> globalNamesIn(QString code)
{
    static const QRegularExpression directives(R"(^[ \t]*#.*$)", QRegularExpression::MultilineOption);
    static const QRegularExpression tokens(R"(\w\s+([A-Za-z_]\w*)(?=\s*[(=;,\[])|[(){}])");
    QSet<QString> names;
    int depth = 0;
    for (const QRegularExpressionMatch& token : tokens.globalMatch(code.remove(directives))) {
        if (token.capturedLength(1) == 0) {
            depth += token.captured() == "(" || token.captured() == "{" ? 1 : -1;
        } else if (depth == 0) {
            names << token.captured(1);
        }
    }
    return names.subtract({"float", "int"}); // A precision statement ends in a type.
}

} // namespace

QByteArray shaderSource(const QByteArray& name, const QByteArray& defines)
{
    QByteArray source;
    for (const QByteArray& line : readResource("shaders/" + name).trimmed().split('\n')) {
        if (line.startsWith("#include")) {
            source += shaderSource(line.split('"').value(1), {});
        } else if (line.startsWith("#version")) {
            source += line + '\n' + defines;
        } else if (!line.startsWith("#extension GL_GOOGLE_include_directive") && !line.trimmed().startsWith("//")) {
            source += line + '\n'; // Comments go, as some drivers refuse the mathematical signs in them.
        }
    }
    return source;
}

QByteArray switchesAsGlsl(const Shading& shading)
{
    const equation::Switches on = equation::switchesOf(shading);
    QByteArrayList values;
    for (const bool value : {on.blinn, on.infiniteViewer, on.gate, on.tint, on.clampSum, on.clampSeparate,
                             on.normalized, on.fresnel, on.linear, on.ambientUsesDiffuse, on.rangeFade, on.peakGain}) {
        values << (value ? "true" : "false");
    }
    values << QByteArray::number(on.ambientLight) << QByteArray::number(on.diffuseMap)
           << QByteArray::number(on.reflection);
    for (const float value : {on.shininessMin, on.shininessMax, on.lobeFloor}) {
        values << QByteArray::number(value, 'e', std::numeric_limits<float>::max_digits10 - 1);
    }
    return values.join(", ");
}

QByteArray userShaderUnit(const QByteArray& code)
{
    static const QRegularExpression version(R"(^[ \t]*#[ \t]*version\b.*$)", QRegularExpression::MultilineOption);
    static const QRegularExpression identifiers(R"((?<![\w.])[A-Za-z_]\w*)");
    const QString text = QString::fromLatin1(code).remove(version);
    const QSet<QString> names = globalNamesIn(text) << "shade";
    QString renamed;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& identifier : identifiers.globalMatch(text)) {
        if (names.contains(identifier.captured())) {
            renamed += text.sliced(copied, identifier.capturedStart() - copied) + userPrefix;
            copied = identifier.capturedStart();
        }
    }
    return userPrelude + (renamed + text.sliced(copied)).toLatin1().replace('\0', '?') + userAdapter;
}

QByteArray linkedName(const QString& uniform)
{
    return (userPrefix + uniform).toLatin1();
}

QString userShaderErrors(const QString& file, const QByteArray& code, const QString& log)
{
    // Mesa writes "0:12(5): error: ", NVIDIA "0(12) : error C1008: ", and most others "ERROR: 0:12: ".
    static const QRegularExpression located(
        R"(^(?:ERROR: )?\d+[:(](\d+)\)?(?:\(\d+\))?\s*:\s*(?!warning)(?:error[^:]*: )?(\S.*))",
        QRegularExpression::MultilineOption);
    static const QRegularExpression prefix("\\b" + userPrefix);
    constexpr qsizetype mostErrors = 3;
    const qsizetype lastLine = code.trimmed().isEmpty() ? 0 : code.count('\n') + 1;
    QStringList errors;
    for (const QRegularExpressionMatch& match : located.globalMatch(log)) {
        const qsizetype line = match.captured(1).toInt() - userPrelude.count('\n');
        if (line >= 1 && line <= lastLine) {
            errors << Place{file, static_cast<std::size_t>(line)}.toText() + ": " + match.captured(2).remove(prefix);
        }
    }
    if (errors.isEmpty()) {
        errors << file + ": " +
                      (log.contains(located) ? tr("The file must define vec3 shade(vec3 N, vec3 L, vec3 V, Material "
                                                  "m), and close all its brackets.")
                                             : log.simplified().remove(prefix));
    }
    errors.removeDuplicates(); // NVIDIA's linker repeats what its compiler has said.
    return errors.mid(0, mostErrors).join('\n');
}

} // namespace burnish
