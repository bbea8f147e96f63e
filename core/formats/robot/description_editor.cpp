#include "core/formats/robot/description_editor.h"

#include "core/assets/map_images.h"
#include "core/assets/own_images.h"
#include "core/base/text.h"
#include "core/formats/in_place/line_changes.h"
#include "core/formats/json/json_material.h"
#include "core/formats/robot/mjcf_reader.h"

#include <QRegularExpression>

namespace burnish {
namespace {

/// Simulators refuse a colour outside 0 to 1.
double writtenShare(double number)
{
    return std::round(std::clamp(number, 0.0, 1.0) * 1e6) / 1e6;
}

glm::dvec4 rgbaOf(const Material& material)
{
    return {material.diffuse, material.opacity};
}

/// Replaces the numbers that differ from `stated`, which is what the element gives now. The others keep their spelling.
/// Returns what it then gives.
glm::dvec4 setRgba(const XmlElement& element, glm::dvec4 stated, const glm::dvec4& wanted)
{
    static const QRegularExpression word(R"(\S+)");
    QString text = QString::fromLatin1(element.attribute("rgba"));
    if (std::ssize(numbersOf(element, "rgba")) != text.count(QRegularExpression(R"((?<!\S)\S)"))) {
        text.clear(); // What follows a word that is no number was never read, and must not come to count.
    }
    qsizetype from = 0;
    for (int channel = 0; channel < glm::dvec4::length(); ++channel) {
        const bool differs = stated[channel] != wanted[channel];
        stated[channel] = differs ? writtenShare(wanted[channel]) : stated[channel];
        const QRegularExpressionMatch old = word.match(text, from);
        if (!old.hasMatch()) {
            text += (channel == 0 ? "" : " ") + formatNumber(stated[channel]);
            from = text.size();
            continue;
        }
        const QString spelled = differs ? formatNumber(stated[channel]) : old.captured();
        from = old.capturedStart() + spelled.size();
        text.replace(old.capturedStart(), old.capturedLength(), spelled);
    }
    element.setAttribute("rgba", text.toLatin1());
    return stated;
}

/// What a description is to give for an edit that changes `before` to `after`, where it gives `stated` now.
glm::dvec4 changedRgba(const Material& stated, const Material& before, const Material& after)
{
    return {before.diffuse != after.diffuse ? after.diffuse : stated.diffuse,
            before.opacity != after.opacity ? after.opacity : stated.opacity};
}

double highlightOf(const Material& material)
{
    return material.specularEnabled ? material.specularIntensity * glm::dot(material.specular, Color(1)) / 3 : 0;
}

double emissionOf(const Material& material)
{
    return glm::dot(material.emissive, material.diffuse) / std::max(glm::dot(material.diffuse, material.diffuse), 1e-9);
}

} // namespace

Material DescriptionEditor::write(const DescribedMaterial& material, const Material& before, const Material& after)
{
    if (m_description.isMjcf) {
        return writeMjcf(material, before, after);
    }
    const glm::dvec4 wanted = changedRgba(material.values, before, after);
    const QString& image = after.maps[MapSlot::Diffuse].file;
    const bool hasOtherImage = image != before.maps[MapSlot::Diffuse].file;
    glm::dvec4 rgba = rgbaOf(material.values);
    for (const XmlElement& holder : material.holders) {
        // A material with neither a colour nor a texture would no longer be defined.
        if (wanted != rgbaOf(material.values) || (image.isEmpty() && numbersOf(holder["color"], "rgba").empty())) {
            rgba = setRgba(holder.ensure("color", {"color", "texture"}), rgbaOf(material.values), wanted);
        }
        if (hasOtherImage) {
            writeTexture(holder, image);
        }
    }
    Material stated = plainMaterial(after.name, rgba);
    stated.maps[MapSlot::Diffuse].file = hasOtherImage ? image : material.values.maps[MapSlot::Diffuse].file;
    return stated;
}

Material DescriptionEditor::writeMjcf(const DescribedMaterial& material, const Material& before, const Material& after)
{
    const Material& old = material.values;
    glm::dvec4 rgba = changedRgba(old, before, after);
    if (const XmlElement holder = material.holders.front(); rgba != rgbaOf(old)) {
        // Exactly that grey would hand the geom back to its material's colour.
        rgba.b += rgba == unsetGeomColor && holder != material.named ? 1e-6 : 0;
        rgba = setRgba(holder, rgbaOf(old), rgba);
    }
    const auto share = [&](const char* attribute, bool hasChanged, double wanted, double stated) {
        if (!hasChanged || !material.named || writtenShare(wanted) == writtenShare(stated)) {
            return stated;
        }
        material.named.setAttribute(attribute, formatNumber(writtenShare(wanted)).toLatin1());
        return writtenShare(wanted);
    };
    const double specular =
        share("specular", highlightOf(before) != highlightOf(after), highlightOf(after), old.specular.r);
    const double shininess = share("shininess", before.shininess != after.shininess, after.shininess / mujocoExponent,
                                   old.shininess / mujocoExponent);
    const double emission = share("emission", before.emissive != after.emissive, emissionOf(after), emissionOf(old));
    Material stated = mujocoMaterial(after.name, rgba, specular, shininess, emission);
    stated.maps = old.maps;
    return stated;
}

/// RViz finds an image only through its package, so the path is spelled that way where it can be.
void DescriptionEditor::writeTexture(const XmlElement& material, const QString& image)
{
    if (image.isEmpty()) {
        material["texture"].remove();
        return;
    }
    const QString& path = m_description.path;
    const QString file = isInDataFolder(image) || image.startsWith(embeddedPrefix)
                             ? imageBeside(m_plan.writes, path, image, m_model)
                             : image;
    if (file != image) {
        m_plan.copiedImages << fileNameOf(file);
    }
    QString name = relativeTo(path)(file);
    for (const auto& [package, folder] : m_description.packages.asKeyValueRange()) {
        name = file.startsWith(folder + '/') ? "package://" + package + file.sliced(folder.size()) : name;
    }
    material.ensure("texture", {"color", "texture"}).setAttribute("filename", name.toUtf8());
}

DescribedMaterial DescriptionEditor::define(const Material& values)
{
    const XmlElement root = m_description.root();
    DescribedMaterial material{.file = m_description.path};
    if (m_description.isMjcf) {
        material.named = root.ensure("asset", {"asset", "worldbody"}).insert("<material/>");
    } else {
        material.named = root.insert("<material><color/></material>", {"material", "link", "joint"});
    }
    material.named.setAttribute("name", values.name.toUtf8());
    material.holders = {material.named};

    // With numbers that no colour has, all four are written.
    const glm::dvec4 rgba =
        setRgba(m_description.isMjcf ? material.named : material.named["color"], glm::dvec4(-1), rgbaOf(values));
    material.values = m_description.isMjcf ? mujocoMaterial(values.name, rgba) : plainMaterial(values.name, rgba);
    Material wanted = values;
    wanted.diffuse = material.values.diffuse;
    wanted.opacity = material.values.opacity;
    material.values = write(material, material.values, wanted);
    return material;
}

std::vector<XmlElement> DescriptionEditor::referencesTo(const DescribedMaterial& material)
{
    const QByteArray name = material.named.attribute("name");
    std::vector<XmlElement> references;
    for (DescriptionFile& file : m_description.files) {
        std::ranges::copy_if(file.xml.root().descendants(m_description.isMjcf ? "" : "material"),
                             std::back_inserter(references), [&](const XmlElement& element) {
                                 return element.attribute(referringAttribute()) == name &&
                                        std::ranges::count(material.holders, element) == 0;
                             });
    }
    return references;
}

bool DescriptionEditor::rename(const DescribedMaterial& material, const QString& name)
{
    if (m_description.isMjcf && material.holders.front() != material.named) {
        return false;
    }
    for (const XmlElement& reference : material.named ? referencesTo(material) : std::vector<XmlElement>()) {
        reference.setAttribute(referringAttribute(), name.toUtf8());
    }
    for (const XmlElement& holder : material.holders) {
        holder.setAttribute("name", name.toUtf8());
    }
    return true;
}

void DescriptionEditor::assign(const DescribedVisual& visual, const DescribedMaterial& material)
{
    const QByteArray name = material.named.attribute("name");
    const DescribedMaterial& old = m_description.materials[visual.materials.back()];
    if (m_description.isMjcf) {
        visual.element.setAttribute("material", name);
        if (!old.isStandIn() && old.holders.front() != old.named) {
            setRgba(visual.element, glm::dvec4(-1), unsetGeomColor);
        }
        return;
    }
    const XmlElement element = visual.element.ensure("material");
    if (element.attribute("name") == name && element == material.named) {
        return;
    }
    if (element == old.named && old.holders.size() == 1 && !referencesTo(old).empty()) {
        // Other visuals refer to the definition that stands here, so it moves to the top.
        m_description.root().insert(element.markup().simplified().replace("> <", "><"), {"material", "link", "joint"});
    }
    element["color"].remove();
    element["texture"].remove();
    element.setAttribute("name", name);
}

bool DescriptionEditor::remove(const DescribedMaterial& material)
{
    const bool standsAlone =
        material.named && material.holders == std::vector{material.named} && material.named.parent().name() != "visual";
    if (!standsAlone || !referencesTo(material).empty()) {
        return false;
    }
    material.named.remove();
    return true;
}

void DescriptionEditor::finish()
{
    for (DescriptionFile& file : m_description.files) {
        const QByteArray before = textOfFile(file.content);
        if (const QByteArray after = file.xml.text(); after != before) {
            m_plan.writes.replaceText(file.path, TextCodec::of(file.content).fileOf(after), file.content);
            m_plan.files.push_back(changedLines(file.path, {before}, {after}));
        }
    }
}

} // namespace burnish
