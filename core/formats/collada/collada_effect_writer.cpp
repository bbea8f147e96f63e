#include "core/formats/collada/collada_effect_writer.h"

#include "core/formats/remainder/remainder.h"

namespace burnish {
namespace {

QByteArray colladaNumber(double number)
{
    constexpr double largest = 1e30;
    return formatNumber(widen(static_cast<float>(std::clamp(number, -largest, largest)))).toLatin1();
}

void setFloat(const XmlElement& slot, double number)
{
    slot.ensure("float").setText(colladaNumber(number));
    slot["param"].remove();
}

/// The colour that the slot's element is to hold. A shininess of 0 already says that the highlight is off.
Color statedColorOf(const Material& material, MapSlot slot)
{
    if (slot == MapSlot::Specular) {
        const bool isBlackened = !material.specularEnabled && material.shininess != 0;
        return isBlackened ? Color(0) : material.specular * material.specularIntensity;
    }
    if (slot == MapSlot::Ambient) {
        return material.ambient;
    }
    return slot == MapSlot::Diffuse ? material.diffuse : material.emissive;
}

/// The part of a map that COLLADA can state. A highlight that is off has none.
TextureMap statedMapOf(const Material& material, MapSlot slot)
{
    TextureMap map = material.maps[slot];
    map.rotation = 0;
    map.strength = 1;
    map.flipGreen = false;
    map.setWraps(map.wraps().front(), map.wraps().back());
    const bool isDark =
        (slot == MapSlot::Specular || slot == MapSlot::Emissive) && statedColorOf(material, slot) == Color(0);
    return isDark || !map.isSet() ? TextureMap() : map;
}

/// The one of the two that <bump> holds.
MapSlot reliefSlotOf(const Material& material)
{
    return material.maps[MapSlot::Normal].isSet() ? MapSlot::Normal : MapSlot::Bump;
}

bool slotDiffers(MapSlot slot, const Material& before, const Material& after)
{
    const TextureMap map = statedMapOf(after, slot);
    return map != statedMapOf(before, slot) ||
           (!map.isSet() && statedColorOf(before, slot) != statedColorOf(after, slot));
}

constexpr std::array colorSlots{MapSlot::Emissive, MapSlot::Ambient, MapSlot::Diffuse, MapSlot::Specular};

} // namespace

bool changesEffect(const Material& before, const Material& after)
{
    return std::ranges::any_of(colorSlots, [&](MapSlot slot) { return slotDiffers(slot, before, after); }) ||
           before.unlit != after.unlit || before.shininess != after.shininess || before.opacity != after.opacity ||
           before.reflectivity != after.reflectivity ||
           std::ranges::any_of(std::array{MapSlot::Opacity, MapSlot::Normal, MapSlot::Bump},
                               [&](MapSlot slot) { return statedMapOf(before, slot) != statedMapOf(after, slot); });
}

ColladaEffectWriter::ColladaEffectWriter(ColladaDocument& document, const QByteArray& material, ModelEditor& editor,
                                         std::function<XmlElement(const QString&)> findImage)
    : m_document(document), m_material(material), m_editor(editor), m_findImage(std::move(findImage)),
      m_effect(document, material), m_textures(document, material), m_uvChannels(editor.read(material).uvChannels),
      m_oldShader(m_effect.shader().name())
{
}

XmlElement ColladaEffectWriter::ensureInShader(const QByteArray& name) const
{
    static const QByteArrayList order{
        "emission",   "ambient",      "diffuse",     "specular",     "shininess",
        "reflective", "reflectivity", "transparent", "transparency", "index_of_refraction"};
    return m_effect.shader().ensure(name, order);
}

std::vector<XmlElement> ColladaEffectWriter::write(const Material& before, const Material& after)
{
    changeShader(after);
    for (const MapSlot slot : colorSlots) {
        if (after.unlit ? slot == MapSlot::Diffuse : slot != MapSlot::Specular || m_effect.hasHighlight()) {
            writeSlot(slot, before, after);
        }
    }
    if (m_effect.hasHighlight() && (before.shininess != after.shininess || m_oldShader != m_effect.shader().name())) {
        setFloat(ensureInShader("shininess"), after.shininess);
    }
    if (before.reflectivity != after.reflectivity) {
        if (after.reflectivity > 0) {
            setColor(ensureInShader("reflective"), Color(1));
        }
        setFloat(ensureInShader("reflectivity"), after.reflectivity);
    }
    writeBump(before, after);
    writeTransparentMap(before, after);
    if (before.opacity != after.opacity) {
        writeOpacity(after.opacity);
    }
    return m_textures.releasedImages();
}

void ColladaEffectWriter::changeShader(const Material& after)
{
    const XmlElement shader = m_effect.shader();
    if (after.unlit && !m_effect.isConstant()) {
        for (const char* name : {"ambient", "diffuse", "specular", "shininess"}) {
            m_textures.clear(shader[name]);
            shader[name].remove();
        }
        shader.setName("constant");
    } else if (!after.unlit && !m_effect.hasHighlight()) {
        const bool needsHighlight =
            statedColorOf(after, MapSlot::Specular) != Color(0) || after.shininess != Material().shininess;
        shader.setName(needsHighlight ? "phong" : "lambert");
    }
}

void ColladaEffectWriter::setColor(const XmlElement& slot, const std::optional<Color>& color,
                                   std::optional<double> alpha)
{
    QByteArrayList words = slot["color"].text().simplified().split(' ');
    if (words.size() != 4) {
        std::vector<double> numbers = m_effect.numbersIn(slot);
        numbers.resize(4, 1);
        words.resize(4);
        std::ranges::transform(numbers, words.begin(), colladaNumber);
    }
    for (int channel = 0; channel < Color::length() && color; ++channel) {
        words[channel] = colladaNumber((*color)[channel]);
    }
    words.back() = alpha ? colladaNumber(*alpha) : words.back();
    slot.ensure("color").setText(words.join(' '));
    slot["param"].remove();
    m_textures.clear(slot);
}

/// Returns whether the file can name the image.
bool ColladaEffectWriter::writeTexture(MapSlot slot, const XmlElement& element, const TextureMap& map,
                                       const QString& oldFile)
{
    const bool keepsImage = map.file == oldFile && m_effect.slot(slot)["texture"];
    const XmlElement image = keepsImage ? XmlElement() : m_findImage(map.file);
    if (keepsImage || image) {
        m_textures.set(element, image, map, uvChannelOf(map, m_uvChannels));
    }
    return keepsImage || image;
}

void ColladaEffectWriter::writeSlot(MapSlot slot, const Material& before, const Material& after)
{
    const bool isNewToShader = (m_oldShader == "constant") != m_effect.isConstant() ||
                               (slot == MapSlot::Specular && m_oldShader != m_effect.shader().name());
    if (!isNewToShader && !slotDiffers(slot, before, after)) {
        return;
    }
    const XmlElement element = ensureInShader(m_effect.nameOfSlot(slot));
    const TextureMap map = statedMapOf(after, slot);
    if (!map.isSet() || !writeTexture(slot, element, map, isNewToShader ? QString() : before.maps[slot].file)) {
        setColor(element, statedColorOf(after, slot));
    }
}

/// COLLADA has no such map of its own. This is the extension that most exporters write.
void ColladaEffectWriter::writeBump(const Material& before, const Material& after)
{
    const MapSlot slot = reliefSlotOf(after);
    const TextureMap map = statedMapOf(after, slot);
    const TextureMap old = statedMapOf(before, reliefSlotOf(before));
    if (map == old && slot == reliefSlotOf(before)) {
        return;
    }
    XmlElement bump = m_effect.slot(slot);
    if (!bump && map.isSet()) {
        const XmlElement extra = m_effect.profile()["technique"].insert(
            R"(<extra><technique profile="FCOLLADA"><bump/></technique></extra>)");
        bump = extra["technique"]["bump"];
    }
    if (map.isSet() && writeTexture(slot, bump, map, old.file)) {
        bump.setAttribute("bumptype", slot == MapSlot::Normal ? "NORMALMAP" : "HEIGHTFIELD");
        return;
    }
    m_textures.clear(bump);
    while (bump && !bump[{}] && bump != m_effect.shader()) {
        std::exchange(bump, bump.parent()).remove();
    }
}

/// Other programs heed the alpha of a diffuse image only if <transparent> names that image too.
void ColladaEffectWriter::writeTransparentMap(const Material& before, const Material& after)
{
    const auto standIn = [&](const Material& material) {
        const TextureMap diffuse = statedMapOf(material, MapSlot::Diffuse);
        const bool hasAlpha = m_editor.stage().images.value(diffuse.file).hasAlphaChannel();
        return hasAlpha ? diffuse : TextureMap();
    };
    const TextureMap own = statedMapOf(after, MapSlot::Opacity);
    const TextureMap map = own.isSet() ? own : standIn(after);
    const bool hasTexture = static_cast<bool>(m_effect.slot(MapSlot::Opacity)["texture"]);
    const bool followsDiffuse = !own.isSet() && (map.isSet() || hasTexture) &&
                                statedMapOf(before, MapSlot::Diffuse) != statedMapOf(after, MapSlot::Diffuse);
    const ColladaTransparency old = m_effect.transparency();
    const bool isBaked = hasTexture && own.isSet() && (old.isInverted || !old.usesAlpha);
    if (own == statedMapOf(before, MapSlot::Opacity) && !followsDiffuse) {
        return;
    }
    const XmlElement element = ensureInShader("transparent");
    const QString oldFile = own.isSet() ? before.maps[MapSlot::Opacity].file : QString();
    if (!map.isSet() || !writeTexture(MapSlot::Opacity, element, map, oldFile)) {
        setColor(element, Color(1), 1);
    } else if (isBaked && map.file == oldFile) {
        return;
    } else {
        element.setAttribute("opaque", "A_ONE");
        if (!m_editor.stage().images.value(map.file).hasAlphaChannel()) {
            m_editor.noteLoss(after.name,
                              tr("The material's opacity image has no alpha, so other programs may show it solid."));
        }
    }
    writeOpacity(after.opacity);
}

/// The mode stays the effect's own, or else is the one that the file's other effects have.
void ColladaEffectWriter::writeOpacity(double opacity)
{
    const XmlElement shader = m_effect.shader();
    const bool hasTexture = static_cast<bool>(shader["transparent"]["texture"]);
    const ColladaTransparency old = m_effect.transparency();
    const bool isZeroForOpaque = shader["transparent"].attribute("opaque").isEmpty() && m_document.hasZeroForOpaque();
    if (hasTexture) {
        if (!old.isInverted && old.usesAlpha) {
            shader["transparent"].setAttribute("opaque", "A_ONE");
            setFloat(ensureInShader("transparency"), opacity);
        }
        return;
    }
    if (!shader["transparent"][{}] || isZeroForOpaque) {
        QByteArray mode = shader["transparent"].attribute("opaque");
        for (const XmlElement& other : m_document.root()["library_effects"].descendants("transparent")) {
            mode = mode.isEmpty() ? other.attribute("opaque") : mode;
        }
        const XmlElement transparent = ensureInShader("transparent");
        transparent.setAttribute("opaque", isZeroForOpaque ? "RGB_ZERO" : (mode.isEmpty() ? "A_ONE" : mode));
        setColor(transparent, Color(1), 1);
        ensureInShader("transparency");
    }
    const ColladaTransparency now = m_effect.transparency();
    const double product = roundToDigits(now.isInverted ? 1 - opacity : opacity, 7);
    if (shader["transparency"] && now.level > 0.999999) {
        setFloat(shader["transparency"], product);
        return;
    }
    setColor(shader["transparent"], now.usesAlpha ? std::nullopt : std::optional(Color(product)),
             now.usesAlpha ? std::optional(product) : std::nullopt);
    if (now.factor != 1) {
        setFloat(shader["transparency"], 1);
    }
}

} // namespace burnish
