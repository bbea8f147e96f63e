#pragma once

namespace burnish {

/// If this process was started to import a file for its parent, does so and ends it. Otherwise it does nothing.
void runImportChildIfAsked(int argc, char** argv);

} // namespace burnish
