#pragma once

#include "core/assets/files.h"
#include "core/assets/path_resolver.h"
#include "core/base/report.h"
#include "core/base/unique_names.h"
#include "core/formats/text/xml_document.h"
#include "core/scene/light.h"
#include "core/scene/material.h"

#include <glm/mat4x4.hpp>

#include <list>

// A URDF or an MJCF as its own files have it, without its meshes. Reading, saving and checking all start from this.

namespace burnish {

/// The description itself, or a file that it includes.
struct DescriptionFile {
    QString path;
    FileVersion version;
    QByteArray content;
    XmlDocument xml;

    /// Throws an Error with the file and the cause.
    explicit DescriptionFile(const QString& file);
};

struct VisualShape {
    enum Kind { Box, Cylinder, Sphere, Capsule, MeshFile };

    Kind kind = Box;
    glm::dvec3 size{0}; ///< A box's half extents. Of the round ones, x is the radius and z half the straight length.
    QString file;
};

struct DescribedVisual {
    QString name;
    int depth = 0; ///< As in Visual.
    XmlElement element;
    glm::dmat4 placement{1}; ///< In the zero pose, with any scale.
    VisualShape shape;

    /// For each ColorRule, the index of the description's material for it. A mesh's own may still win over that.
    std::array<std::size_t, 3> materials{};
};

struct DescribedMaterial {
    Material values; ///< The name is free among the description's materials.
    QString file;
    QByteArray key; ///< Tells it from the others of its file, from whichever description that is read.

    XmlElement named; ///< The <material> that visuals can refer to, if there is one.

    /// Where its colour is written: a URDF's <material> and any repeats of it, or an MJCF's element with the rgba.
    std::vector<XmlElement> holders;

    bool isStandIn() const { return holders.empty(); }
};

struct Description {
    QString path;
    bool isMjcf = false;
    std::list<DescriptionFile> files; ///< The first is the description's own.
    QStringList missingFiles;
    std::vector<DescribedVisual> visuals;
    std::vector<DescribedMaterial> materials;
    std::vector<Light> lights; ///< In the description's own coordinates.
    Color ambient{0};
    QMap<QString, QString> packages; ///< The folder of each ROS package in which a file has been found.
    Report report;

    /// Throws an Error with the file and the cause.
    explicit Description(const QString& file);

    XmlElement root() { return files.front().xml.root(); }

    QString textOf(const XmlElement& element, QByteArrayView attribute) const;

    /// The fields that the files can hold of `material`, as `--set` spells them.
    QStringList heldKeysOf(const DescribedMaterial& material) const;

    /// Adds it under its name, or a numbered one, and returns its index.
    std::size_t add(DescribedMaterial material);

    /// The material for a name that nothing defines, or with an empty one, for visuals that name none.
    std::size_t standIn(const QString& name, const Material& values);

    void note(ReportLine::Kind kind, const QString& text)
    {
        report.push_back({.kind = kind, .place = {path}, .text = text});
    }

private:
    UniqueNames m_names;
    QHash<QString, std::size_t> m_standIns;
};

/// The key of the stand-in for visuals that name no material.
inline constexpr QByteArrayView colorlessKey("undefined ");

/// The finite numbers at the start of an attribute.
std::vector<double> numbersOf(const XmlElement& element, QByteArrayView attribute);

/// `start`, with its first components replaced by `numbers`.
template <class Vector>
Vector filledWith(Vector start, std::span<const double> numbers)
{
    for (int index = 0; index < std::min<int>(Vector::length(), static_cast<int>(numbers.size())); ++index) {
        start[index] = numbers[index];
    }
    return start;
}

/// The material of a description that states only this colour.
Material plainMaterial(const QString& name, const glm::dvec4& rgba);

/// Throws an Error that says what to do instead if `path` is a xacro or an SDF file.
void refuseOtherDescriptions(const QString& path);

} // namespace burnish
