#include "core/formats/collada/collada_editor.h"

#include "core/base/error.h"
#include "core/formats/collada/collada_assigning.h"
#include "core/formats/collada/collada_effect_writer.h"
#include "core/formats/collada/collada_material_text.h"
#include "core/formats/collada/collada_splitting.h"
#include "core/formats/text/statements.h"

#include <QIODevice>

namespace burnish {
namespace {

/// Changed lines are listed under the start tag of the entry that they are in.
HeadedText withXmlHeadings(const QByteArray& text, const QByteArray& prefix)
{
    constexpr qsizetype longest = 100;
    HeadedText headed{text};
    for (const char* name : {"effect ", "geometry ", "image ", "library_", "material ", "node "}) {
        const QByteArray opening = '<' + prefix + name;
        for (qsizetype at = text.indexOf(opening); at >= 0; at = text.indexOf(opening, at + 1)) {
            const QByteArray tag = text.mid(at, longest);
            headed.headings[at] = decodeText(tag.left(tag.indexOf('>') + 1));
        }
    }
    return headed;
}

} // namespace

ColladaEditor::ColladaEditor(const QByteArray& content, const QString& path, const EditableStage& stage, SavePlan& plan)
    : ModelEditor(path, stage, plan), m_content(content), m_codec(TextCodec::of(content)),
      m_text(m_codec.textOf(content)), m_lineEnd(lineEndOf(m_text)), m_document(m_text, path),
      m_reader(m_document, readBack())
{
    for (const XmlElement& instance : m_document.root().descendants("instance_effect")) {
        ++usersOfEffect(instance);
    }
    noteAssignedMaterials();
}

void ColladaEditor::noteAssignedMaterials()
{
    m_assigned.clear();
    std::ranges::transform(m_document.primitives(), std::back_inserter(m_assigned), &ColladaPrimitive::material);
}

std::vector<std::uint32_t> ColladaEditor::storedPrimitives()
{
    QHash<XmlElement, std::uint32_t> firstNumbers;
    std::vector<std::uint32_t> numbers;
    for (const ColladaPrimitive& primitive : m_document.primitives()) {
        numbers.push_back(firstNumbers.value(primitive.element, static_cast<std::uint32_t>(numbers.size())));
        firstNumbers[primitive.element] = numbers.back();
    }
    return numbers;
}

std::size_t ColladaEditor::triangleCountOf(std::uint32_t primitive)
{
    return triangleCountOfPrimitive(m_document.primitives().at(primitive).element);
}

bool ColladaEditor::split(const PrimitivePieces& primitives)
{
    const bool isDone = std::ranges::all_of(primitives, [this](const auto& entry) {
        return splitColladaPrimitive(m_document.primitives().at(entry.first).element, entry.second);
    });
    m_document.reindex();
    noteAssignedMaterials();
    return isDone;
}

int& ColladaEditor::usersOfEffect(const XmlElement& instance)
{
    return m_effectUsers[urlOf(m_document.find("effect", instance.attribute("url")))];
}

void ColladaEditor::releaseImagesOf(const ColladaEffect& effect)
{
    for (const XmlElement& texture : effect.element().descendants("texture")) {
        m_releasedImages.push_back(effect.samplerOf(texture).image);
    }
}

QByteArray ColladaEditor::add(const QString& name, const QByteArray& text)
{
    ColladaMaterialText source(text, m_document, m_lineEnd);
    const XmlElement original = source.original();
    XmlElement material = original ? XmlElement() : source.addMaterial(name.toUtf8());
    if (!material) {
        material = original ? original.duplicate()
                            : m_document.addEntry("library_materials", "<material><instance_effect/></material>");
        m_document.giveId(material, name.toUtf8() + "-material");
    }
    material.setAttribute("name", name.toUtf8());
    ++usersOfEffect(material["instance_effect"]);
    makeEffectItsOwn(urlOf(material));
    return urlOf(material);
}

void ColladaEditor::restore(const QByteArray& key, const QByteArray& text)
{
    makeEffectItsOwn(key);
    const ColladaEffect effect(m_document, key);
    m_oldTexcoords[key] = texcoordsOf(effect);
    releaseImagesOf(effect);
    ColladaMaterialText(text, m_document, m_lineEnd).replaceEffect(effect.element());
}

void ColladaEditor::setName(const QByteArray& key, const QString& name)
{
    const XmlElement material = m_document.materials().value(key);
    if (const QByteArray own = material.attribute("name"); m_reader.decoded(own.isEmpty() ? key.mid(1) : own) != name) {
        material.setAttribute("name", name.toUtf8());
    }
}

void ColladaEditor::assign(const PrimitiveMaterials& keys)
{
    m_assigned = separatePlacements(m_document, keys, m_assigned);
    m_rebound = bindMaterials(m_document, m_assigned);
}

QByteArrayList ColladaEditor::remove(const QByteArrayList& keys)
{
    QSet<QByteArray> gone(keys.begin(), keys.end());
    gone.subtract({m_assigned.begin(), m_assigned.end()});
    gone.removeIf([this, named = m_document.idsNamedElsewhere()](const QByteArray& key) {
        const XmlElement effect = ColladaEffect(m_document, key).element();
        const auto isNamed = [&](const XmlElement& part) {
            return part.name() != "image" && named.contains(part.attribute("id"));
        };
        return named.contains(key.mid(1)) || isNamed(effect) || std::ranges::any_of(effect.descendants(), isNamed);
    });
    for (const XmlElement& binding : m_document.root().descendants("instance_material")) {
        if (const XmlElement common = binding.parent(); gone.contains(m_document.targetOf(binding))) {
            binding.remove();
            (common[{}] ? XmlElement() : common.parent()).remove();
        }
    }
    for (const XmlElement& material : m_document.entries("library_materials", "material")) {
        if (!gone.contains(urlOf(material))) {
            continue;
        }
        const ColladaEffect effect(m_document, urlOf(material));
        if (--usersOfEffect(material["instance_effect"]) == 0 && effect.element().descendants("image").empty()) {
            releaseImagesOf(effect);
            effect.element().remove();
        }
        material.remove();
    }
    std::ranges::copy(bindMaterials(m_document, m_assigned), std::back_inserter(m_rebound));
    QByteArrayList kept = keys;
    kept.removeIf([&](const QByteArray& key) { return gone.contains(key); });
    return kept;
}

/// The effect also gets a shader of the common profile, if it lacks one.
void ColladaEditor::makeEffectItsOwn(const QByteArray& key)
{
    const XmlElement instance =
        m_document.materials().value(key).ensure("instance_effect", {"instance_effect", "extra"});
    XmlElement effect = m_document.find("effect", instance.attribute("url"));
    if (!effect || m_effectUsers[urlOf(effect)] > 1) {
        --usersOfEffect(instance);
        effect = effect ? effect.duplicate() : m_document.addEntry("library_effects", "<effect/>");
        m_document.makeInnerIdsUnique(effect);
        const QByteArray stem = key.endsWith("-material") ? key.chopped(qstrlen("-material")) : key;
        instance.setAttribute("url", m_document.giveId(effect, stem.mid(1) + "-effect"));
        m_effectUsers[urlOf(effect)] = 1;
    }
    if (!ColladaEffect(m_document, key).shader()) {
        const XmlElement profile = effect.ensure("profile_COMMON", {"profile_COMMON", "extra"});
        const XmlElement technique = profile["technique"]
                                         ? profile["technique"]
                                         : profile.insert(R"(<technique sid="common"/>)", {"technique", "extra"});
        technique.insert("<phong><ambient><color>0.1 0.1 0.1 1</color></ambient><diffuse><color>0.6 0.6 0.6 1</color>"
                         "</diffuse><specular><color>0.4 0.4 0.4 1</color></specular><shininess><float>10</float>"
                         "</shininess></phong>",
                         {"phong", "extra"});
    }
}

XmlElement ColladaEditor::imageFor(const QString& image)
{
    const QString file = store(image);
    if (file.startsWith(embeddedPrefix)) {
        return {};
    }
    for (const XmlElement& each :
         m_images.isEmpty() ? m_document.entries("library_images", "image") : std::vector<XmlElement>()) {
        m_images.insert(m_reader.fileOf(each, {}), each);
    }
    XmlElement& found = m_images[file];
    return found ? found : found = addColladaImage(m_document, uriOf(file));
}

void ColladaEditor::write(const QByteArray& key, const Material& before, const Material& after)
{
    if (!changesEffect(before, after)) {
        return;
    }
    makeEffectItsOwn(key);
    if (!m_oldTexcoords.contains(key)) {
        m_oldTexcoords[key] = texcoordsOf(ColladaEffect(m_document, key));
    }
    ColladaEffectWriter writer(m_document, key, *this, [this](const QString& image) { return imageFor(image); });
    std::ranges::copy(writer.write(before, after), std::back_inserter(m_releasedImages));
}

void ColladaEditor::rewritePath(const QString& file)
{
    for (const XmlElement& image : m_document.root().descendants("image")) {
        if (const XmlElement source = image["init_from"]; source && m_reader.fileOf(image, {}) == file) {
            (source["ref"] ? source["ref"] : source).setText(uriOf(file));
        }
    }
}

void ColladaEditor::finishWriting()
{
    const std::vector<ColladaPrimitive>& primitives = m_document.primitives();
    for (const ColladaPrimitive& primitive : primitives) {
        if (m_oldTexcoords.contains(primitive.material)) {
            bindTexcoords(m_document, primitive, m_oldTexcoords[primitive.material]);
        }
    }
    for (const std::size_t number : m_rebound) {
        bindTexcoords(m_document, primitives[number], {});
    }
    const auto confusing =
        std::ranges::find_if(m_rebound, [&](std::size_t each) { return confusesAssimp(m_document, each); });
    if (confusing != m_rebound.end()) {
        noteLoss(
            m_reader.nameOf(primitives[*confusing].material),
            tr("Two instances of one mesh now differ in only some of their materials. Programs built on Assimp 5.2 "
               "draw the wrong faces for that, and read a COLLADA export rightly."));
    }
    removeUnusedImages(m_document, m_releasedImages);
    m_document.reindex();
}

StatedMaterial ColladaEditor::read(const QByteArray& key)
{
    return m_reader.read(key, m_reader.nameOf(key));
}

void ColladaEditor::applyKeptRemainder(const QByteArray& key, ImportedMaterial& material)
{
    m_reader.applyRemainderOf(key, material);
}

void ColladaEditor::keepRemainder(const QByteArray& key, const Json& remainder)
{
    const XmlElement material = m_document.materials().value(key);
    XmlElement element = remainderElementOf(material);
    if (remainder.isNull()) {
        const XmlElement extra = element.parent().parent();
        (extra.children().size() == 1 ? extra : element.parent()).remove();
        return;
    }
    if (!element) {
        element = material.insert("<extra><technique><remainder/></technique></extra>")["technique"]["remainder"];
        element.parent().setAttribute("profile", burnishProfile);
    }
    element.setText(formatJsonForEmbedding(remainder));
}

void ColladaEditor::finish(const FileVersion& version)
{
    const QByteArray text = m_document.text();
    if (text == m_text) {
        return;
    }
    if (m_codec.fileOf(m_text) != m_content) {
        throw Error(path(), tr("The file's encoding is damaged, so rewriting it would change other lines."));
    }
    plan().files.push_back(
        changedLines(path(), withXmlHeadings(m_text, m_document.prefix()), withXmlHeadings(text, m_document.prefix())));
    plan().writes.rewrite(path(), version, writerOf(m_codec.fileOf(text)));
}

FieldVisibility ColladaEditor::visibilityOf(const Material& material, const QString& key)
{
    const std::optional<MapSlot> colored = findMapSlot(key);
    if (colored && *colored != MapSlot::Shininess && *colored != MapSlot::Opacity && material.maps[*colored].isSet()) {
        return {false, tr("COLLADA holds either this colour or its map, so other programs see only the map.")};
    }
    if (key == "maps.shininess" && material.maps[MapSlot::Shininess].isSet()) {
        return {false, tr("COLLADA has no shininess map, so only Burnish shows it.")};
    }
    if (key == "maps.bump" && material.maps[MapSlot::Bump].isSet() && material.maps[MapSlot::Normal].isSet()) {
        return {false, tr("COLLADA holds either a normal or a bump map, so other programs see only the first.")};
    }
    return {};
}

} // namespace burnish
