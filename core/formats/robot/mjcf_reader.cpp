#include "core/formats/robot/mjcf_reader.h"

#include "core/base/text.h"
#include "core/formats/robot/mjcf_tree.h"

#include <QDir>
#include <QFileInfo>

#include <glm/ext/matrix_transform.hpp>

namespace burnish {
namespace {

/// A body or a frame, and what its children inherit.
struct Parent {
    XmlElement element;
    QString name;
    glm::dmat4 pose{1};
    QByteArray childClass;
    int depth = 0;
};

class MjcfReader {
public:
    explicit MjcfReader(Description& description)
        : m_description(description), m_tree(description), m_resolver(folderOf(description.path))
    {
    }

    void read()
    {
        for (DescriptionFile& file : m_description.files) {
            for (qsizetype place = 0; const XmlElement& geom : file.xml.root().descendants("geom")) {
                m_places[geom] = place++;
            }
        }
        for (const XmlElement& asset : m_tree.inSections("asset")) {
            const QByteArray stem = QFileInfo(m_description.textOf(asset, "file")).completeBaseName().toUtf8();
            if (const QByteArray name = asset.attribute("name").isEmpty() ? stem : asset.attribute("name");
                !name.isEmpty()) {
                m_assets[{asset.name(), name}] = asset;
            }
        }
        for (const XmlElement& material : m_tree.inSections("asset", "material")) {
            if (!material.attribute("name").isEmpty()) { // Nothing can refer to one without a name.
                materialFor(material, {}, {});
            }
        }
        for (const XmlElement& world : m_tree.childrenOf(m_description.root(), "worldbody")) {
            for (std::vector<Parent> waiting{{world, "world"}}; !waiting.empty();) {
                const Parent parent = waiting.back();
                waiting.pop_back();
                std::ranges::reverse_copy(readChildren(parent), std::back_inserter(waiting));
            }
        }
        addHeadlight();
        Report& report = m_description.report;
        m_floors.reportTo(report, ReportLine::Loaded, m_description.path, tr("Floors, which are left out: %1."));
        m_hidden.reportTo(report, ReportLine::Loaded, m_description.path,
                          tr("Geoms that MuJoCo hides, such as collision shapes, and which are left out: %1."));
        for (const auto& [what, count] : m_unbuilt.asKeyValueRange()) {
            m_description.note(ReportLine::LeftOut,
                               tr("Burnish does not build %1. Left out: %2.").arg(what, formatCount(count)));
        }
    }

private:
    /// Returns the bodies and the frames among them.
    std::vector<Parent> readChildren(const Parent& parent)
    {
        static const QByteArrayList unbuilt{"attach", "composite", "flexcomp", "replicate"};
        const std::size_t before = m_description.visuals.size();
        std::vector<Parent> inner;
        for (const XmlElement& child : m_tree.childrenOf(parent.element)) {
            if (child.name() == "body" || child.name() == "frame") {
                const QString name = m_description.textOf(child, "name");
                const QByteArray childClass = child.attribute("childclass");
                inner.push_back({child, name.isEmpty() ? parent.name : name,
                                 parent.pose * m_tree.poseOf(Inheritance({child})),
                                 childClass.isEmpty() ? parent.childClass : childClass, parent.depth});
            } else if (child.name() == "geom") {
                addGeom(m_tree.inheritanceOf(child, parent.childClass), parent);
            } else if (child.name() == "light") {
                addLight(m_tree.inheritanceOf(child, parent.childClass), parent.pose);
            } else if (unbuilt.contains(child.name())) {
                ++m_unbuilt['<' + child.name() + '>'];
            }
        }
        for (Parent& each : inner) {
            each.depth += m_description.visuals.size() > before && each.element.name() == "body" ? 1 : 0;
        }
        return inner;
    }

    void addGeom(const Inheritance& geom, const Parent& parent)
    {
        constexpr double lastShownGroup = 2;
        const QString name = m_description.textOf(geom.element(), "name");
        DescribedVisual visual{name.isEmpty() ? parent.name : name, parent.depth, geom.element()};
        const XmlElement material = m_assets.value({"material", geom.text("material")});
        const glm::dvec4 rgba =
            filledWith(unsetGeomColor, numbersOf(geom.holderOf({"rgba"}), "rgba")); // It is inherited only as a whole.
        const bool hasOwnColor = rgba != unsetGeomColor;
        const double alpha =
            hasOwnColor || !material ? rgba.a : m_tree.inheritanceOf(material).vector("rgba", glm::dvec4(1)).a;
        if (geom.text("type") == "plane") {
            m_floors.add();
        } else if (geom.number("group", 0) > lastShownGroup || alpha <= 0) {
            m_hidden.add();
        } else if (readShape(geom, visual)) {
            visual.placement = parent.pose * visual.placement;
            const QString undefined =
                material ? QString() : m_description.textOf(geom.holderOf({"material"}), "material");
            if (!undefined.isEmpty()) {
                m_description.note(
                    ReportLine::Missing,
                    tr(R"(The geom "%1" has the material "%2", which is not defined.)").arg(visual.name, undefined));
            }
            visual.materials.fill(
                material || hasOwnColor
                    ? materialFor(material, hasOwnColor ? geom.holderOf({"rgba"}) : XmlElement(), visual.name, rgba)
                    : m_description.standIn(undefined, mujocoMaterial({}, unsetGeomColor)));
            m_description.visuals.push_back(std::move(visual));
        }
    }

    /// Returns whether the geom is one that is built.
    bool readShape(const Inheritance& geom, DescribedVisual& visual)
    {
        const QByteArray type = geom.text("type").isEmpty() ? "sphere" : geom.text("type");
        const bool hasAxis = type == "capsule" || type == "cylinder";
        glm::dvec3 size = geom.vector("size", glm::dvec3(0));
        size.z = hasAxis ? size.y : size.z;
        visual.placement = m_tree.poseOf(geom);
        if (const std::vector<double> ends = numbersOf(geom.holderOf({"fromto"}), "fromto");
            ends.size() == 6 && type != "sphere" && type != "mesh") {
            const auto from = filledWith(glm::dvec3(0), ends);
            const auto to = filledWith(glm::dvec3(0), std::span(ends).last(3));
            visual.placement = glm::translate(glm::dmat4(1), (from + to) / 2.0) * glm::dmat4(turnFromZ(from - to));
            size = {size.x, size.x, glm::distance(from, to) / 2};
        }
        if (type == "mesh") {
            return readMesh(m_assets.value({"mesh", geom.text("mesh")}), visual);
        }
        static const QHash<QByteArray, VisualShape::Kind> kinds{{"box", VisualShape::Box},
                                                                {"capsule", VisualShape::Capsule},
                                                                {"cylinder", VisualShape::Cylinder},
                                                                {"ellipsoid", VisualShape::Sphere},
                                                                {"sphere", VisualShape::Sphere}};
        if (!kinds.contains(type) || !geom.text("mesh").isEmpty()) {
            ++m_unbuilt[kinds.contains(type) ? tr("a primitive that is fitted to a mesh")
                                             : tr("a geom of the type \"%1\"").arg(decodeText(type))];
            return false;
        }
        visual.shape = {kinds[type], type == "ellipsoid" ? glm::dvec3(1) : size};
        visual.placement = glm::scale(visual.placement, type == "ellipsoid" ? size : glm::dvec3(1));
        return true;
    }

    bool readMesh(const XmlElement& asset, DescribedVisual& visual)
    {
        const QString name = m_description.textOf(asset, "file");
        if (!asset) {
            m_description.note(ReportLine::Missing,
                               tr("The geom \"%1\" is left out, since its mesh is not defined.").arg(visual.name));
            return false;
        }
        if (name.isEmpty() || extensionOf(name) == "msh") {
            ++m_unbuilt[name.isEmpty() ? tr("a mesh that has no file") : tr("a mesh in MuJoCo's old .msh format")];
            return false;
        }
        const Inheritance mesh = m_tree.inheritanceOf(asset);
        visual.shape = {.kind = VisualShape::MeshFile, .file = findAsset(asset, "meshdir")};
        visual.placement =
            glm::scale(visual.placement, mesh.vector("scale", glm::dvec3(1))) *
            glm::dmat4(glm::transpose(turnOfQuaternion(mesh.vector("refquat", glm::dvec4(1, 0, 0, 0))))) *
            glm::translate(glm::dmat4(1), -mesh.vector("refpos", glm::dvec3(0)));
        return true;
    }

    /// MuJoCo looks in the compiler's folder for that kind of asset, and then beside the file that names it.
    QString findAsset(const XmlElement& asset, const char* folderSetting)
    {
        const QString written = m_description.textOf(asset, "file");
        const QString name = m_tree.setting("strippath") == "true" ? fileNameOf(written) : written;
        const QString folder = m_tree.setting(m_tree.setting(folderSetting).isEmpty() ? "assetdir" : folderSetting);
        const ResolvedPath usual =
            m_resolver.find(QDir(folder.isEmpty() ? "." : folder).filePath(name), folderOf(m_description.path));
        const QString nearby = QDir(folderOf(asset.file())).filePath(name);
        return (!usual.found() || usual.guessed()) && QFileInfo(nearby).isFile() ? absolutePath(nearby) : usual.path;
    }

    TextureMap mapOf(const Inheritance& material)
    {
        const XmlElement layer = material.element().childWith("layer", "role", "rgb");
        const XmlElement texture =
            m_assets.value({"texture", layer ? layer.attribute("texture") : material.text("texture")});
        if (!texture || texture.attribute("file").isEmpty() || texture.attribute("type") != "2d") {
            return {};
        }
        const glm::dvec2 repeat = material.vector("texrepeat", glm::dvec2(1));
        return {.file = findAsset(texture, "texturedir"), .scale = repeat, .offset = {0, 1 - repeat.y}};
    }

    /// A colour that overrules a material's makes another material, which has the rest of that one's values.
    std::size_t materialFor(const XmlElement& named, const XmlElement& colored, const QString& geom,
                            const glm::dvec4& rgba = {})
    {
        if (!m_materials.contains({named, colored})) {
            const Inheritance material = named ? m_tree.inheritanceOf(named) : Inheritance({named});
            const bool isClass = colored.parent().name() == "default";
            const QString ofClass = m_description.textOf(colored.parent(), "class");
            const QString own = colored ? (isClass ? (ofClass.isEmpty() ? "main" : ofClass) : geom) : QString();
            const QString name = named && colored ? own + " (" + m_description.textOf(named, "name") + ')'
                                                  : own + m_description.textOf(named, "name");
            Material values = mujocoMaterial(name, colored ? rgba : material.vector("rgba", glm::dvec4(1)),
                                             material.number("specular", 0.5), material.number("shininess", 0.5),
                                             material.number("emission", 0));
            values.maps[MapSlot::Diffuse] = mapOf(material);
            const XmlElement holder = colored ? colored : named;
            const QByteArray key =
                (colored ? "geom " + QByteArray::number(m_places.value(colored)) + ' ' : QByteArray()) + "material " +
                named.attribute("name");
            m_materials[{named, colored}] = m_description.add({values, holder.file(), key, named, {holder}});
        }
        const std::size_t index = m_materials[{named, colored}];
        const bool lacksTexture = named && !geom.isEmpty() &&
                                  !m_description.materials[index].values.maps[MapSlot::Diffuse].isSet() &&
                                  !m_tree.inheritanceOf(named).text("texture").isEmpty();
        if (lacksTexture) {
            ++m_unbuilt[tr("a geom's texture unless it is a 2d one from a file")];
        }
        return index;
    }

    void addLight(const Inheritance& own, const glm::dmat4& pose)
    {
        const double cutoff = std::clamp(own.number("cutoff", 45), 0.0, 180.0);
        const bool isDirectional = own.text("directional") == "true" || own.text("type") == "directional";
        const auto colorOf = [&](const char* attribute, double otherwise) {
            return glm::max(own.vector(attribute, Color(otherwise)), 0.0);
        };
        const Light light{.name = m_description.textOf(own.element(), "name"),
                          .enabled = own.text("active") != "false",
                          .type = isDirectional ? LightType::Directional
                                                : (cutoff > 90 ? LightType::Point : LightType::Spot),
                          .position = pose * glm::dvec4(own.vector("pos", glm::dvec3(0)), 1),
                          .direction = glm::dmat3(pose) * own.vector("dir", glm::dvec3(0, 0, -1)),
                          .color = colorOf("diffuse", 0.7),
                          .specular = colorOf("specular", 0.3),
                          .ambient = colorOf("ambient", 0),
                          .attenuation = glm::max(own.vector("attenuation", glm::dvec3(1, 0, 0)), 0.0),
                          .innerAngle = std::min(cutoff, 90.0),
                          .outerAngle = std::min(cutoff, 90.0),
                          .exponent = std::max(own.number("exponent", 10), 0.0)};
        // The classic renderer drops a light of the type "point".
        if (m_description.lights.size() + 1 < maxLights && own.text("type") != "point" && own.text("type") != "image" &&
            std::isfinite(glm::length(light.position + light.direction))) {
            m_description.lights.push_back(light);
        }
    }

    void addHeadlight()
    {
        std::vector<XmlElement> settings = m_tree.inSections("visual", "headlight");
        if (settings.empty() && m_description.lights.empty()) {
            return;
        }
        std::ranges::reverse(settings);
        const Inheritance own(settings);
        const bool isOn = own.text("active") != "0";
        const auto colorOf = [&](const char* attribute, double otherwise) {
            return glm::max(own.vector(attribute, Color(otherwise)), 0.0);
        };
        m_description.ambient = isOn ? colorOf("ambient", 0.1) : Color(0);
        m_description.lights.insert(m_description.lights.begin(), {.name = tr("Headlight"),
                                                                   .enabled = isOn,
                                                                   .space = LightSpace::Camera,
                                                                   .position = glm::dvec3(0),
                                                                   .color = colorOf("diffuse", 0.4),
                                                                   .specular = colorOf("specular", 0.5)});
    }

    Description& m_description;
    MjcfTree m_tree;
    PathResolver m_resolver;
    QHash<std::pair<QByteArray, QByteArray>, XmlElement> m_assets; ///< By their kind and their name.
    QHash<std::pair<XmlElement, XmlElement>, std::size_t> m_materials;
    QHash<XmlElement, qsizetype> m_places; ///< Of each geom, among those of its own file.
    QMap<QString, std::size_t> m_unbuilt;
    Tally m_floors;
    Tally m_hidden;
};

} // namespace

Material mujocoMaterial(const QString& name, const glm::dvec4& rgba, double specular, double shininess, double emission)
{
    Material material = plainMaterial(name, rgba);
    material.specular = Color(std::max(specular, 0.0));
    material.shininess = roundToDigits(mujocoExponent * std::clamp(shininess, 0.0, 1.0), 12);
    material.emissive = material.diffuse * std::max(emission, 0.0);
    return material;
}

void readMjcf(Description& description)
{
    MjcfReader(description).read();
}

} // namespace burnish
