#pragma once

#include <QString>

#include <stdexcept>

namespace burnish {

/// A failure that the user is told about. The message is a whole sentence of plain text.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& cause) : std::runtime_error(cause.toStdString()), m_cause(cause) {}
    Error(const QString& file, const QString& cause)
        : std::runtime_error((file + ": " + cause).toStdString()), m_cause(cause)
    {
    }

    QString message() const { return QString::fromUtf8(what()); }

    /// The message without the file.
    const QString& cause() const { return m_cause; }

private:
    QString m_cause;
};

/// A file is past one of the limits in docs/formats.md, so no other reader is tried on it.
class PastLimit : public Error {
public:
    using Error::Error;
};

/// What to tell the user of the exception that is being handled, whatever its type. Call it only in a catch block.
QString currentExceptionMessage();

} // namespace burnish
