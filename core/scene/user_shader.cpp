#include "core/scene/user_shader.h"

#include "core/base/text.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace burnish {
namespace {

const QString numberPattern = R"([-+]?(?:\d+(?:\.\d+|\.(?!\.))?|\.\d+)(?:[eE][-+]?\d+)?)";

/// Each character of a comment becomes a space, so that lines keep their numbers.
QString withCommentsBlanked(QString text)
{
    static const QRegularExpression comments(R"(//[^\n]*|/\*.*?(?:\*/|\z))",
                                             QRegularExpression::DotMatchesEverythingOption);
    for (const QRegularExpressionMatch& comment : comments.globalMatch(QString(text))) {
        for (qsizetype at = comment.capturedStart(); at < comment.capturedEnd(); ++at) {
            text[at] = text[at] == '\n' ? '\n' : ' ';
        }
    }
    return text;
}

std::vector<double> numbersIn(const QString& text)
{
    static const QRegularExpression number(R"((?<![\w.]))" + numberPattern);
    std::vector<double> numbers;
    for (const QRegularExpressionMatch& match : number.globalMatch(text)) {
        numbers.push_back(match.captured().toDouble());
    }
    return numbers;
}

/// The range is "A to B" or "A..B", or else lies between the least and the largest number. A default that is neither
/// the uniform's initialiser nor called so is the number that remains.
std::optional<ShaderSlider> sliderOf(const QString& name, const QString& initializer, const QString& comment)
{
    static const QRegularExpression range(
        QString(R"((?<![\w.])(%1)\s*(?:\.{2,3}|…|–|-|\bto\b)\s*(%1))").arg(numberPattern));
    static const QRegularExpression named(R"(default\s*[:=]?\s*()" + numberPattern + ')',
                                          QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch ends = range.match(comment);
    std::vector<double> others =
        numbersIn(QString(comment).remove(ends.capturedStart(), ends.capturedLength()).remove(named));
    Range slider{ends.captured(1).toDouble(), ends.captured(2).toDouble()};
    if (!ends.hasMatch() && others.size() >= 2) {
        std::ranges::sort(others);
        slider = {others.front(), others.back()};
        others = {others.begin() + 1, others.end() - 1};
    }
    const std::vector<double> stated = numbersIn(initializer + ' ' + named.match(comment).captured(1));
    constexpr double widest = 1e18;
    if (const double width = slider.max - slider.min;
        width < 1 / widest || width > widest || (stated.empty() && others.empty())) {
        return std::nullopt;
    }
    return ShaderSlider{
        {.key = name, .label = name, .group = tr("Shader"), .help = printable(comment.trimmed()), .slider = slider},
        stated.empty() ? others.front() : stated.front()};
}

} // namespace

UserShader UserShader::parse(const QByteArray& text)
{
    static const QRegularExpression lineEnds("\r\n?");
    static const QRegularExpression uniform(
        R"(\buniform\s+(?:(?:high|medium|low)p\s+)?float\s+(\w+)\s*(?:=([^;,]*))?;)");
    static const QRegularExpression commentMarks(R"(^\s*/[/*]+|\*/\s*$)");
    constexpr std::size_t mostSliders = 64;
    const QString source = QString::fromUtf8(text).replace(lineEnds, "\n");
    const QString code = withCommentsBlanked(source);
    UserShader shader{code.toLatin1()};
    for (const QRegularExpressionMatch& match : uniform.globalMatch(code)) {
        const QString comment = source.sliced(match.capturedEnd()).section('\n', 0, 0).remove(commentMarks);
        const std::optional<ShaderSlider> slider = sliderOf(match.captured(1), match.captured(2), comment);
        if (slider && shader.sliders.size() < mostSliders) {
            shader.sliders.push_back(*slider);
        }
    }
    return shader;
}

const std::vector<ExampleShader>& exampleShaders()
{
    static const std::vector<ExampleShader> all{{"builtin:toon.glsl", tr("Toon")},
                                                {"builtin:ward.glsl", tr("Ward")},
                                                {"builtin:cook-torrance.glsl", tr("Cook-Torrance")},
                                                {"builtin:oren-nayar.glsl", tr("Oren-Nayar")}};
    return all;
}

} // namespace burnish
