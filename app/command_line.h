#pragma once

#include "app/request.h"

#include <QStringList>

#include <vector>

namespace burnish {

/// Null if all that was asked for, such as --help, has been printed. Throws a UsageError.
std::optional<Request> parseCommandLine(int argc, char** argv);

struct ArgumentHelp {
    QStringList flags; ///< Empty for one that is known by its place.
    QString value;     ///< What stands for its value, if it takes one.
    QString help;
    bool isRequired = false;
};

struct CommandHelp {
    QString name; ///< Empty for the editor.
    QString help;
    QString example;
    std::vector<ArgumentHelp> arguments;
};

/// What --help says, for the manual page and bash's completion. The editor comes first.
std::vector<CommandHelp> describeCommands();

} // namespace burnish
