#include "core/formats/child/import_process.h"

#include "core/base/error.h"
#include "core/base/system.h"

#include <QProcess>

namespace burnish {
namespace {

class ChildImport : public ImportChannel {
public:
    ChildImport(const ImportRequest& request, const Progress& progress, const ImportTimeouts& timeouts)
        : m_path(request.path), m_progress(progress), m_timeouts(timeouts)
    {
        m_child.setStandardErrorFile(QProcess::nullDevice());
        system::withholdConsole(m_child);

        m_child.start(system::ownProgram(), {importChildFlag, m_path, QString::number(qToUnderlying(request.importer)),
                                             request.unpackFolder});
        if (!m_child.waitForStarted()) {
            throw Error(m_path,
                        tr("The process that reads this format cannot be started: %1.").arg(m_child.errorString()));
        }
    }

    ~ChildImport() override
    {
        m_child.kill();
        m_child.waitForFinished();
    }

    Q_DISABLE_COPY_MOVE(ChildImport)

    Imported receive()
    {
        for (;;) {
            ImportMessage message{};
            pass(message);
            if (message == ImportMessage::Opened) {
                pass(m_openedBytes);
            } else if (message == ImportMessage::Share) {
                double share = 0;
                pass(share);
                m_progress.advance(share);
            } else if (message == ImportMessage::Refused) {
                throw Error(m_path, receiveCause());
            } else if (message == ImportMessage::PastLimit) {
                throw PastLimit(m_path, receiveCause());
            } else {
                Imported imported(m_path);
                pass(imported);
                return imported;
            }
        }
    }

protected:
    void passBytes(void* bytes, std::size_t count) override
    {
        // Waits are counted rather than timed, so that a suspended computer does not look like a stalled child.
        constexpr std::chrono::milliseconds tick(20);
        std::chrono::milliseconds waited(0);
        for (std::span unfilled(static_cast<char*>(bytes), count); !unfilled.empty();) {
            m_progress.checkpoint();
            if (m_child.bytesAvailable() > 0 || m_child.waitForReadyRead(tick.count())) {
                unfilled = unfilled.subspan(std::max<qint64>(0, m_child.read(unfilled.data(), std::ssize(unfilled))));
            } else if ((m_child.state() == QProcess::NotRunning || m_child.waitForFinished(0)) &&
                       m_child.bytesAvailable() == 0) {
                // A child's last bytes may arrive only with its end.
                throw Error(m_path,
                            tr("The reader of this format crashed on it. The file may be damaged or cut short."));
            } else if (waited += tick; waited > m_timeouts.base + m_timeouts.perMegabyte * m_openedBytes / 1'000'000) {
                throw Error(m_path, tr("The reader of this format stalled on it, and was stopped. The file may be "
                                       "damaged or cut short."));
            }
        }
    }

private:
    QString receiveCause()
    {
        QString cause;
        pass(cause);
        return cause;
    }

    QString m_path;
    const Progress& m_progress;
    ImportTimeouts m_timeouts;
    QProcess m_child;
    qint64 m_openedBytes = 0;
};

/// Whether the layout covers the triangles, and agrees with the material ranges.
bool hasSoundLayout(const Mesh& mesh)
{
    const FileLayout& layout = mesh.layout;
    std::vector<std::size_t> corners(mesh.materialRanges.size() + 1);
    layout.materials.forEachRun([&](TriangleRun run, std::size_t material) {
        corners[std::min(material, mesh.materialRanges.size())] += std::size_t{3} * run.count();
    });
    std::size_t first = 0;
    for (std::size_t material = 0; material < mesh.materialRanges.size(); first += corners[material++]) {
        if (mesh.materialRanges[material] != IndexRange{first, corners[material]}) {
            return false;
        }
    }
    const auto isUnnamed = [&](std::uint32_t part) { return part >= layout.partNames.size(); };
    return first == mesh.indices.size() && corners.back() == 0 && layout.parts.size() == mesh.triangleCount() &&
           layout.parts.where(isUnnamed).isEmpty() && std::ssize(layout.parts.sets()) == layout.partNames.size();
}

/// A damaged file can corrupt the child's memory without crashing it.
bool isSound(const Imported& imported)
{
    const Mesh& mesh = imported.model.mesh;
    const std::size_t vertices = mesh.positions.size();
    bool sound = !mesh.indices.empty() && mesh.indices.size() % 3 == 0 && mesh.normals.size() == vertices &&
                 mesh.materials.size() == vertices && mesh.materialRanges.size() <= imported.materials.size();
    forEachStream(mesh, [&](const auto& stream) { sound = sound && (stream.empty() || stream.size() == vertices); });
    const std::size_t labelled = mesh.layout.primitives.size();
    return sound && (labelled == 0 || labelled == mesh.triangleCount()) && std::ranges::max(mesh.indices) < vertices &&
           std::ranges::max(mesh.materials) < mesh.materialRanges.size() && hasSoundLayout(mesh);
}

} // namespace

Imported importInChildProcess(const ImportRequest& request, const Progress& progress, const ImportTimeouts& timeouts)
{
    Imported imported = ChildImport(request, progress, timeouts).receive();
    if (!isSound(imported)) {
        throw Error(request.path, tr("The reader of this format made no sense of it. The file may be damaged."));
    }
    return imported;
}

} // namespace burnish
