#pragma once

#include "core/document/saving.h"
#include "tests/support/scratch.h"

// A model with parts, and ways to see what has become of it.
namespace burnish::test {

/// Four unit squares along x, with gaps. They are the parts "seat" (triangles 0 and 1), "legs" (2 to 5) and "rail".
/// The legs are two pieces, and the second is listed between the two triangles of the first. All have "wood".
inline const QByteArray stoolObj = "# A stool.\nmtllib stool.mtl\n"
                                   "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 2 0 0\nv 3 0 0\nv 3 1 0\nv 2 1 0\n"
                                   "v 4 0 0\nv 5 0 0\nv 5 1 0\nv 4 1 0\nv 6 0 0\nv 7 0 0\nv 7 1 0\nv 6 1 0\n"
                                   "usemtl wood\ng seat\nf 1 2 3 4\n"
                                   "g legs\nf 5 6 7\nf 9 10 11 12\nf 5 7 8\n"
                                   "g rail\nf -4 -3 -2 -1\n";

/// "wood" is red and the unused "spare" green. Both are unlit.
inline const QByteArray stoolMtl =
    "newmtl wood\nKd 1 0 0\nNi 1.4\nillum 0\n\n# For later.\nnewmtl spare\nKd 0 1 0\nillum 0\n";

inline const TriangleSet stoolSeat{{0, 2}};
inline const TriangleSet stoolLegs{{2, 6}};
inline const TriangleSet stoolFirstLeg{{2, 3}, {5, 6}};

/// Writes stool.obj and stool.mtl, and returns the model's path.
QString writeStool(const Scratch& scratch, const QByteArray& obj = stoolObj, const QByteArray& mtl = stoolMtl);

/// The name in force at each face of an OBJ, parted by blanks. It is "-" before any usemtl.
QByteArray materialsOfFaces(const QByteArray& obj);

/// An OBJ without its usemtl and mtllib lines.
QByteArray geometryOf(const QByteArray& obj);

/// The name of the material that the mesh draws each triangle with, in the file's order and parted by blanks.
QString materialsOfTriangles(const EditableStage& stage);

/// Gives the faces the material of that name, which is made as a copy of the first if there is none.
void assignByName(EditableStage& stage, const TriangleSet& faces, const QString& name);

/// As the window does it: takes in what others have changed, writes the model's files, and reads them back.
SaveResult saveToModel(Document& document, const SaveOptions& options = {});

} // namespace burnish::test
