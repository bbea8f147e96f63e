#include "core/formats/robot/mjcf_tree.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QDir>
#include <QFileInfo>

#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/quaternion.hpp>

namespace burnish {
namespace {

const QByteArray mainClass = "main";

glm::dmat3 turnAboutAxis(const glm::dvec3& axis, double radians)
{
    return glm::length(axis) > 0 ? glm::dmat3(glm::rotate(glm::dmat4(1), radians, axis)) : glm::dmat3(1);
}

} // namespace

XmlElement Inheritance::holderOf(const QByteArrayList& attributes) const
{
    const auto found = std::ranges::find_if(m_chain, [&](const XmlElement& element) {
        return std::ranges::any_of(attributes,
                                   [&](const QByteArray& name) { return !element.attribute(name).isEmpty(); });
    });
    return found != m_chain.end() ? *found : XmlElement();
}

MjcfTree::MjcfTree(Description& description) : m_description(description)
{
    for (DescriptionFile& file : description.files) { // The list grows meanwhile.
        for (const XmlElement& element : file.xml.root().descendants("include")) {
            include(element);
        }
    }
    for (const XmlElement& section : childrenOf(description.root(), "default")) {
        addClass(section, {});
    }
    m_radiansPerUnit = setting("angle") == "radian" ? 1 : glm::radians(1.0);
    m_eulerOrder = setting("eulerseq").size() == 3 ? setting("eulerseq") : "xyz";
}

/// MuJoCo looks beside the main file first, and then beside the one that includes.
void MjcfTree::include(const XmlElement& element)
{
    constexpr std::size_t mostFiles = 1000;
    const QString name = m_description.textOf(element, "file");
    QString path = absolutePath(QDir(folderOf(m_description.path)).filePath(name));
    if (const QString nearby = QDir(folderOf(element.file())).filePath(name);
        !QFileInfo::exists(path) && QFileInfo::exists(nearby)) {
        path = absolutePath(nearby);
    }
    const auto isThatFile = [&](const DescriptionFile& file) { return isSameFile(file.path, path); };
    if (m_description.files.size() > mostFiles || std::ranges::any_of(m_description.files, isThatFile)) {
        m_description.note(
            ReportLine::LeftOut,
            tr("%1 is included again, in a cycle, or after more than %2 others. That include is left out.")
                .arg(name, formatCount(mostFiles)));
        return;
    }
    try {
        m_includedRoots[element] = m_description.files.emplace_back(path).xml.root();
    } catch (const Error& error) {
        m_description.missingFiles << path;
        m_description.note(ReportLine::Missing, tr("An included file is left out. %1").arg(error.message()));
    }
}

std::vector<XmlElement> MjcfTree::childrenOf(const XmlElement& element, QByteArrayView name) const
{
    std::vector<XmlElement> children;
    for (const XmlElement& child : element.children()) {
        if (child.name() == "include") {
            std::ranges::copy(childrenOf(m_includedRoots.value(child), name), std::back_inserter(children));
        } else if (name.isEmpty() || child.name() == name) {
            children.push_back(child);
        }
    }
    return children;
}

std::vector<XmlElement> MjcfTree::inSections(QByteArrayView section, QByteArrayView name) const
{
    std::vector<XmlElement> elements;
    for (const XmlElement& each : childrenOf(m_description.root(), section)) {
        std::ranges::copy(childrenOf(each, name), std::back_inserter(elements));
    }
    return elements;
}

/// A class keeps the parent that it is first met under, so the parents form no cycle.
void MjcfTree::addClass(const XmlElement& section, const QByteArray& parent)
{
    for (std::vector waiting{std::pair(section, parent)}; !waiting.empty();) {
        const auto [element, outer] = waiting.back();
        waiting.pop_back();
        const QByteArray name = element.attribute("class").isEmpty() ? mainClass : element.attribute("class");
        DefaultClass& found = m_classes[name];
        found.parent =
            found.sections.empty() && name != mainClass ? (outer.isEmpty() ? mainClass : outer) : found.parent;
        found.sections.insert(found.sections.begin(), element);
        for (const XmlElement& inner : childrenOf(element, "default")) {
            waiting.emplace_back(inner, name);
        }
    }
}

Inheritance MjcfTree::inheritanceOf(const XmlElement& element, const QByteArray& childClass) const
{
    std::vector<XmlElement> chain{element};
    QByteArray name = element.attribute("class").isEmpty() ? childClass : element.attribute("class");
    for (name = m_classes.contains(name) ? name : mainClass; m_classes.contains(name);
         name = m_classes.constFind(name)->parent) {
        for (const XmlElement& section : m_classes.constFind(name)->sections) {
            std::ranges::reverse_copy(childrenOf(section, element.name()), std::back_inserter(chain));
        }
    }
    return Inheritance(std::move(chain));
}

QString MjcfTree::setting(const char* attribute) const
{
    QString value;
    for (const XmlElement& compiler : childrenOf(m_description.root(), "compiler")) {
        value = compiler.attribute(attribute).isEmpty() ? value : m_description.textOf(compiler, attribute);
    }
    return value;
}

glm::dmat4 MjcfTree::poseOf(const Inheritance& placed) const
{
    return glm::translate(glm::dmat4(1), placed.vector("pos", glm::dvec3(0))) *
           glm::dmat4(orientationOf(placed.holderOf({"quat", "axisangle", "euler", "xyaxes", "zaxis"})));
}

glm::dmat3 MjcfTree::orientationOf(const XmlElement& holder) const
{
    if (const std::vector<double> numbers = numbersOf(holder, "axisangle"); numbers.size() == 4) {
        return turnAboutAxis(filledWith(glm::dvec3(0), numbers), numbers[3] * m_radiansPerUnit);
    }
    if (const std::vector<double> numbers = numbersOf(holder, "euler"); numbers.size() == 3) {
        glm::dmat3 turn(1);
        for (int step = 0; step < 3; ++step) {
            // A small letter turns about the axis as it has moved, and a capital about the fixed one.
            const auto axis =
                static_cast<int>(std::max<qsizetype>(QString("xyz").indexOf(m_eulerOrder[step].toLower()), 0));
            const glm::dmat3 own = turnAboutAxis(glm::dmat3(1)[axis], numbers[step] * m_radiansPerUnit);
            turn = m_eulerOrder[step].isLower() ? turn * own : own * turn;
        }
        return turn;
    }
    if (const std::vector<double> numbers = numbersOf(holder, "xyaxes"); numbers.size() == 6) {
        const glm::dvec3 x = glm::normalize(filledWith(glm::dvec3(0), numbers));
        const glm::dvec3 z = glm::normalize(glm::cross(x, filledWith(glm::dvec3(0), std::span(numbers).last(3))));
        return {x, glm::cross(z, x), z};
    }
    if (const std::vector<double> numbers = numbersOf(holder, "zaxis"); numbers.size() == 3) {
        return turnFromZ(filledWith(glm::dvec3(0), numbers));
    }
    return turnOfQuaternion(filledWith(glm::dvec4(1, 0, 0, 0), numbersOf(holder, "quat")));
}

glm::dmat3 turnFromZ(const glm::dvec3& direction)
{
    const glm::dvec3 axis(-direction.y, direction.x, 0);
    const double radians = std::atan2(glm::length(axis), direction.z);
    return turnAboutAxis(glm::length(axis) > 1e-10 * glm::length(direction) ? axis : glm::dvec3(1, 0, 0), radians);
}

glm::dmat3 turnOfQuaternion(const glm::dvec4& numbers)
{
    return glm::mat3_cast(glm::normalize(glm::dquat(numbers[0], numbers[1], numbers[2], numbers[3])));
}

} // namespace burnish
