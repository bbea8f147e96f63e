#pragma once

#include <QStringList>

#include <vector>

namespace burnish {

/// Fields that the user has set in so many words. Their statements are corrected even if Burnish had guessed that very
/// value, as it guesses an opacity of 1 for "d 0".
struct ExplicitFields {
    std::vector<std::size_t> materials;
    QStringList keys;
};

} // namespace burnish
