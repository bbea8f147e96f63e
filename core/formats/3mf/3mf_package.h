#pragma once

#include <QByteArray>
#include <QStringList>

#include <functional>
#include <optional>

namespace burnish {

/// The files in a 3MF archive.
struct ThreeMfPackage {
    QStringList names;
    std::function<QByteArray(const QString&)> read;

    /// The name of the file that a URI such as "/3D/My%20Part.model" means. Letter case does not count.
    std::optional<QString> find(const QByteArray& uri) const
    {
        const auto plain = [](const QByteArray& name) {
            return QString::fromUtf8(QByteArray::fromPercentEncoding(name.mid(name.startsWith('/') ? 1 : 0)))
                .toCaseFolded();
        };
        const auto found =
            std::ranges::find(names, plain(uri), [&](const QString& name) { return plain(name.toUtf8()); });
        return found != names.end() ? std::optional(*found) : std::nullopt;
    }
};

} // namespace burnish
