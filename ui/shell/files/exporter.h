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

    /// Null unless something was written. The plan has been carried out, and no longer has its writes.
    std::optional<ExportPlan> askAndExport(const Format& format);

    void exportImage();
    void copyAsCode(const CodeKind& kind);

private:
    FileContext m_context;
    Viewport& m_viewport;
};

} // namespace burnish
