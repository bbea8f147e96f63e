#pragma once

#include "core/formats/interface/format.h"

// One material and the lights, as source code for other programs.
namespace burnish {

struct Code {
    QByteArray text;     ///< All ASCII, since some shader compilers take nothing else.
    QStringList leftOut; ///< What the code cannot give. Its opening comment says so too.
};

struct CodeKind {
    QString label;
    QString extension;
    QString convention; ///< The convention of the renderer that the code is for. Empty for code that can follow any.
    Code (*write)(const Stage&, const Material&, const Pane&);
};

const std::vector<CodeKind>& codeKinds();

/// Writes the kind of code that the extension of `path` picks.
ExportPlan exportCode(const OpenedFile& file, const QString& path, const ExportOptions& options);

/// The same for three.js or Babylon.js. It covers all assigned materials unless one is named, and the images that it
/// loads are written beside it.
ExportPlan exportWebModule(const OpenedFile& file, const QString& path, const ExportOptions& options);

/// The two stages of a GLSL 3.30 program that draws what the pane does.
Code glslCode(const Stage& stage, const Material& material, const Pane& pane);

/// C functions for fixed-function OpenGL.
Code openGlCode(const Stage& stage, const Material& material, const Pane& pane);

/// A JavaScript module with a MeshPhongMaterial.
Code threeJsCode(const Stage& stage, const Material& material, const Pane& pane);

/// A JavaScript module with a StandardMaterial.
Code babylonCode(const Stage& stage, const Material& material, const Pane& pane);

// The same two for any number of materials. Several are given as a Map by name.
Code threeJsModule(const Stage& stage, std::span<const Material> materials, const Pane& pane);
Code babylonModule(const Stage& stage, std::span<const Material> materials, const Pane& pane);
/// Python functions that set up a vtkActor and a vtkRenderer, such as PyVista's.
Code vtkCode(const Stage& stage, const Material& material, const Pane& pane);
/// An MJCF file to include, with just a <material>.
Code mujocoCodeWithoutLights(const Stage& stage, const Material& material, const Pane& pane);

/// The same with the lights, which stand as they do about the model in its own coordinates.
Code mujocoCode(const Stage& stage, const Material& material, const Pane& pane);

} // namespace burnish
