#pragma once

#include <QByteArray>

// Each gives a reader any bytes, and returns whether it either refused them or kept its promises.
namespace burnish::test {

/// The mesh is whole and finite, and does not depend on where the blocks are cut.
bool fuzzObj(const QByteArray& content);

/// Every byte is kept, and every value is legal.
bool fuzzMtl(const QByteArray& content);

/// A scene that was read is the same once it has been written and read again, and a preset's values are legal.
bool fuzzJson(const QByteArray& content);

} // namespace burnish::test
