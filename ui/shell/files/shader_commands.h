#pragma once

#include "ui/shell/files/file_context.h"

#include <QObject>

namespace burnish {

/// The commands that give a pane a shader of the user's own.
class ShaderCommands : public QObject {
    Q_OBJECT

public:
    explicit ShaderCommands(const FileContext& context) : m_context(context) {}

    /// Writes a copy of the built-in shader `original` where the user says, and has the pane use that.
    void askAndCreate(std::size_t pane, const QString& original);
    void askAndOpen(std::size_t pane);
    void use(std::size_t pane, const QString& file);

Q_SIGNALS:
    /// The pane has sliders to show.
    void slidersWanted(std::size_t pane);

private:
    FileContext m_context;
};

} // namespace burnish
