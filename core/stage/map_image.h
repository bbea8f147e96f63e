#pragma once

#include <QImage>

#include <functional>
#include <memory>

namespace burnish {

/// The image of a map. A large one can give up its pixels once a texture holds them, and decodes them again if they are
/// needed. It is implicitly shared, and any thread may use it.
class MapImage {
public:
    using Decoder = std::function<QImage()>;

    /// A null image.
    MapImage() = default;

    /// `decoder` must give the same `pixels` again. Without one, they are always kept.
    explicit MapImage(const QImage& pixels, Decoder decoder = {});

    bool isNull() const { return !m_shared; }

    /// An image has an alpha channel only if some pixel is not opaque.
    bool hasAlphaChannel() const { return preview().hasAlphaChannel(); }

    /// The key is the same for all copies, and differs for any other image.
    qint64 cacheKey() const { return preview().cacheKey(); }

    /// The image itself, or an even grid of a large one's pixels, with the same alpha and texts. It is never slow.
    QImage preview() const;

    QImage pixels() const;

    /// The pixels, which it then no longer keeps if it can decode them again.
    QImage takePixels() const;

private:
    struct Shared;

    std::shared_ptr<Shared> m_shared;
};

} // namespace burnish
