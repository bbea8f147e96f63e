#pragma once

#include "core/base/error.h"

#include <QLoggingCategory>

namespace burnish {

/// "burnish.opengl": the driver's errors as warnings, and its other remarks as debug messages.
const QLoggingCategory& openGlLog();

/// The driver has reset the context, as it may after a suspend. All its objects are gone, but a new context will work.
class ContextLost : public Error {
public:
    ContextLost();
};

/// Must be called once for each context, while it is current. It tells the DriverLock of the driver, and switches on
/// KHR_debug where the driver has that, so that errors say more of their cause.
void prepareNewContext();

/// Throws an Error if the current context has had one since the last call. `refused` is what was asked of the driver,
/// such as "a buffer of 12 MB".
void checkOpenGlErrors(const QString& refused);

/// Throws ContextLost if the driver says that it has reset the current context.
void checkForContextLoss();

/// How many errors the process has had since the last call, whether or not they were reported. The tests expect none.
std::size_t takeOpenGlErrorCount();

} // namespace burnish
