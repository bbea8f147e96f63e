#pragma once

#include "core/formats/mtl/mtl_values.h"

namespace burnish {

/// A statement that holds numbers, and the material's fields for which it stands.
struct MtlStatement {
    QByteArray keyword;
    QStringList fields;

    /// What it must say for other programs to show the material as nearly as they can.
    Value (*wanted)(const Material&);

    /// What it says in a block: null where it says nothing usable. The line is 0 if the block lacks it.
    Stated<Value> (*stated)(const MtlValues&);

    QStringList alsoFollows; ///< Fields that change what it must say, although it does not hold them.

    /// Whether what it says could have been written for that material.
    bool agrees(const MtlValues& values, const Material& material) const;
};

/// In the order in which a new block has them.
const std::vector<MtlStatement>& mtlStatements();

/// Whether the block asks for a mirror in the colour of Ks. Exporters write models 4, 6, 7 and 9, which stand for
/// glass, for plain surfaces too, so those do not count.
bool statesMirror(const MtlValues& values);

/// 1 − `share`, without the noise of binary fractions: 0.9 gives 0.1.
double complementOf(double share);

} // namespace burnish
