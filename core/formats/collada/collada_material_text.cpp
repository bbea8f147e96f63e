#include "core/formats/collada/collada_material_text.h"

#include "core/base/error.h"
#include "core/formats/collada/collada_effect.h"

namespace burnish {
namespace {

bool isSpelledAlike(const QByteArray& markup, const QByteArray& other)
{
    return markup.simplified() == other.simplified();
}

/// Has the elements below `user` name the image `id` in place of `old`.
void followImageId(const XmlElement& user, const QByteArray& old, const QByteArray& id)
{
    for (const XmlElement& element : user.descendants()) {
        if (element.attribute("texture") == old) {
            element.setAttribute("texture", id);
        } else if (element.attribute("url") == '#' + old) {
            element.setAttribute("url", '#' + id);
        } else if (element.name().startsWith("init_") && element.parent().name() != "image" && element.text() == old) {
            element.setText(id);
        }
    }
}

} // namespace

QByteArray textOfColladaMaterial(const ColladaDocument& document, const QByteArray& material)
{
    const ColladaEffect effect(document, material);
    QByteArray text = document.materials().value(material).markup() + effect.element().markup();
    QSet<XmlElement> images;
    for (const XmlElement& texture : effect.element().descendants("texture")) {
        if (const XmlElement image = effect.samplerOf(texture).image;
            image.parent().name() == "library_images" && !images.contains(image)) {
            images << image;
            text += image.markup();
        }
    }
    return '<' + document.prefix() + "COLLADA>" + text + "</" + document.prefix() + "COLLADA>";
}

ColladaMaterialText::ColladaMaterialText(const QByteArray& text, ColladaDocument& document, const QByteArray& lineEnd)
    : m_document(document)
{
    try {
        if (text.startsWith('<' + document.prefix() + "COLLADA>")) {
            m_root = m_xml.emplace(QByteArray(text).replace('\n', lineEnd), document.file(), XmlChildName()).root();
        }
    } catch (const Error&) {
        m_root = {}; // Only a scene that was changed by hand has such a text.
    }
}

XmlElement ColladaMaterialText::original() const
{
    const QByteArray url = urlOf(m_root["material"]);
    return m_root && isSpelledAlike(textOfColladaMaterial(m_document, url), m_root.markup())
               ? m_document.materials().value(url)
               : XmlElement();
}

void ColladaMaterialText::addImagesFor(std::initializer_list<XmlElement> users)
{
    for (const XmlElement& image : m_root.children("image")) {
        if (isSpelledAlike(m_document.find("image", urlOf(image)).markup(), image.markup())) {
            continue;
        }
        const QByteArray old = image.attribute("id");
        const QByteArray id =
            m_document.giveId(m_document.addEntryAsItIs("library_images", image.markup()), old).mid(1);
        for (const XmlElement& user : users) {
            followImageId(user, old, id);
        }
    }
}

XmlElement ColladaMaterialText::addMaterial(const QByteArray& name)
{
    const XmlElement ownMaterial = m_root["material"];
    const XmlElement ownEffect = m_root["effect"];
    if (!ownMaterial) {
        return {};
    }
    const bool isCopy = m_document.materials().contains(urlOf(ownMaterial));
    const XmlElement material = m_document.addEntryAsItIs("library_materials", ownMaterial.markup());
    m_document.giveId(material, isCopy ? name + "-material" : ownMaterial.attribute("id"));
    if (ownEffect) {
        const XmlElement effect = m_document.addEntryAsItIs("library_effects", ownEffect.markup());
        m_document.makeInnerIdsUnique(effect);
        material["instance_effect"].setAttribute(
            "url", m_document.giveId(effect, isCopy ? name + "-effect" : ownEffect.attribute("id")));
        addImagesFor({material, effect});
    }
    return material;
}

void ColladaMaterialText::replaceEffect(const XmlElement& effect)
{
    if (const XmlElement own = m_root["effect"]) {
        addImagesFor({m_document.replaceEntry(effect, own.markup())});
    }
}

} // namespace burnish
