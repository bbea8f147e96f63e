#include "core/formats/assimp/assimp_files.h"

#include "core/assets/files.h"
#include "core/base/error.h"
#include "core/formats/scans/scan_readers.h"

#include <QBuffer>
#include <QFileInfo>

#include <assimp/IOStream.hpp>

namespace burnish {
namespace {

class DeviceStream : public Assimp::IOStream {
public:
    explicit DeviceStream(std::unique_ptr<QIODevice> device) : m_device(std::move(device)) {}

    size_t Read(void* buffer, size_t size, size_t count) override
    {
        const qint64 bytes =
            m_device->read(static_cast<char*>(buffer), static_cast<qint64>(size) * static_cast<qint64>(count));
        return bytes > 0 ? static_cast<size_t>(bytes) / size : 0;
    }

    aiReturn Seek(size_t offset, aiOrigin origin) override
    {
        const std::array<qint64, 3> starts{0, m_device->pos(), m_device->size()};
        const qint64 position = starts.at(origin) + static_cast<qint64>(offset);
        return position >= 0 && position <= m_device->size() && m_device->seek(position) ? aiReturn_SUCCESS
                                                                                         : aiReturn_FAILURE;
    }

    size_t Write(const void* /*buffer*/, size_t /*size*/, size_t /*count*/) override { return 0; }
    size_t Tell() const override { return m_device->pos(); }
    size_t FileSize() const override { return m_device->size(); }
    void Flush() override {}

private:
    std::unique_ptr<QIODevice> m_device;
};

bool isText(const QString& path, QIODevice& file)
{
    static const QStringList mayBeText =
        QString("ac amf ase dae dxf fbx gltf ifc irr irrmesh md5mesh nff off ogex raw smd stl x x3d xgl xml")
            .split(' ');
    const QByteArray start = file.peek(1024);
    if (!mayBeText.contains(extensionOf(path)) || (extensionOf(path) == "stl" && binaryStlFacets(file))) {
        return false;
    }
    const QByteArray text = textOfFile(start);
    return !text.contains('\0') && !(text.startsWith("xof ") && text.mid(8, 3) != "txt");
}

QByteArray plainText(const QByteArray& content)
{
    const TextCodec codec = TextCodec::of(content);
    QByteArray text = codec.textOf(content);
    if (codec.wideEncoding && text.startsWith("<?xml")) {
        text.replace(0, text.indexOf("?>"), R"(<?xml version="1.0")"); // The encoding that it declares no longer holds.
    }
    if (text.contains('\r')) {
        text.replace("\r\n", "\n").replace('\r', '\n');
    }
    return text.endsWith('\n') ? text : text + '\n';
}

std::unique_ptr<QIODevice> deviceOver(const QByteArray& content)
{
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(content);
    buffer->open(QIODevice::ReadOnly);
    return buffer;
}

std::unique_ptr<QIODevice> openForAssimp(const QString& path)
{
    std::unique_ptr<QIODevice> file = openForReading(path);
    return isText(path, *file) ? deviceOver(plainText(file->readAll())) : std::move(file);
}

} // namespace

QByteArray contentForAssimp(const QString& path)
{
    const std::unique_ptr<QIODevice> file = openForReading(path);
    return isText(path, *file) ? plainText(file->readAll()) : file->readAll();
}

AssimpFiles::AssimpFiles(const QString& modelPath, QByteArray repairedContent, const Progress& progress)
    : m_folder(folderOf(modelPath)), m_resolver(m_folder), m_repairedContent(std::move(repairedContent)),
      m_progress(progress), m_paths{absolutePath(modelPath)}
{
}

ResolvedPath AssimpFiles::resolve(const char* name) const
{
    return m_resolver.findEncoded(name, m_folder);
}

bool AssimpFiles::Exists(const char* name) const
{
    return resolve(name).found();
}

Assimp::IOStream* AssimpFiles::Open(const char* name, const char* mode)
{
    const ResolvedPath resolved = resolve(name);
    if (!resolved.found() || *mode != 'r') {
        return nullptr;
    }
    if (!m_paths.contains(resolved.path)) {
        m_paths << resolved.path;
        m_progress.expectBytes(QFileInfo(resolved.path).size());
    }
    try {
        const bool isRepaired = resolved.path == m_paths.front() && !m_repairedContent.isEmpty();
        return std::make_unique<DeviceStream>(isRepaired ? deviceOver(m_repairedContent) : openForAssimp(resolved.path))
            .release();
    } catch (const Error&) {
        return nullptr; // Assimp's own message names the file.
    }
}

void AssimpFiles::Close(Assimp::IOStream* stream)
{
    const std::unique_ptr<Assimp::IOStream> owned(stream);
}

} // namespace burnish
