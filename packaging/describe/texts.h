#pragma once

#include <QString>

// What is written from the program's own tables, so that it cannot drift from them.
namespace burnish {

/// docs/fields.md.
QString fieldReference();

// The functions below fill in the @NAMES@ of a template.
QString manualPage(QString text);
QString bashCompletion(QString text);

} // namespace burnish
