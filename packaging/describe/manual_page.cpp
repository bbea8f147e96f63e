#include "app/command_line.h"
#include "packaging/describe/texts.h"

namespace burnish {
namespace {

QString roff(QString text)
{
    return text.replace('\\', "\\e").replace('-', "\\-");
}

QString spelling(const ArgumentHelp& argument, const QStringList& flags)
{
    QStringList words;
    if (!flags.isEmpty()) {
        words << "\\fB" + roff(flags.join(", ")) + "\\fR";
    }
    if (!argument.value.isEmpty()) {
        words << "\\fI" + roff(argument.value) + "\\fR";
    }
    return words.join(' ');
}

QString callOf(const CommandHelp& command)
{
    return ("burnish " + command.name).trimmed();
}

QString synopsisOf(const CommandHelp& command)
{
    QString line = "\\fB" + callOf(command) + "\\fR";
    for (const ArgumentHelp& argument : command.arguments) {
        if (argument.isRequired) {
            line += ' ' + spelling(argument, argument.flags.mid(0, 1));
        } else if (argument.flags.isEmpty()) {
            line += " [" + spelling(argument, {}) + ']';
        }
    }
    return line + " [\\fIOPTION\\fR...]";
}

QString sectionOf(const CommandHelp& command)
{
    QStringList lines{".SS " + callOf(command), roff(command.help) + (command.help.endsWith('.') ? "" : ".")};
    for (const ArgumentHelp& argument : command.arguments) {
        lines << ".TP" << spelling(argument, argument.flags) << roff(argument.help);
    }
    lines << ".PP\nExample:\n.IP" << roff(command.example);
    return lines.join('\n');
}

} // namespace

QString manualPage(QString text)
{
    QStringList synopses;
    QStringList sections;
    for (const CommandHelp& command : describeCommands()) {
        synopses << synopsisOf(command);
        sections << sectionOf(command);
    }
    return text.replace("@SYNOPSIS@", synopses.join("\n.br\n")).replace("@COMMANDS@", sections.join('\n'));
}

} // namespace burnish
