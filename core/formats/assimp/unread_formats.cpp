#include "core/formats/assimp/unread_formats.h"

#include "core/assets/files.h"
#include "core/assets/text_codec.h"

#include <QFile>

namespace burnish {

QString unreadFormatOf(const QString& path)
{
    struct Unread {
        QString name;
        QStringList extensions;
        QByteArrayList starts;
    };
    static const std::vector<Unread> formats{
        {"VRML", {"wrl", "wrz", "vrml"}, {"#VRML"}},
        {"X3D (Classic VRML)", {"x3dv", "x3dvz"}, {"#X3D"}},
        {"X3D (binary)", {"x3db", "x3dz"}},
        {"Open Inventor", {"iv"}, {"#Inventor"}},
        {"USD", {"usd", "usda", "usdc", "usdz"}, {"#usda", "PXR-USDC"}},
        {"STEP", {"step", "stp"}},
        {"IGES", {"iges", "igs"}},
        {"Alembic", {"abc"}, {"Ogawa"}},
        {"VTK", {"vtk", "vtp", "vtu"}, {"# vtk DataFile"}},
        {"DWG", {"dwg"}},
        {"SketchUp", {"skp"}},
        {"3ds Max", {"max"}},
        {"Maya", {"ma", "mb"}, {"//Maya ASCII"}},
        {"Cinema 4D", {"c4d"}},
        {"Rhino 3DM", {"3dm"}, {"3D Geometry File Format"}},
        {"SolidWorks", {"sldprt", "sldasm"}},
        {"FreeCAD", {"fcstd"}},
        {"OpenSCAD", {"scad"}},
        {"Blender (compressed with Zstandard)", {}, {"\x28\xB5\x2F\xFD"}},
    };
    const QByteArray start = textOfFile(openForReading(path)->read(256)).trimmed();
    const auto startsIt = [&](const QByteArray& signature) { return start.startsWith(signature); };
    auto found =
        std::ranges::find_if(formats, [&](const Unread& each) { return std::ranges::any_of(each.starts, startsIt); });
    if (found == formats.end()) {
        found = std::ranges::find_if(formats,
                                     [&](const Unread& each) { return each.extensions.contains(extensionOf(path)); });
    }
    return found != formats.end() ? found->name : QString();
}

} // namespace burnish
