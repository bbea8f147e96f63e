#include "core/document/document.h"

#include "core/io/map_images.h"
#include "core/io/model_file.h"
#include "core/scene/camera_motion.h"

namespace burnish {
namespace {

/// `edited` as seen the way that `current` is.
Scene withViewOf(Scene edited, const Scene& current)
{
    static_cast<CameraPose&>(edited.camera) = static_cast<const CameraPose&>(current.camera);
    edited.layout = current.layout;
    return edited;
}

/// Holds the values that the document does not, so that undo and redo are the same swap.
class SwapCommand : public QUndoCommand {
public:
    SwapCommand(const QString& title, Document::Gesture gesture) : m_gesture(gesture)
    {
        setText(printable(title)); // Qt would split a title at a line feed.
    }

    int id() const override { return m_gesture; }
    void undo() override { redo(); }

private:
    Document::Gesture m_gesture;
};

} // namespace

class Document::MaterialEdit : public SwapCommand {
public:
    MaterialEdit(Document& document, const QString& title, MaterialChanges changes, Gesture gesture)
        : SwapCommand(title, gesture), m_document(document), m_other(std::move(changes))
    {
    }

    void redo() override { m_document.swapMaterials(m_other); }

    bool mergeWith(const QUndoCommand* later) override
    {
        const auto* edit = dynamic_cast<const MaterialEdit*>(later);
        if (edit != nullptr) {
            m_other.insert(edit->m_other.begin(), edit->m_other.end());
            setObsolete(std::ranges::all_of(
                m_other, [&](const auto& entry) { return m_document.m_stage.materials[entry.first] == entry.second; }));
        }
        return edit != nullptr;
    }

private:
    Document& m_document;
    MaterialChanges m_other;
};

class Document::SceneEdit : public SwapCommand {
public:
    SceneEdit(Document& document, const QString& title, Scene scene, std::shared_ptr<const Model> model,
              Gesture gesture)
        : SwapCommand(title, gesture), m_document(document), m_scene(std::move(scene)), m_model(std::move(model))
    {
    }

    void redo() override { m_document.swapScene(m_scene, m_model); }

    bool mergeWith(const QUndoCommand* later) override
    {
        const bool merges = dynamic_cast<const SceneEdit*>(later) != nullptr;
        setObsolete(merges && withViewOf(m_scene, m_document.scene()) == m_document.scene());
        return merges;
    }

private:
    Document& m_document;
    Scene m_scene;
    std::shared_ptr<const Model> m_model;
};

Document::Document(OpenedFile opened, QObject* parent) : QObject(parent)
{
    connect(this, &Document::replaced, this, &Document::reportChanged);
    connect(this, &Document::replaced, this, &Document::changed);
    connect(this, &Document::materialsChanged, this, &Document::changed);
    connect(this, &Document::sceneChanged, this, &Document::changed);
    replace(std::move(opened));
}

void Document::replace(OpenedFile opened)
{
    m_path = std::move(opened.path);
    m_stage = std::move(opened.stage);
    m_report = std::move(opened.report);
    m_savedScene = m_stage.scene;
    m_savedMaterials = m_stage.materials;
    m_undoStack.clear();
    Q_EMIT replaced();
}

bool Document::isSceneModified() const
{
    return withViewOf(m_savedScene, scene()) != scene();
}

Report Document::report() const
{
    Report report = withoutStaleImageLines(m_report, m_stage.materials);
    std::erase_if(report, [this](const ReportLine& line) { return !m_stage.images.value(line.image).isNull(); });
    return report;
}

void Document::addToReport(const Report& lines)
{
    m_report.insert(m_report.end(), lines.begin(), lines.end());
    Q_EMIT reportChanged();
}

void Document::loadImage(const QString& file)
{
    m_stage.images.insert(file, readImage(file, *m_stage.model));
    Q_EMIT reportChanged();
    Q_EMIT changed();
}

void Document::editMaterials(const QString& title, MaterialChanges changes, Gesture gesture)
{
    std::erase_if(changes, [&](const auto& entry) { return m_stage.materials.at(entry.first) == entry.second; });
    if (!changes.empty()) {
        m_undoStack.push(std::make_unique<MaterialEdit>(*this, title, std::move(changes), gesture).release());
    }
}

void Document::editScene(const QString& title, const Scene& scene, Gesture gesture)
{
    Scene edited = withViewOf(scene, m_stage.scene);
    edited.model = m_stage.scene.model;
    if (edited != m_stage.scene) {
        m_undoStack.push(
            std::make_unique<SceneEdit>(*this, title, std::move(edited), m_stage.model, gesture).release());
    }
}

bool Document::isOnShape() const
{
    const FileKind kind = kindOfFile(scene().model);
    return kind == FileKind::Shape || kind == FileKind::Library;
}

void Document::changeShape(const QString& title, const QString& builtinName)
{
    if (builtinName == scene().model) {
        return;
    }
    Progress unwatched;
    Model model = readModel(builtinName, unwatched).model;
    model.materials = m_stage.model->materials;
    Scene edited = scene();
    edited.model = kindOfFile(edited.model) == FileKind::Shape ? builtinName : edited.model;
    m_undoStack.push(std::make_unique<SceneEdit>(*this, title, std::move(edited),
                                                 std::make_shared<const Model>(std::move(model)), noGesture)
                         .release());
}

void Document::setPose(const CameraPose& pose)
{
    if (std::exchange(static_cast<CameraPose&>(m_stage.scene.camera), pose) != pose) {
        Q_EMIT sceneChanged();
    }
}

void Document::setLayout(Layout layout)
{
    if (std::exchange(m_stage.scene.layout, layout) != layout) {
        Q_EMIT sceneChanged();
    }
}

void Document::setSoloLight(std::optional<std::size_t> light)
{
    if (std::exchange(m_stage.soloLight, light) != light) {
        Q_EMIT sceneChanged();
    }
}

void Document::setSampledMaterial(std::size_t material)
{
    const Material* before = m_stage.wornMaterials().data();
    m_stage.sampledMaterial = material;
    if (m_stage.wornMaterials().data() != before) {
        Q_EMIT changed();
    }
}

void Document::markMaterialsSaved()
{
    m_savedMaterials = m_stage.materials;
    Q_EMIT saved();
}

void Document::markSavedAsScene(const QString& path)
{
    m_path = path;
    m_savedScene = m_stage.scene;
    markMaterialsSaved();
}

void Document::swapMaterials(MaterialChanges& changes)
{
    bool filesDiffer = false;
    for (auto& [index, material] : changes) {
        std::swap(m_stage.materials[index], material);
        filesDiffer = filesDiffer || !std::ranges::equal(material.maps.items, m_stage.materials[index].maps.items, {},
                                                         &TextureMap::file, &TextureMap::file);
    }
    if (filesDiffer) {
        Progress unwatched;
        m_stage.images.removeIf(
            [](const ImageSet::iterator& entry) { return entry->isNull(); }); // They may be there by now.
        loadMapImages(m_stage.materials, *m_stage.model, m_stage.images, m_report, unwatched);
        Q_EMIT reportChanged();
    }
    Q_EMIT materialsChanged(changes.begin()->first, changes.rbegin()->first);
}

void Document::swapScene(Scene& scene, std::shared_ptr<const Model>& model)
{
    const Bounds before = m_stage.worldBounds();
    if (scene.lights.size() != m_stage.scene.lights.size()) {
        m_stage.soloLight.reset();
    }
    scene = std::exchange(m_stage.scene, withViewOf(scene, m_stage.scene));
    std::swap(m_stage.model, model);
    CameraPose& pose = m_stage.scene.camera;
    pose = carried(pose, before, m_stage.worldBounds());
    Q_EMIT sceneChanged();
}

} // namespace burnish
