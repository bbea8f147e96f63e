#pragma once

#include <QByteArray>
#include <QImage>

#include <memory>

struct WebPAnimEncoder;

namespace burnish {

/// Encodes an animation that loops for ever. Each function throws an Error if libwebp refuses.
class WebpAnimation {
public:
    WebpAnimation(QSize size, int millisecondsPerFrame);

    void add(const QImage& frame);

    /// The file's content. No frame may follow.
    QByteArray finish();

private:
    void require(bool succeeded) const;

    std::unique_ptr<WebPAnimEncoder, void (*)(WebPAnimEncoder*)> m_encoder;
    int m_millisecondsPerFrame;
    int m_time = 0;
};

} // namespace burnish
