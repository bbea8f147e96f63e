#include "core/formats/json/json_fields.h"
#include "core/scene/scene.h"
#include "packaging/describe/texts.h"

namespace burnish {
namespace {

QString rowOf(const QStringList& cells)
{
    return "| " + cells.join(" | ") + " |\n";
}

QString tableHead(const QString& title, const QStringList& columns)
{
    return "\n## " + title + "\n\n" + rowOf(columns) + QString("|---").repeated(columns.size()) + "|\n";
}

QString asCode(const QString& text)
{
    return '`' + text + '`';
}

template <class Owner>
QString tableOf(const QString& title)
{
    QString table = tableHead(title, {"field", "default", "allowed", "meaning"});
    for (const Field<Owner>& field : fieldsOf<Owner>()) {
        const QString allowed = field.kind == FieldKind::Rgb ? "a colour" : field.allowed().replace('"', '`');
        const QString ifNull = field.nullLabel.isEmpty() ? QString() : " Null: " + field.nullLabel.toLower() + '.';
        const QString initial =
            field.kind == FieldKind::ImageFile ? "required" : asCode(formatJsonOnOneLine(toJson(field.get({}))));
        table += rowOf({asCode(field.key), initial, allowed, field.help + ifNull});
    }
    return table;
}

QString slotTable()
{
    QString table = tableHead("Map slots", {"slot", "meaning"});
    for (const MapSlot slot : mapSlots) {
        table += rowOf({asCode(describe(slot).key), describe(slot).help});
    }
    return table;
}

} // namespace

QString fieldReference()
{
    return "# Fields\n\n"
           "<!-- ./run docs writes this page from the field tables in core/scene. -->\n\n"
           "These are the keys of [presets and scenes](files.md). Those of a material and a map also serve `--set`, as "
           "in "
           "`--set shininess=80`. A pane's keys are the [switches](lighting.md#switches).\n" +
           tableOf<Material>("Material") + slotTable() + tableOf<TextureMap>("Map") + tableOf<Scene>("Scene") +
           tableOf<Environment>("Environment") + tableOf<Light>("Light") + tableOf<Camera>("Camera");
}

} // namespace burnish
