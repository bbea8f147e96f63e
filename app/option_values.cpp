#include "app/option_values.h"

#include "core/assets/files.h"
#include "core/base/text.h"
#include "core/checks/checks.h"
#include "core/formats/registry.h"
#include "core/scene/value_text.h"

#include <QRegularExpression>

#include <glm/common.hpp>

namespace burnish {
namespace {

[[noreturn]] void refuseValue(const QString& what, const QString& allowed, const QString& text)
{
    throw UsageError(tr("%1 must be %2, not \"%3\".").arg(what, allowed, text));
}

template <class Owner>
Value valueOfField(const QString& key, const QString& text)
{
    const Field<Owner>* field = findField<Owner>(key);
    if (field == nullptr) {
        QStringList keys;
        std::ranges::transform(fieldsOf<Owner>(), std::back_inserter(keys), &FieldInfo::key);
        refuseValue(tr("The field of --set"), tr("one of %1").arg(keys.join(", ")), key);
    }
    const std::optional<Value> value = parseValue(*field, text);
    if (!value) {
        refuseValue(key, field->allowed(), text);
    }
    return *value;
}

QStringList choicesIn(const QString& text, const QString& option, const QStringList& allowed)
{
    QStringList choices = text.toLower().remove(' ').split(',');
    for (const QString& choice : choices) {
        if (!allowed.contains(choice)) {
            refuseValue(option, tr("any of %1").arg(allowed.join(", ")), choice);
        }
    }
    choices.removeDuplicates();
    return choices;
}

int sceneChoice(const QString& key, const QString& text)
{
    const FieldInfo& field = *findField<Scene>(key);
    if (field.choiceIndex(text) < 0) {
        refuseValue("--" + key, field.allowed(), text);
    }
    return field.choiceIndex(text);
}

} // namespace

QStringList conventionKeys()
{
    QStringList keys;
    std::ranges::transform(conventions(), std::back_inserter(keys), &Convention::key);
    return keys;
}

FieldSetting parseFieldSetting(const QString& text, const QString& option)
{
    if (!text.contains('=')) {
        refuseValue(option, "FIELD=VALUE", text);
    }
    const QString name = text.section('=', 0, 0).trimmed();
    const QString value = text.section('=', 1);
    if (!name.startsWith("maps.")) {
        return {{}, name, valueOfField<Material>(name, value)};
    }
    const std::optional<MapSlot> slot = findMapSlot(name.section('.', 1, 1));
    if (!slot) {
        QStringList keys;
        std::ranges::transform(mapSlots, std::back_inserter(keys), [](MapSlot each) { return describe(each).key; });
        refuseValue(tr("The map of %1").arg(option), tr("one of %1").arg(keys.join(", ")), name.section('.', 1, 1));
    }
    const QString key = name.count('.') == 1 ? "file" : name.section('.', 2);
    const bool isPath = key == "file" && !value.isEmpty() && !value.startsWith(embeddedPrefix);
    return {slot, key, valueOfField<TextureMap>(key, isPath ? absolutePath(value) : value)};
}

Pane parsePane(const QString& option, const QString& text)
{
    if (text.endsWith(".glsl", Qt::CaseInsensitive)) {
        return paneForShader(isBuiltIn(text) ? text : absolutePath(text));
    }
    if (!conventionKeys().contains(text.trimmed().toLower())) {
        refuseValue(option, tr("a .glsl file, or one of %1").arg(conventionKeys().join(", ")), text);
    }
    return paneFor(text.trimmed().toLower());
}

std::vector<Pane> parsePanes(const QString& text)
{
    std::vector<Pane> panes;
    for (const QString& word : text.split(',')) {
        panes.push_back(parsePane("--shading", word.trimmed()));
    }
    if (panes.size() > maxPanes) {
        refuseValue("--shading", tr("up to %1 of %2").arg(maxPanes).arg(conventionKeys().join(", ")), text);
    }
    return panes;
}

QStringList parseRenderers(const QString& text)
{
    QStringList known = conventionKeys() + knownChecks().conventions;
    known.removeDuplicates();
    return choicesIn(text, "--for", known);
}

QStringList parseCheckIds(const QString& text, const QString& option)
{
    return text.isEmpty() || text == "all" ? knownChecks().ids : choicesIn(text, option, knownChecks().ids);
}

Severity parseSeverity(const QString& text)
{
    return choicesIn(text, "--fail-on", {"error", "warning"}).contains("warning") ? Severity::Warning : Severity::Error;
}

Color parseNewColor(const QString& text)
{
    const std::optional<Color> color = parseColor(text);
    if (!color || glm::clamp(*color, 0.0, 1.0) != *color) {
        refuseValue("--recolor", tr("a colour such as #2255cc, or three numbers from 0 to 1"), text);
    }
    return *color;
}

Layout parseLayout(const QString& text)
{
    return static_cast<Layout>(sceneChoice("layout", text));
}

Importer parseImporter(const QString& text)
{
    return static_cast<Importer>(sceneChoice("importer", text));
}

Axis parseAxis(const QString& text)
{
    return static_cast<Axis>(sceneChoice("up", text.size() == 1 ? '+' + text.toLower() : text.toLower()));
}

PresenterKind parsePresenter(const QString& text)
{
    const std::optional<PresenterKind> kind = findPresenterKind(text.trimmed().toLower());
    if (!kind) {
        refuseValue("--viewport", QStringList(presenterKeys.begin(), presenterKeys.end()).join(tr(" or ")), text);
    }
    return *kind;
}

Term parseTerm(const QString& text)
{
    return static_cast<Term>(sceneChoice("term", text));
}

ColorRule parseColorRule(const QString& text)
{
    return static_cast<ColorRule>(
        findField<Scene>("color_rule")
            ->choiceIndex(choicesIn(text, "--color-rule", {"rviz", "gazebo", "pybullet"}).front()));
}

double parseGain(const QString& text)
{
    return std::get<double>(valueOfField<Scene>("gain", text));
}

Sweep parseSweep(const QString& text)
try {
    return Sweep::parse(text.section('=', 0, 0).trimmed(), text.section('=', 1));
} catch (const Error& error) {
    throw UsageError("--sweep: " + error.message());
}

QSize parseSize(const QString& text)
{
    static const QRegularExpression pattern(R"(^(\d+)[xX×](\d+)$)");
    const QRegularExpressionMatch match = pattern.match(text);
    const QSize size(match.captured(1).toInt(), match.captured(2).toInt());
    if (size.isEmpty() || std::max(size.width(), size.height()) > largestPictureSide) {
        refuseValue("--size", tr("WIDTHxHEIGHT, each from 1 to %1").arg(largestPictureSide), text);
    }
    return size;
}

int parseSamples(const QString& text)
{
    const int samples = text.toInt();
    if (samples < 1 || samples > mostSamples) {
        refuseValue("--samples", tr("a whole number from 1 to %1").arg(mostSamples), text);
    }
    return samples;
}

QString parsePicturePath(const QString& text)
{
    // The check also keeps a slip of the hand from putting a picture in a model's place.
    if (extensionOf(text) != "png" && extensionOf(text) != "webp") {
        refuseValue("-o", tr("a path that ends in .png, or for a turntable in .webp"), text);
    }
    return text;
}

QString parseExportPath(const QString& text)
{
    if (exportFormatOf(text) == nullptr) {
        refuseValue("-o", tr("a path that ends in .%1").arg(extensionsWhere(&Format::exports).join(", .")), text);
    }
    return text;
}

} // namespace burnish
