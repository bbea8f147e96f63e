#include "core/formats/collada/collada_textures.h"

#include "core/base/text.h"

namespace burnish {
namespace {

/// A value that is absent counts as `usual`, and is added only if it must differ from that.
void setUnlessUsual(const XmlElement& existing, const std::function<XmlElement()>& make, const QByteArray& value,
                    const QByteArray& usual)
{
    if (existing || value != usual) {
        (existing ? existing : make()).setText(value);
    }
}

void writeSampling(const XmlElement& sampler, const TextureMap& map, bool statesWraps)
{
    static const QByteArrayList order{"instance_image", "source",       "texcoord",        "wrap_s",
                                      "wrap_t",         "wrap_p",       "minfilter",       "magfilter",
                                      "mipfilter",      "border_color", "mipmap_maxlevel", "mip_max_level",
                                      "mip_min_level",  "mipmap_bias",  "mip_bias",        "max_anisotropy",
                                      "extra"};
    static const QByteArrayList modes{"WRAP", "MIRROR", "CLAMP"};
    const auto set = [&](const QByteArray& name, const QByteArray& value, const QByteArray& usual) {
        setUnlessUsual(
            sampler[name], [&] { return sampler.ensure(name, order); }, value, usual);
    };
    set("wrap_s", modes[static_cast<int>(map.wraps().front())], statesWraps ? "" : "WRAP");
    set("wrap_t", modes[static_cast<int>(map.wraps().back())], statesWraps ? "" : "WRAP");
    if (map.nearest != (sampler["magfilter"].text() == "NEAREST")) {
        set("magfilter", map.nearest ? "NEAREST" : "LINEAR", {});
    }
}

/// COLLADA has no scale or offset of its own. Maya's are read by Assimp and three.js too.
void writePlacement(const XmlElement& texture, const TextureMap& map)
{
    for (const auto& [name, number, usual] : {std::tuple<QByteArray, double, QByteArray>("repeatU", map.scale.x, "1"),
                                              {"repeatV", map.scale.y, "1"},
                                              {"offsetU", map.offset.x, "0"},
                                              {"offsetV", map.offset.y, "0"}}) {
        const std::vector<XmlElement> found = texture.parent().descendants(name);
        const auto make = [&texture, key = name] {
            const XmlElement extra = texture.ensure("extra");
            const XmlElement technique = extra.childWith("technique", "profile", "MAYA");
            return (technique ? technique : extra.insert(R"(<technique profile="MAYA"/>)")).ensure(key);
        };
        if (found.empty() || found.back().text().toDouble() != number) {
            setUnlessUsual(found.empty() ? XmlElement() : found.back(), make, formatNumber(number).toLatin1(), usual);
        }
    }
}

} // namespace

XmlElement ColladaTextures::addParameter(const QByteArray& markup, const QByteArray& wantedSid)
{
    const XmlElement parameter =
        m_effect.profile().insert("<newparam>" + markup + "</newparam>", {"newparam", "technique", "extra"});
    parameter.setAttribute("sid", m_document.claimId(wantedSid));
    return parameter;
}

XmlElement ColladaTextures::addSampler(const XmlElement& image)
{
    const QByteArray id = image.attribute("id");
    if (m_document.isVersion15()) {
        const XmlElement sampler = addParameter("<sampler2D><instance_image/></sampler2D>", id + "-sampler")[{}];
        sampler["instance_image"].setAttribute("url", urlOf(image));
        return sampler;
    }
    const XmlElement surface = addParameter(R"(<surface type="2D"><init_from/></surface>)", id + "-surface");
    surface["surface"]["init_from"].setText(id);
    const XmlElement sampler = addParameter("<sampler2D><source/></sampler2D>", id + "-sampler")[{}];
    sampler["source"].setText(surface.attribute("sid"));
    return sampler;
}

std::size_t ColladaTextures::usersOf(const XmlElement& parameter) const
{
    const QByteArray sid = parameter.attribute("sid");
    return std::ranges::count_if(m_effect.element().descendants(), [&](const XmlElement& each) {
        return each.attribute("texture") == sid || each.attribute("ref") == sid ||
               (each.name() == "source" && each.text() == sid);
    });
}

void ColladaTextures::release(const ColladaSampler& way)
{
    for (const XmlElement& parameter : {way.sampler.parent(), way.surface.parent()}) {
        if (parameter.name() == "newparam" && usersOf(parameter) == 0) {
            parameter.remove();
        }
    }
    m_released.push_back(way.image);
}

QByteArray ColladaTextures::texcoordFor(std::size_t uvChannel) const
{
    for (const XmlElement& texture : m_effect.element().descendants("texture")) {
        if (QByteArray texcoord = texture.attribute("texcoord");
            !texcoord.isEmpty() && m_effect.uvChannelOf(texcoord) == uvChannel) {
            return texcoord;
        }
    }
    return "UVSET" + QByteArray::number(uvChannel);
}

void ColladaTextures::set(const XmlElement& slot, const XmlElement& image, const TextureMap& map, std::size_t uvChannel)
{
    const QByteArray oldTexcoord = slot["texture"].attribute("texcoord");
    const bool keepsTexcoord = !oldTexcoord.isEmpty() && m_effect.uvChannelOf(oldTexcoord) == uvChannel;
    const QByteArray texcoord = keepsTexcoord ? oldTexcoord : texcoordFor(uvChannel);
    const ColladaSampler old = m_effect.samplerOf(slot["texture"]);
    const XmlElement texture = slot.ensure("texture");
    slot["color"].remove();
    slot["param"].remove();

    const XmlElement wanted = image ? image : old.image;
    const auto isOwn = [this](const XmlElement& value) {
        return value.parent().name() == "newparam" && usersOf(value.parent()) == 1;
    };
    XmlElement sampler = old.sampler;
    if (wanted != old.image && isOwn(sampler) && isOwn(old.surface)) {
        old.surface.ensure("init_from").setText(wanted.attribute("id"));
    } else if (wanted && (wanted != old.image || !isOwn(sampler))) {
        sampler = addSampler(wanted);
        texture.setAttribute("texture", sampler.parent().attribute("sid"));
    }
    texture.setAttribute("texcoord", texcoord);
    writeSampling(sampler, map, !slot.descendants("wrapU").empty() || !slot.descendants("mirrorU").empty());
    writePlacement(texture, map);
    release(old);
}

void ColladaTextures::clear(const XmlElement& slot)
{
    if (const XmlElement texture = slot["texture"]) {
        const ColladaSampler old = m_effect.samplerOf(texture);
        texture.remove();
        release(old);
    }
}

XmlElement addColladaImage(ColladaDocument& document, const QByteArray& uri)
{
    const QByteArray source = document.isVersion15() ? "<ref>" + uri + "</ref>" : uri;
    const XmlElement image =
        document.addEntry("library_images", "<image><init_from>" + source + "</init_from></image>");
    document.giveId(image, uri.mid(uri.lastIndexOf('/') + 1));
    return image;
}

void removeUnusedImages(const ColladaDocument& document, const std::vector<XmlElement>& images)
{
    QSet<QByteArray> named;
    for (const XmlElement& element : images.empty() ? images : document.root().descendants()) {
        const bool namesImage = element.name().startsWith("init_") || element.name() == "source";
        named << element.attribute("texture") << element.attribute("url").mid(1) << element.attribute("ref")
              << (namesImage && element.parent().name() != "image" ? element.text() : QByteArray());
    }
    for (const XmlElement& image : images) {
        if (const XmlElement library = image.parent(); !named.contains(image.attribute("id"))) {
            image.remove();
            if (library.name() == "library_images" && !library[{}]) {
                library.remove(); // The schema allows no empty one.
            }
        }
    }
}

QSet<QByteArray> texcoordsOf(const ColladaEffect& effect)
{
    QSet<QByteArray> texcoords;
    for (const XmlElement& texture : effect.element().descendants("texture")) {
        texcoords << texture.attribute("texcoord");
    }
    return texcoords.subtract({QByteArray()});
}

void bindTexcoords(const ColladaDocument& document, const ColladaPrimitive& primitive, const QSet<QByteArray>& outdated)
{
    const ColladaEffect effect(document, primitive.material);
    const QList<unsigned> sets = primitive.uvSets();
    QByteArrayList texcoords = texcoordsOf(effect).values();
    std::ranges::sort(texcoords);
    for (const QByteArray& texcoord : texcoords) {
        if (!primitive.inputFor(texcoord) && !outdated.contains(texcoord) && !sets.isEmpty()) {
            const auto channel = static_cast<qsizetype>(effect.uvChannelOf(texcoord));
            const XmlElement input = primitive.binding.insert("<bind_vertex_input/>", {"bind_vertex_input", "extra"});
            input.setAttribute("semantic", texcoord);
            input.setAttribute("input_semantic", "TEXCOORD");
            input.setAttribute("input_set", QByteArray::number(sets.value(channel, sets.front())));
        }
    }
    for (const QByteArray& texcoord : outdated) {
        if (!texcoords.contains(texcoord)) {
            primitive.inputFor(texcoord).remove();
        }
    }
}

} // namespace burnish
