#pragma once

#include "core/formats/interface/format.h"

namespace burnish {

/// A ZIP, KMZ or ZAE that holds a model of another format. It opens as that model, with its images embedded.
const Format& archiveFormat();

} // namespace burnish
