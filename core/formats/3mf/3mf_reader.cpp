#include "core/formats/3mf/3mf_reader.h"

#include "core/base/error.h"
#include "core/formats/3mf/3mf_properties.h"
#include "core/formats/interface/mesh_builder.h"
#include "core/formats/interface/placements.h"
#include "core/formats/text/statements.h"
#include "core/formats/text/xml.h"
#include "core/formats/zip/zip_archive.h"

namespace burnish {
namespace {

/// Twelve numbers: the three axes, and then the translation.
glm::dmat4 transformOf(const pugi::xml_node& reference)
{
    constexpr int count = 12;
    glm::dmat4 matrix(1);
    Words words(reference.attribute("transform").value());
    for (int at = 0; at < count; ++at) {
        matrix[at / 3][at % 3] = words.number().value_or(matrix[at / 3][at % 3]);
    }
    return matrix;
}

/// One XML file of the package.
struct ThreeMfPart {
    QByteArray text; ///< The document points into it.
    pugi::xml_document document;
    std::map<unsigned, pugi::xml_node> objects;
    std::optional<ThreeMfProperties> properties;
};

class ThreeMfReader {
public:
    ThreeMfReader(const ThreeMfPackage& package, Imported& imported, const Progress& progress)
        : m_package(package), m_imported(imported), m_progress(progress)
    {
    }

    void read(MeshBuilder& builder)
    {
        ThreeMfPart& root = part(rootUri());
        const pugi::xml_node model = root.document.document_element();
        m_imported.model.source.metresPerUnit = metresPerPrintUnit(model.attribute("unit").value());
        checkPlacementsOf(root, localChild(model, "build"));
        findModifiers(root);
        for (const pugi::xml_node& item : localChild(model, "build")) {
            if (localName(item) == "item") {
                place(root, item, glm::dmat4(1), {}, 0);
            }
        }
        m_progress.advance(0.5);
        builder.addInstances(m_instances, m_progress);
        for (auto& [name, each] : m_parts) {
            each.properties->addUnused();
        }
        m_painted.reportTo(m_imported.report, ReportLine::LeftOut, m_imported.path,
                           tr("Triangles with a slicer's own paint, which is not shown: %1."));
        m_ofModifiers.reportTo(m_imported.report, ReportLine::LeftOut, m_imported.path,
                               tr("Triangles of a slicer's modifiers, which are no part of the model: %1."));
        m_skipped.reportTo(m_imported.report, ReportLine::LeftOut, m_imported.path,
                           tr("Objects that are absent, or are modifiers, slices or beam lattices: %1."));
    }

private:
    ThreeMfPart& part(const QByteArray& uri)
    {
        const std::optional<QString> name = m_package.find(uri);
        if (!name) {
            throw Error(m_imported.path,
                        tr("The package is damaged: it lacks its part \"%1\".").arg(printable(QString::fromUtf8(uri))));
        }
        const auto [entry, isNew] = m_parts.try_emplace(*name);
        ThreeMfPart& loaded = entry->second;
        if (isNew) {
            loaded.text = m_package.read(*name);
            if (!loaded.document.load_buffer_inplace(loaded.text.data(), loaded.text.size())) {
                throw Error(m_imported.path,
                            tr("The package is damaged: \"%1\" in it is not valid XML.").arg(printable(*name)));
            }
            const pugi::xml_node resources = localChild(loaded.document.document_element(), "resources");
            for (const pugi::xml_node& resource : resources) {
                if (localName(resource) == "object") {
                    loaded.objects[resource.attribute("id").as_uint()] = resource;
                }
            }
            loaded.properties.emplace(resources, m_package, m_imported);
        }
        return loaded;
    }

    QByteArray rootUri()
    {
        const QByteArray relationships = "_rels/.rels";
        if (m_package.find(relationships)) {
            for (const pugi::xml_node& relationship : part(relationships).document.document_element()) {
                if (std::string_view(relationship.attribute("Type").value()).ends_with("/3dmodel")) {
                    return relationship.attribute("Target").value();
                }
            }
        }
        return "/3D/3dmodel.model";
    }

    ThreeMfPart& ownerOf(ThreeMfPart& from, const pugi::xml_node& reference)
    {
        const pugi::xml_attribute path = localAttribute(reference, "path");
        return path.empty() ? from : part(path.value());
    }

    [[noreturn]] void refuseCycle() const
    {
        throw Error(m_imported.path, tr("The package is damaged: an object is among its own components."));
    }

    void checkPlacementsOf(ThreeMfPart& root, const pugi::xml_node& build)
    {
        using Object = std::pair<ThreeMfPart*, unsigned>;
        const auto namedIn = [this](ThreeMfPart& from, const pugi::xml_node& references) {
            NodeContent<Object> content;
            for (const pugi::xml_node& reference : references) {
                content.children.emplace_back(&ownerOf(from, reference), reference.attribute("objectid").as_uint());
            }
            return content;
        };
        const auto contentOf = [&](const Object& object) {
            return namedIn(*object.first, localChild(object.first->objects[object.second], "components"));
        };
        if (checkPlacements(namedIn(root, build), contentOf, m_imported.path, m_progress)) {
            refuseCycle();
        }
    }

    /// PrusaSlicer keeps modifiers in the mesh of their part, and lists their triangles in a file of its own.
    void findModifiers(ThreeMfPart& root)
    {
        const std::optional<QString> name = m_package.find("Metadata/Slic3r_PE_model.config");
        const QByteArray text = name ? m_package.read(*name) : QByteArray();
        pugi::xml_document config;
        config.load_buffer(text.constData(), text.size());
        for (const pugi::xml_node& object : config.document_element().children("object")) {
            for (const pugi::xml_node& volume : object.children("volume")) {
                const auto valueOf = [&](const char* key) {
                    return volume.find_child_by_attribute("metadata", "key", key).attribute("value");
                };
                if (valueOf("modifier").as_bool() ||
                    std::string_view(valueOf("volume_type").as_string("ModelPart")) != "ModelPart") {
                    m_modifiers[root.objects[object.attribute("id").as_uint()]].push_back(
                        {volume.attribute("firstid").as_uint(), volume.attribute("lastid").as_uint() + 1});
                }
            }
        }
    }

    /// `reference` is an item or a component. An object without a name takes that of the one that it is in.
    void place(ThreeMfPart& from, const pugi::xml_node& reference, const glm::dmat4& parent, QString name,
               std::size_t depth)
    {
        constexpr std::size_t deepest = 200;
        if (depth > deepest) {
            refuseCycle();
        }
        ThreeMfPart& owner = ownerOf(from, reference);
        const unsigned id = reference.attribute("objectid").as_uint();
        const pugi::xml_node object = owner.objects[id];
        const glm::dmat4 transform = parent * transformOf(reference);
        if (const QString own = QString::fromUtf8(object.attribute("name").value()); !own.isEmpty()) {
            name = own;
        }
        const pugi::xml_node components = localChild(object, "components");
        for (const pugi::xml_node& component : components) {
            place(owner, component, transform, name, depth + 1);
        }
        const bool isModifier = depth > 0 && object.attribute("type").value() == std::string_view("other");
        if (!localChild(localChild(object, "mesh"), "triangles").first_child().empty() && !isModifier) {
            m_instances.push_back(
                {&meshOf(owner, object), transform, name.isEmpty() ? QString("Object_%1").arg(id) : name});
        } else if (components.empty()) {
            m_skipped.add();
        }
    }

    const SourceMesh& meshOf(ThreeMfPart& owner, const pugi::xml_node& object)
    {
        const auto [entry, isNew] = m_meshes.try_emplace(object);
        SourceMesh& mesh = entry->second;
        if (!isNew) {
            return mesh;
        }
        const pugi::xml_node own = localChild(object, "mesh");
        std::vector<glm::vec3> positions;
        for (const pugi::xml_node& vertex : localChild(own, "vertices")) {
            positions.emplace_back(vertex.attribute("x").as_float(), vertex.attribute("y").as_float(),
                                   vertex.attribute("z").as_float());
        }
        const std::vector<TriangleRun>& modifiers = m_modifiers[object];
        for (std::uint32_t next = 0; const pugi::xml_node& triangle : localChild(own, "triangles")) {
            if (std::ranges::any_of(modifiers, [number = next++](TriangleRun run) {
                    return number >= run.first && number < run.end;
                })) {
                m_ofModifiers.add();
                continue;
            }
            addTriangle(mesh, positions, triangle, cornersOf(triangle, object, *owner.properties));
            if (!triangle.attribute("paint_color").empty() ||
                !triangle.attribute("slic3rpe:mmu_segmentation").empty()) {
                m_painted.add();
            }
        }
        return mesh;
    }

    /// A triangle takes from its object what it does not say itself.
    static std::array<ThreeMfCorner, 3> cornersOf(const pugi::xml_node& triangle, const pugi::xml_node& object,
                                                  ThreeMfProperties& properties)
    {
        const bool hasOwn = !triangle.attribute("p1").empty();
        const pugi::xml_attribute group =
            (hasOwn && !triangle.attribute("pid").empty() ? triangle : object).attribute("pid");
        if (group.empty()) {
            return {};
        }
        const unsigned first = (hasOwn ? triangle.attribute("p1") : object.attribute("pindex")).as_uint();
        const ThreeMfCorner leading = properties.corner(group.as_uint(), first);
        const auto further = [&](const char* name) {
            // A base material covers the whole triangle.
            return leading.color || leading.uv
                       ? properties.furtherCorner(group.as_uint(), triangle.attribute(name).as_uint(first))
                       : leading;
        };
        return {leading, further("p2"), further("p3")};
    }

    void addTriangle(SourceMesh& mesh, std::span<const glm::vec3> positions, const pugi::xml_node& triangle,
                     const std::array<ThreeMfCorner, 3>& corners)
    {
        const std::uint32_t material = corners[0].material ? *corners[0].material : m_imported.defaultMaterial();
        for (std::size_t at = 0; const char* name : {"v1", "v2", "v3"}) {
            const ThreeMfCorner& corner = corners.at(at++);
            const unsigned vertex = triangle.attribute(name).as_uint(MeshBuilder::absentVertex);
            mesh.indices.push_back(static_cast<std::uint32_t>(mesh.positions.size()));
            mesh.positions.push_back(vertex < positions.size() ? positions[vertex] : glm::vec3(NAN));
            mesh.materials.push_back(material);
            if (corner.color || !mesh.colors[0].empty()) {
                mesh.colors[0].resize(mesh.positions.size(), glm::vec4(0));
                mesh.colors[0].back() = corner.color ? glm::vec4(glm::vec3(*corner.color), 1) : glm::vec4(0);
                mesh.alphas.resize(mesh.positions.size(), 1);
                mesh.alphas.back() = corner.color.value_or(glm::vec4(1)).a;
            }
            if (corner.uv || !mesh.uvs.empty()) {
                mesh.uvs.resize(mesh.positions.size(), glm::vec2(0));
                mesh.uvs.back() = corner.uv.value_or(glm::vec2(0));
            }
        }
    }

    const ThreeMfPackage& m_package;
    Imported& m_imported;
    const Progress& m_progress;
    std::map<pugi::xml_node, std::vector<TriangleRun>> m_modifiers; ///< By their object.
    std::map<QString, ThreeMfPart> m_parts;
    std::map<pugi::xml_node, SourceMesh> m_meshes;
    std::vector<MeshInstance> m_instances;
    Tally m_painted;
    Tally m_ofModifiers;
    Tally m_skipped;
};

} // namespace

Imported readThreeMf(const ThreeMfPackage& package, const QString& path, const Progress& progress)
{
    Imported imported(path);
    imported.up = Axis::PlusZ;
    MeshBuilder builder(imported);
    ThreeMfReader(package, imported, progress).read(builder);
    builder.finish(progress);
    return imported;
}

double metresPerPrintUnit(const QString& unit)
{
    constexpr double millimetre = 0.001;
    static const QMap<QString, double> units{{"micron", 1e-6}, {"centimeter", 0.01}, {"inch", 0.0254},
                                             {"foot", 0.3048}, {"feet", 0.3048},     {"meter", 1}};
    return units.value(unit.toLower(), millimetre);
}

std::optional<Imported> readThreeMfFile(const QString& path, const Progress& progress)
{
    qint64 unpackedBytes = 0;
    ZipArchive archive(path, progress, unpackedBytes);
    return readThreeMf({archive.names(), [&](const QString& name) { return archive.read(name); }}, path, progress);
}

} // namespace burnish
