#pragma once

#include "core/formats/interface/imported.h"

namespace burnish {

struct AssimpListener {
    std::function<void(qint64)> opened; ///< Is told the bytes of all files so far, before another is read.
    std::function<void(double)> advanced;
};

/// Reads a file with Assimp in this very process, which a bad file can crash or hang. The mesh comes back finished.
Imported readWithAssimp(const QString& path, const AssimpListener& listener);

} // namespace burnish
