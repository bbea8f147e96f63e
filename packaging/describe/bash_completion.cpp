#include "app/command_line.h"
#include "app/option_values.h"
#include "core/formats/native/examples.h"
#include "core/formats/registry.h"
#include "core/mesh/shapes.h"
#include "packaging/describe/texts.h"

namespace burnish {
namespace {

template <class Items>
QStringList keysOf(const Items& items)
{
    QStringList keys;
    for (const auto& item : items) {
        keys << item.key;
    }
    return keys;
}

QStringList builtinNames()
{
    QStringList names;
    for (const Shape& shape : shapes()) {
        if (!shape.label.isEmpty()) {
            names << builtinPrefix + shape.name;
        }
    }
    for (const Example& example : examples()) {
        names << examplePrefix + example.name;
    }
    return names;
}

} // namespace

QString bashCompletion(QString text)
{
    QStringList commands;
    QStringList flagsByCommand;
    for (const CommandHelp& command : describeCommands()) {
        QStringList flags{"--help"};
        for (const ArgumentHelp& argument : command.arguments) {
            flags << argument.flags;
        }
        commands << command.name;
        flagsByCommand << QString("[%1]='%2'").arg(command.name.isEmpty() ? "editor" : command.name, flags.join(' '));
    }
    QStringList maps;
    for (const MapSlot slot : mapSlots) {
        maps << "maps." + describe(slot).key;
    }
    const QMap<QString, QString> values{
        {"@COMMANDS@", commands.join(' ').trimmed()},
        {"@FLAGS@", flagsByCommand.join("\n        ")},
        {"@CONVENTIONS@", conventionKeys().join(' ')},
        {"@LAYOUTS@", keysOf(findField<Scene>("layout")->choices).join(' ')},
        {"@IMPORTERS@", keysOf(findField<Scene>("importer")->choices).join(' ')},
        {"@VIEWPORTS@", QStringList(presenterKeys.begin(), presenterKeys.end()).join(' ')},
        {"@TERMS@", keysOf(findField<Scene>("term")->choices).join(' ')},
        {"@FIELDS@", keysOf(fieldsOf<Material>()).join(' ')},
        {"@MAPS@", maps.join(' ')},
        {"@BUILTINS@", builtinNames().join(' ')},
        {"@MODELS@", extensionsWhere(&Format::isModel).join('|')},
        {"@EXPORTS@", extensionsWhere(&Format::exports).join('|')}};
    for (const auto& [name, value] : values.asKeyValueRange()) {
        text.replace(name, value);
    }
    return text;
}

} // namespace burnish
