#include "core/formats/import_child.h"

#include "core/base/error.h"
#include "core/base/system.h"
#include "core/formats/archive_reader.h"
#include "core/formats/assimp/assimp_reader.h"
#include "core/formats/child/import_messages.h"
#include "core/formats/registry.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <clocale>
#include <cstdio>
#include <thread>

namespace burnish {
namespace {

class ParentChannel : public ImportChannel {
public:
    template <class Payload>
    void send(ImportMessage message, Payload payload)
    {
        pass(message);
        pass(payload);
        std::fflush(m_pipe);
    }

protected:
    void passBytes(void* bytes, std::size_t count) override
    {
        if (m_pipe == nullptr || (count > 0 && std::fwrite(bytes, 1, count, m_pipe) != count)) {
            std::_Exit(EXIT_FAILURE);
        }
    }

private:
    std::FILE* m_pipe = system::takeStandardOutput();
};

/// The parent holds standard input open and never writes to it, so it ends when the parent does, however that dies.
void endWithParent()
{
    std::thread([] {
        std::getchar();
        std::_Exit(EXIT_FAILURE);
    }).detach();
}

/// Reads a model that is no archive in this process.
Imported readHere(const QString& path, Importer importer, const Progress& progress)
{
    progress.expectBytes(QFileInfo(path).size());
    const auto readModel = importer == Importer::Burnish ? formatByContent(path).reader.readModel : nullptr;
    std::optional<Imported> imported = readModel != nullptr ? readModel(path, progress) : std::nullopt;
    return imported ? std::move(*imported) : readWithAssimp(path, progress);
}

Imported readRequested(const ImportRequest& request, const Progress& progress)
{
    const auto read = [&](const QString& path) { return readHere(path, request.importer, progress); };
    return request.unpackFolder.isEmpty() ? read(request.path)
                                          : readArchive(request.path, request.unpackFolder, read, progress);
}

void importForParent(const ImportRequest& request)
{
    constexpr std::uint64_t baseMemory = 1'000'000'000;
    constexpr std::uint64_t memoryPerByte = 200;
    constexpr qint64 bytesPerUpdate = 10'000; // A file of many tiny meshes would otherwise wake the parent for each.
    ParentChannel parent;
    const std::uint64_t memoryAtStart = system::memoryReserved();
    double reportedShare = 0;
    qint64 bytes = 0;
    qint64 bytesOfNextUpdate = 0;
    const auto expectBytes = [&](qint64 more) {
        bytes += more;
        if (bytes < bytesOfNextUpdate) {
            return;
        }
        bytesOfNextUpdate = bytes + bytesPerUpdate;
        system::limitMemory(memoryAtStart + std::min<std::uint64_t>(baseMemory + memoryPerByte * bytes,
                                                                    system::memoryInstalled() / 4 * 3));
        parent.send(ImportMessage::Opened, bytes);
    };
    const auto setShare = [&](double share) {
        if (share > reportedShare + 0.005) {
            parent.send(ImportMessage::Share, reportedShare = share);
        }
    };
    const Progress progress{.setShare = setShare, .expectBytes = expectBytes};

    try {
        progress.expectBytes(0);
        parent.send(ImportMessage::Result, readRequested(request, progress));
    } catch (const PastLimit& error) {
        parent.send(ImportMessage::PastLimit, error.cause());
    } catch (const Error& error) {
        parent.send(ImportMessage::Refused, error.cause());
    } catch (const std::bad_alloc&) {
        parent.send(
            ImportMessage::PastLimit,
            tr("Reading it takes more memory than is allowed for a file of its size. The file may be damaged."));
    } catch (...) {
        parent.send(ImportMessage::Refused, currentExceptionMessage());
    }
}

} // namespace

void runImportChildIfAsked(int argc, char** argv)
{
    if (argc != 5 || QByteArrayView(argv[1]) != importChildFlag) {
        return;
    }
    const QCoreApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C"); // NOLINT(concurrency-mt-unsafe): there is no other thread yet.
    system::forbidCoreDumps();
    endWithParent();
    const QStringList arguments = QCoreApplication::arguments();
    importForParent({arguments[2], static_cast<Importer>(arguments[3].toInt()), arguments[4]});
    std::_Exit(EXIT_SUCCESS);
}

} // namespace burnish
