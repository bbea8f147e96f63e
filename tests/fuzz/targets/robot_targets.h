#pragma once

#include <QByteArray>

// A description is read as a file, and then each colour that it defines is changed and must read back.
namespace burnish::test {

bool fuzzUrdf(const QByteArray& content);
bool fuzzMjcf(const QByteArray& content);

} // namespace burnish::test
