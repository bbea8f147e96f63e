#pragma once

#include <QStringList>

class QWidget;

namespace burnish::test {

/// Paints `window`, and names each text of it that is cut off, shortened or covered by another. Text that the user
/// types, and what a scroll bar can bring into view, does not count.
QStringList faultyLabelsIn(QWidget& window);

} // namespace burnish::test
