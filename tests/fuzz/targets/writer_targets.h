#pragma once

#include <QByteArray>

// Each takes the bytes for a model, and saves it unedited and with edits that the bytes seed. The first must write
// nothing, and the second must read back as it was edited.
namespace burnish::test {

bool fuzzColladaWriter(const QByteArray& content);
bool fuzzGltfWriter(const QByteArray& content);

} // namespace burnish::test
