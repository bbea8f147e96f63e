#include "core/base/error.h"

#include "core/base/text.h"

namespace burnish {

QString currentExceptionMessage()
{
    try {
        throw;
    } catch (const Error& error) {
        return error.message();
    } catch (const std::bad_alloc&) {
        return tr("There is not enough memory.");
    } catch (const std::exception& error) {
        return tr("Something unforeseen went wrong: %1.").arg(error.what());
    } catch (...) {
        return tr("Something unforeseen went wrong.");
    }
}

} // namespace burnish
