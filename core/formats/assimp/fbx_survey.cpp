#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/assimp/fbx_tree.h"
#include "core/formats/assimp/source_facts.h"

#include <QRegularExpression>
#include <QSet>

namespace burnish {
namespace {

class FbxSurvey {
public:
    explicit FbxSurvey(FbxTree& tree) : m_tree(tree)
    {
        for (const FbxRecord& object : tree.root.child("Objects").children) {
            m_objects[tree.valuesOf(object).value(0).toLongLong()] = &object;
        }
        for (std::size_t place = 0; const FbxRecord& record : tree.root.child("Connections").children) {
            const QByteArrayList values = tree.valuesOf(record);
            m_inputs[values.value(2).toLongLong()].push_back({values.value(1).toLongLong(), values.value(3), place++});
        }
    }

    /// Assimp reads no wrap mode.
    void describeMaterials(SourceFacts& facts) const
    {
        for (const qint64 material : objectsOfKind("Material")) {
            MapWraps& own = facts.wraps[nameOf(material)].emplace_back();
            for (const Connection& texture : inputsOf(material, "Texture")) {
                if (const std::optional<MapSlot> slot = slotOf(texture.property)) {
                    own[*slot] = {wrapOf(texture.source, "WrapModeU"), wrapOf(texture.source, "WrapModeV")};
                }
            }
        }
    }

    /// Assimp's own matrix for a bone is wrong wherever the mesh's node has a grandparent with a transform.
    void describeSkins(SourceFacts& facts) const
    {
        for (const qint64 model : objectsOfKind("Model")) {
            for (const Connection& geometry : inputsOf(model, "Geometry")) {
                for (const Connection& skin : inputsOf(geometry.source, "Deformer")) {
                    for (const Connection& cluster : inputsOf(skin.source, "Deformer")) {
                        describeCluster(model, cluster.source, facts);
                    }
                }
            }
        }
    }

    /// Assimp finds a skin's bones by their names, and Blender gives a bone and a mesh the same one. So such a bone is
    /// renamed. Returns whether there was any.
    bool nameBonesApart()
    {
        QHash<QByteArray, int> counts;
        for (const qint64 model : objectsOfKind("Model")) {
            ++counts[nameOf(model)];
        }
        bool hasRenamed = false;
        for (FbxRecord& object : counts.isEmpty() ? std::span<FbxRecord>() : section("Objects")) {
            QByteArrayList values = m_tree.valuesOf(object);
            const qint64 id = values.value(0).toLongLong();
            if (object.name == "Model" && values.size() >= 3 && counts.value(nameOf(id)) > 1 &&
                values[2].startsWith("Limb")) {
                const auto endOfName = static_cast<qsizetype>(qstrlen(values[1].constData()));
                m_tree.setProperties(object, {id, values[1].insert(endOfName, " (bone " + values[0] + ')'), values[2]});
                hasRenamed = true;
            }
        }
        return hasRenamed;
    }

    /// Assimp does not know the maps of the materials that renderers add to 3ds Max. So each is connected to the
    /// standard property, unless that has a map. Returns whether there was any.
    bool connectMapsOfRenderers()
    {
        static const QRegularExpression ofRenderer(R"(^3dsMax\|.*\|texmap_?(diffuse|opacity|bump)$)",
                                                   QRegularExpression::CaseInsensitiveOption);
        static const QHash<QString, QByteArray> standard{
            {"diffuse", "DiffuseColor"}, {"opacity", "TransparentColor"}, {"bump", "Bump"}};
        bool hasConnected = false;
        for (const qint64 material : objectsOfKind("Material")) {
            const std::vector<Connection> textures = inputsOf(material, "Texture");
            for (const Connection& texture : textures) {
                const QByteArray property = standard.value(ofRenderer.match(texture.property).captured(1).toLower());
                if (!property.isEmpty() && std::ranges::count(textures, property, &Connection::property) == 0) {
                    m_tree.setProperties(section("Connections")[texture.place],
                                         {QByteArray("OP"), texture.source, material, property});
                    hasConnected = true;
                }
            }
        }
        return hasConnected;
    }

    /// Assimp shows hidden models. So they lose their geometry, unless nothing would be left. Returns how many there
    /// were. Nothing else may be asked afterwards.
    std::size_t disconnectHiddenMeshes()
    {
        QSet<qint64> hidden;
        std::vector<qint64> pending = objectsOfKind("Model");
        std::erase_if(pending, [this](qint64 model) { return propertyOf(model, "Visibility").value_or(1) != 0; });
        while (!pending.empty()) {
            const qint64 model = pending.back();
            pending.pop_back();
            for (const Connection& child :
                 hidden.contains(model) ? std::vector<Connection>() : inputsOf(model, "Model")) {
                if (propertyOf(child.source, "Visibility Inheritance").value_or(1) != 0) {
                    pending.push_back(child.source);
                }
            }
            hidden << model;
        }
        QSet<const FbxRecord*> connections;
        bool showsAny = false;
        for (const qint64 model : objectsOfKind("Model")) {
            for (const Connection& geometry : inputsOf(model, "Geometry")) {
                showsAny = showsAny || !hidden.contains(model);
                if (hidden.contains(model)) {
                    connections << &section("Connections")[geometry.place];
                }
            }
        }
        return showsAny ? std::erase_if(section("Connections"),
                                        [&](const FbxRecord& each) { return connections.contains(&each); })
                        : 0;
    }

    /// Assimp gives all models that share a geometry the materials of the first. So each other list of materials gets
    /// a copy of the geometry. Returns whether there was any. Nothing else may be asked afterwards.
    bool separateInstances()
    {
        std::map<qint64, std::map<std::vector<qint64>, qint64>> copies; // By the geometry, and then the materials.
        std::vector<FbxRecord> added;
        qint64 freeId = 1;
        for (const qint64 model : objectsOfKind("Model")) {
            std::vector<qint64> materials;
            std::ranges::transform(inputsOf(model, "Material"), std::back_inserter(materials), &Connection::source);
            for (const Connection& geometry : inputsOf(model, "Geometry")) {
                auto& ofGeometry = copies[geometry.source];
                const auto [copy, isNew] = ofGeometry.try_emplace(materials, geometry.source);
                if (isNew && ofGeometry.size() > 1) {
                    while (m_objects.contains(++freeId)) {
                    }
                    const QByteArrayList values = m_tree.valuesOf(added.emplace_back(*m_objects.at(geometry.source)));
                    m_tree.setProperties(added.back(), {copy->second = freeId, values.value(1), values.value(2)});
                }
                if (copy->second != geometry.source) {
                    m_tree.setProperties(section("Connections")[geometry.place],
                                         {QByteArray("OO"), copy->second, model});
                }
            }
        }
        if (!added.empty()) {
            std::ranges::copy(added, std::back_inserter(section("Objects")));
        }
        return !added.empty();
    }

private:
    struct Connection {
        qint64 source = 0;
        QByteArray property;
        std::size_t place = 0; ///< Among the file's connections.
    };

    static std::optional<MapSlot> slotOf(const QByteArray& property)
    {
        static const QHash<QByteArray, std::optional<MapSlot>> slots{{"AmbientColor", MapSlot::Ambient},
                                                                     {"DiffuseColor", MapSlot::Diffuse},
                                                                     {"SpecularColor", MapSlot::Specular},
                                                                     {"SpecularFactor", MapSlot::Specular},
                                                                     {"ShininessExponent", MapSlot::Shininess},
                                                                     {"EmissiveColor", MapSlot::Emissive},
                                                                     {"EmissiveFactor", MapSlot::Emissive},
                                                                     {"TransparentColor", MapSlot::Opacity},
                                                                     {"TransparencyFactor", MapSlot::Opacity},
                                                                     {"NormalMap", MapSlot::Normal},
                                                                     {"Bump", MapSlot::Bump}};
        return slots.value(property);
    }

    std::vector<FbxRecord>& section(const QByteArray& name)
    {
        return std::ranges::find(m_tree.root.children, name, &FbxRecord::name)->children;
    }

    std::vector<qint64> objectsOfKind(const QByteArray& kind) const
    {
        std::vector<qint64> ids;
        for (const auto& [id, record] : m_objects) {
            if (record->name == kind) {
                ids.push_back(id);
            }
        }
        return ids;
    }

    std::vector<Connection> inputsOf(qint64 id, const QByteArray& kind) const
    {
        const auto found = m_inputs.find(id);
        std::vector<Connection> inputs = found != m_inputs.end() ? found->second : std::vector<Connection>();
        std::erase_if(inputs, [&](const Connection& input) {
            return !m_objects.contains(input.source) || m_objects.at(input.source)->name != kind;
        });
        return inputs;
    }

    /// Without its class, which a text file puts before it and a binary one after it.
    QByteArray nameOf(qint64 id) const
    {
        const FbxRecord& object = *m_objects.at(id);
        const QByteArray name = m_tree.valuesOf(object).value(1).constData();
        return name.startsWith(object.name + "::") ? name.sliced(object.name.size() + 2) : name;
    }

    std::optional<double> propertyOf(qint64 object, const QByteArray& property) const
    {
        for (const FbxRecord& record : m_objects.at(object)->child("Properties70").children) {
            if (const QByteArrayList values = m_tree.valuesOf(record); values.size() > 4 && values[0] == property) {
                return values[4].toDouble();
            }
        }
        return std::nullopt;
    }

    Wrap wrapOf(qint64 texture, const QByteArray& property) const
    {
        return propertyOf(texture, property) == 1 ? Wrap::Clamp : Wrap::Repeat;
    }

    void describeCluster(qint64 model, qint64 cluster, SourceFacts& facts) const
    {
        constexpr int matrixNumbers = 16;
        const QByteArrayList numbers = m_tree.valuesOf(m_objects.at(cluster)->child("Transform"));
        for (const Connection& bone :
             numbers.size() == matrixNumbers ? inputsOf(cluster, "Model") : std::vector<Connection>()) {
            glm::dmat4& matrix = facts.meshToBone[{nameOf(model), nameOf(bone.source)}];
            for (int at = 0; at < matrixNumbers; ++at) {
                matrix[at / 4][at % 4] = numbers[at].toDouble();
            }
        }
    }

    FbxTree& m_tree;
    std::map<qint64, const FbxRecord*> m_objects;
    std::map<qint64, std::vector<Connection>> m_inputs; ///< By the object that they lead to.
};

/// A text file of any version starts with a comment that names it, even where its syntax is another.
int versionInComment(const QByteArray& content)
{
    static const QRegularExpression comment(R"(^\s*; FBX (\d)\.(\d))");
    const QRegularExpressionMatch match = comment.match(QString::fromLatin1(content.left(32)));
    return 1000 * match.captured(1).toInt() + 100 * match.captured(2).toInt();
}

} // namespace

void surveyFbx(const QByteArray& content, SourceFacts& facts)
{
    constexpr int oldestReadable = 7000;
    std::optional<FbxTree> tree = FbxTree::parse(content);
    if (const int version = tree ? tree->version() : versionInComment(content);
        version > 0 && version < oldestReadable) {
        throw Error(
            tr("The file is in FBX %1, and Burnish reads FBX 7. Export it as FBX 2011 or later, or convert it with "
               "Autodesk's FBX Converter.")
                .arg(version / 1000));
    }
    if (tree) {
        const bool hasRenamed = FbxSurvey(*tree).nameBonesApart();
        const bool hasConnected = FbxSurvey(*tree).connectMapsOfRenderers();
        const Tally hidden{FbxSurvey(*tree).disconnectHiddenMeshes()};
        hidden.reportTo(facts.report, ReportLine::LeftOut, {}, tr("Meshes that the file hides: %1."));

        FbxSurvey survey(*tree);
        survey.describeMaterials(facts);
        survey.describeSkins(facts);
        if (survey.separateInstances() || hasRenamed || hasConnected || hidden.count > 0) {
            facts.repairedContent = tree->content();
        }
    }
}

} // namespace burnish
