#include "core/formats/robot/description.h"

#include "core/assets/limits.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/robot/mjcf_reader.h"
#include "core/formats/robot/urdf_reader.h"
#include "core/formats/text/statements.h"

namespace burnish {
namespace {

[[noreturn]] void refuseXacro(const QString& path)
{
    throw Error(
        path, tr("This is a xacro file, which has to be expanded first. Run \"xacro %1 > robot.urdf\", and open that.")
                  .arg(fileNameOf(path)));
}

[[noreturn]] void refuseSdf(const QString& path)
{
    throw Error(path, tr("This is an SDF file, which Burnish does not read. Its meshes can be opened, one by one."));
}

/// An expanded file keeps xacro's namespace, and may keep its macros inside comments or Gazebo's elements.
bool usesXacro(const XmlElement& root)
{
    const auto isMacro = [](const XmlElement& element) { return element.name().startsWith("xacro:"); };
    const std::vector<XmlElement> children = root.children();
    return std::ranges::any_of(children, isMacro) ||
           std::ranges::any_of(root.children("link"), [&](const XmlElement& link) {
               return link.attribute("name").contains("${") || std::ranges::any_of(link.descendants(), isMacro);
           });
}

} // namespace

DescriptionFile::DescriptionFile(const QString& file)
    : path(file), version(FileVersion::of(file)), content(readFile(file, limits::textBytes)),
      xml(textOfFile(content), file, {})
{
}

Description::Description(const QString& file) : path(file)
{
    files.emplace_back(file);
    const QByteArray name = root().name();
    isMjcf = name.startsWith("mujoco");
    if (isMjcf) {
        readMjcf(*this);
    } else if (name == "sdf") {
        refuseSdf(path);
    } else if (name != "robot") {
        throw Error(path,
                    tr("The file is neither a URDF, whose root is <robot>, nor an MJCF, whose root is <mujoco>."));
    } else if (usesXacro(root())) {
        refuseXacro(path);
    } else {
        readUrdf(*this);
    }
    if (materials.empty()) {
        standIn({}, plainMaterial({}, glm::dvec4(Material().diffuse, 1))); // A stage always has a material.
    }
}

QString Description::textOf(const XmlElement& element, QByteArrayView attribute) const
{
    return files.front().xml.codec().decode(element.attribute(attribute));
}

QStringList Description::heldKeysOf(const DescribedMaterial& material) const
{
    QStringList keys{"diffuse", "opacity"};
    if (!isMjcf) {
        keys << "maps.diffuse";
    } else if (material.named || material.isStandIn()) {
        keys << "specular"
             << "shininess"
             << "emissive";
    }
    return keys;
}

std::size_t Description::add(DescribedMaterial material)
{
    if (materials.size() >= limits::materials) {
        throw PastLimit(path, tr("The file has more than %1 materials.").arg(formatCount(limits::materials)));
    }
    material.values.name = m_names.claim(material.values.name);
    materials.push_back(std::move(material));
    return materials.size() - 1;
}

std::size_t Description::standIn(const QString& name, const Material& values)
{
    if (!m_standIns.contains(name)) {
        DescribedMaterial material{values, path, colorlessKey.toByteArray() + name.toUtf8()};
        material.values.name = name.isEmpty() ? Material().name : name;
        m_standIns[name] = add(std::move(material));
    }
    return m_standIns[name];
}

std::vector<double> numbersOf(const XmlElement& element, QByteArrayView attribute)
{
    const QByteArray text = element.attribute(attribute);
    Words words(viewOf(text));
    std::vector<double> numbers;
    for (std::optional<double> number; (number = words.number()) && std::abs(*number) < limits::coordinate;) {
        numbers.push_back(*number);
    }
    return numbers;
}

Material plainMaterial(const QString& name, const glm::dvec4& rgba)
{
    const glm::dvec4 bounded = glm::clamp(rgba, 0.0, 1.0);
    return {.name = name, .ambient = bounded, .diffuse = bounded, .specular = Color(0), .opacity = bounded.a};
}

void refuseOtherDescriptions(const QString& path)
{
    if (extensionOf(path) == "xacro") {
        refuseXacro(path);
    }
    if (extensionOf(path) == "sdf" || extensionOf(path) == "world") {
        refuseSdf(path);
    }
}

} // namespace burnish
