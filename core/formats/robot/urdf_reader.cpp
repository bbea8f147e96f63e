#include "core/formats/robot/urdf_reader.h"

#include "core/base/text.h"

#include <QDir>
#include <QFileInfo>
#include <QUrl>

#include <glm/ext/matrix_transform.hpp>

namespace burnish {
namespace {

/// What RViz shows where there is no colour.
const glm::dvec4 rvizRed(1, 0, 0, 1);

/// Of an element's <origin>. Its roll, pitch and yaw are about the fixed axes x, y and z, in that order.
glm::dmat4 originOf(const XmlElement& element)
{
    const auto angles = filledWith(glm::dvec3(0), numbersOf(element["origin"], "rpy"));
    glm::dmat4 pose = glm::translate(glm::dmat4(1), filledWith(glm::dvec3(0), numbersOf(element["origin"], "xyz")));
    for (const int axis : {2, 1, 0}) {
        pose = glm::rotate(pose, angles[axis], glm::dmat3(1)[axis]);
    }
    return pose;
}

/// The folders in which the environment says that a package may be. A workspace keeps its packages a few levels down.
QStringList foldersOfPackage(const QString& package)
{
    constexpr int deepest = 3;
    QStringList folders;
    for (const QString& prefix :
         qEnvironmentVariable("AMENT_PREFIX_PATH").split(QDir::listSeparator(), Qt::SkipEmptyParts)) {
        folders << prefix + "/share/" + package;
    }
    QStringList level = qEnvironmentVariable("ROS_PACKAGE_PATH").split(QDir::listSeparator(), Qt::SkipEmptyParts);
    for (int depth = 0; depth <= deepest; ++depth) {
        for (const QDir folder : std::exchange(level, {})) {
            if (folder.dirName() == package) {
                folders << folder.path();
            } else if (!folder.exists("package.xml")) {
                for (const QFileInfo& child : folder.entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
                    level << child.filePath();
                }
            }
        }
    }
    return folders;
}

class UrdfReader {
public:
    explicit UrdfReader(Description& description) : m_description(description), m_resolver(folderOf(description.path))
    {
    }

    void read()
    {
        const XmlElement root = m_description.root();
        for (const XmlElement& material : root.children("material")) {
            define(material, "material");
        }
        // As in urdfdom, a name has the colour of its first definition in the file, wherever that link is in the tree.
        for (const XmlElement& link : root.children("link")) {
            for (const XmlElement& visual : link.children("visual")) {
                define(visual["material"], m_description.textOf(link, "name"));
            }
        }
        walkTree(root);
        m_collisions.reportTo(m_description.report, ReportLine::Loaded, m_description.path,
                              tr("Collision shapes, which are left out: %1."));
    }

private:
    struct Joint {
        QByteArray child;
        glm::dmat4 origin;
    };

    QString find(const QString& name)
    {
        const QString folder = folderOf(m_description.path);
        ResolvedPath resolved = m_resolver.find(name.startsWith("file://") ? QUrl(name).toLocalFile() : name, folder);
        if (!name.startsWith("package://")) {
            return resolved.path;
        }
        const QString package = name.section('/', 2, 2);
        const QString rest = '/' + name.section('/', 3);
        if (!resolved.found() || resolved.guessed()) {
            if (!m_packageFolders.contains(package)) {
                m_packageFolders[package] = foldersOfPackage(package);
            }
            const QStringList& folders = m_packageFolders[package];
            const auto found =
                std::ranges::find_if(folders, [&](const QString& each) { return QFileInfo(each + rest).isFile(); });
            resolved.path = found != folders.end() ? absolutePath(*found + rest) : resolved.path;
        }
        if (resolved.path.endsWith(rest) && QFileInfo::exists(resolved.path)) {
            m_description.packages[package] = resolved.path.chopped(rest.size());
        }
        return resolved.path;
    }

    /// Takes in a <material> if it has a colour or a texture. `fallbackName` is for one with an empty name.
    void define(const XmlElement& element, const QString& fallbackName)
    {
        const QString texture = m_description.textOf(element["texture"], "filename");
        const std::vector<double> rgba = numbersOf(element["color"], "rgba");
        if (rgba.empty() && texture.isEmpty()) {
            return;
        }
        const QString name = m_description.textOf(element, "name");
        Material values = plainMaterial(name.isEmpty() ? fallbackName : name, filledWith(glm::dvec4(1), rgba));
        values.maps[MapSlot::Diffuse].file = texture.isEmpty() ? QString() : find(texture);

        std::vector<std::size_t>& namesakes = m_byName[name];
        const auto repeated = std::ranges::find_if(namesakes, [&](std::size_t index) {
            const Material& other = m_description.materials[index].values;
            return other.diffuse == values.diffuse && other.opacity == values.opacity && other.maps == values.maps;
        });
        if (repeated != namesakes.end()) {
            m_description.materials[*repeated].holders.push_back(element);
            m_byElement[element] = *repeated;
            return;
        }
        const QByteArray key = "material " + QByteArray::number(m_description.materials.size());
        const bool isFirst = namesakes.empty() && !name.isEmpty();
        m_byElement[element] =
            m_description.add({values, m_description.path, key, isFirst ? element : XmlElement(), {element}});
        if (!name.isEmpty()) {
            namesakes.push_back(m_byElement[element]);
        }
    }

    void walkTree(const XmlElement& root)
    {
        QSet<QByteArray> children;
        for (const XmlElement& link : root.children("link")) {
            if (m_links.contains(link.attribute("name"))) {
                note(ReportLine::LeftOut, tr("A second link has the name \"%1\", and is left out."), link, "name");
            } else {
                m_links[link.attribute("name")] = link;
            }
        }
        for (const XmlElement& joint : root.children("joint")) {
            const QByteArray parent = joint["parent"].attribute("link");
            const QByteArray child = joint["child"].attribute("link");
            if (!m_links.contains(parent) || !m_links.contains(child) || children.contains(child)) {
                note(ReportLine::LeftOut,
                     tr("The joint \"%1\" is left out, since it names no link or gives one a second parent."), joint,
                     "name");
            } else {
                children << child;
                m_joints[parent].push_back({child, originOf(joint)});
            }
        }
        for (const bool ofCycles : {false, true}) {
            for (const XmlElement& link : root.children("link")) {
                const QByteArray name = link.attribute("name");
                if (m_links.contains(name) && ofCycles == children.contains(name)) {
                    if (ofCycles) {
                        note(ReportLine::Repaired,
                             tr("The joints form a cycle. It is cut, and the link \"%1\" stands at the origin."), link,
                             "name");
                    }
                    placeFrom(name);
                }
            }
        }
    }

    /// Each link that it places leaves `m_links`.
    void placeFrom(const QByteArray& root)
    {
        std::vector<std::pair<Joint, int>> waiting{{{root, glm::dmat4(1)}, 0}};
        while (!waiting.empty()) {
            const auto [placed, depth] = waiting.back();
            waiting.pop_back();
            const XmlElement link = m_links.take(placed.child);
            if (!link) {
                continue;
            }
            addVisuals(link, placed.origin, depth);
            std::vector<Joint> joints = m_joints.value(placed.child);
            std::ranges::reverse(joints);
            for (const Joint& joint : joints) {
                waiting.emplace_back(Joint{joint.child, placed.origin * joint.origin},
                                     depth + (link["visual"] ? 1 : 0));
            }
        }
    }

    void addVisuals(const XmlElement& link, const glm::dmat4& pose, int depth)
    {
        m_collisions.add(0, link.children("collision").size());
        std::optional<std::size_t> last;
        for (const XmlElement& element : link.children("visual")) {
            DescribedVisual visual{m_description.textOf(link, "name"), depth, element, pose * originOf(element)};
            if (!readShape(element["geometry"][{}], visual)) {
                note(ReportLine::LeftOut,
                     tr("A visual of \"%1\" is left out, since it is no box, cylinder, sphere, capsule or mesh."), link,
                     "name");
                continue;
            }
            const XmlElement material = element["material"];
            const QString name = m_description.textOf(material, "name");
            const std::vector<std::size_t> namesakes = m_byName.value(name);
            std::size_t byName = m_byElement.value(material, SIZE_MAX);
            byName = namesakes.empty() ? byName : namesakes.front();
            byName = byName != SIZE_MAX ? byName : m_description.standIn(name, plainMaterial({}, rvizRed));
            last = material || !last ? byName : *last;
            visual.materials = {*last, byName, m_byElement.value(material, byName)};
            m_description.visuals.push_back(std::move(visual));
        }
    }

    bool readShape(const XmlElement& shape, DescribedVisual& visual)
    {
        const auto numberOf = [&](const char* attribute) {
            return filledWith(glm::dvec2(0), numbersOf(shape, attribute)).x;
        };
        static const QHash<QByteArray, VisualShape::Kind> round{
            {"cylinder", VisualShape::Cylinder}, {"sphere", VisualShape::Sphere}, {"capsule", VisualShape::Capsule}};
        if (shape.name() == "box") {
            visual.shape = {VisualShape::Box, filledWith(glm::dvec3(0), numbersOf(shape, "size")) / 2.0};
        } else if (round.contains(shape.name())) {
            visual.shape = {round[shape.name()], {numberOf("radius"), 0, numberOf("length") / 2}};
        } else if (shape.name() == "mesh" && !shape.attribute("filename").isEmpty()) {
            const std::vector<double> scale = numbersOf(shape, "scale");
            visual.shape = {.kind = VisualShape::MeshFile, .file = find(m_description.textOf(shape, "filename"))};
            visual.placement =
                glm::scale(visual.placement, filledWith(glm::dvec3(scale.empty() ? 1 : scale.front()), scale));
        } else {
            return false;
        }
        return true;
    }

    void note(ReportLine::Kind kind, const QString& text, const XmlElement& element, const char* attribute)
    {
        m_description.note(kind, text.arg(m_description.textOf(element, attribute)));
    }

    Description& m_description;
    PathResolver m_resolver;
    QHash<QString, QStringList> m_packageFolders;
    QHash<QString, std::vector<std::size_t>> m_byName; ///< The different materials that have each name.
    QHash<XmlElement, std::size_t> m_byElement;
    QHash<QByteArray, XmlElement> m_links;
    QHash<QByteArray, std::vector<Joint>> m_joints; ///< By their parent link.
    Tally m_collisions;
};

} // namespace

void readUrdf(Description& description)
{
    UrdfReader(description).read();
}

} // namespace burnish
