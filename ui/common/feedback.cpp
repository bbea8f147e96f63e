#include "ui/common/feedback.h"

#include "core/base/error.h"
#include "core/base/progress.h"

namespace burnish {

bool Feedback::attempt(const std::function<QString()>& work)
{
    try {
        Q_EMIT statusMessage(work());
        return true;
    } catch (const Cancelled&) {
        Q_EMIT statusMessage(tr("Cancelled"));
    } catch (...) {
        Q_EMIT failed(currentExceptionMessage());
    }
    return false;
}

} // namespace burnish
