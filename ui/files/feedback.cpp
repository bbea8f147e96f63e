#include "ui/files/feedback.h"

#include "core/base/error.h"

namespace burnish {

bool Feedback::attempt(const std::function<QString()>& work)
{
    try {
        Q_EMIT said(work());
        return true;
    } catch (const Error& error) {
        Q_EMIT failed(error.message());
    } catch (const std::bad_alloc&) {
        Q_EMIT failed(tr("There is not enough memory."));
    }
    return false;
}

} // namespace burnish
