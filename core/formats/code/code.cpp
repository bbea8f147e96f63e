#include "core/formats/code/code.h"

#include "core/base/text.h"

namespace burnish {

const std::vector<CodeKind>& codeKinds()
{
    static const std::vector<CodeKind> kinds{{tr("GLSL Shader"), "glsl", {}, glslCode},
                                             {tr("OpenGL Calls"), "c", "opengl", openGlCode},
                                             {tr("three.js Material"), "js", "threejs", threeJsCode},
                                             {tr("Babylon.js Material"), "js", "babylon", babylonCode},
                                             {tr("VTK or PyVista Property"), "py", "vtk", vtkCode},
                                             {tr("MuJoCo Material"), "xml", "mujoco", mujocoCode}};
    return kinds;
}

} // namespace burnish
