#pragma once

#include "core/formats/code/code.h"
#include "ui/shell/files/file_context.h"

namespace burnish {

class Viewport;

/// The commands that make something else of the document, and leave it as it is.
class Exporter : public QObject {
    Q_OBJECT

public:
    Exporter(const FileContext& context, Viewport& viewport) : m_context(context), m_viewport(viewport) {}

    /// Returns the path that was written, or nothing.
    QString askAndExport(const Format& format);

    void exportImage();
    void copyAsCode(const CodeKind& kind);

private:
    FileContext m_context;
    Viewport& m_viewport;
};

} // namespace burnish
