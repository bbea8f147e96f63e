#pragma once

#include "core/formats/text/statements.h"

#include <QByteArrayList>
#include <QString>

// The names in OBJ and MTL statements.
namespace burnish {

/// `name`, with an underscore for each character that a statement would lose or misread.
QString spellableName(const QString& name);

/// The name in `written`, without any comment after it. `known` is the name as it was read.
QByteArray nameWithin(const QByteArray& written, const QString& known);

/// The bytes of a newmtl or usemtl statement, with `name` in the place of `old`. All else stays.
QByteArray withNameReplaced(std::string_view statement, const QByteArray& old, const QByteArray& name);

/// The files that the arguments of an mtllib name. Names may hold spaces, so only a word that ends in ".mtl" ends one.
QByteArrayList libraryNamesIn(const QByteArray& arguments);

/// The names under which an OBJ that names no usable library looks for one, the first choice first.
QStringList namesakeLibrariesOf(const QString& modelPath);

/// The path for a library that is named after a model. Many readers part library names at blanks, so it has none.
QString libraryNamedAfter(const QString& modelPath, const QString& suffix = {});

} // namespace burnish
