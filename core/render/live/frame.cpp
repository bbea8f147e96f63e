#include "core/render/live/frame.h"

#include "core/base/text.h"
#include "core/render/gl/gl_errors.h"

namespace burnish {

Frame Frame::failed(std::size_t request)
{
    Frame frame{.request = request, .isFinal = true, .failure = currentExceptionMessage()};
    try {
        throw;
    } catch (const ContextLost&) {
        frame.isContextLost = true;
    } catch (const std::bad_alloc&) {
        frame.failure = tr("There is not enough memory to draw this model.");
    } catch (...) {
        return frame;
    }
    return frame;
}

} // namespace burnish
