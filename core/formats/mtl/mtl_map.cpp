#include "core/formats/mtl/mtl_map.h"

#include "core/base/text.h"
#include "core/formats/text/statements.h"

#include <QHash>

#include <cmath>

namespace burnish {
namespace {

/// The most numbers that each option takes. 0 stands for one word.
const QHash<QByteArray, int> mapOptions{{"-s", 3},     {"-o", 3},       {"-t", 3},      {"-mm", 2},        {"-bm", 1},
                                        {"-boost", 1}, {"-texres", 0},  {"-blendu", 0}, {"-blendv", 0},    {"-cc", 0},
                                        {"-clamp", 0}, {"-imfchan", 0}, {"-type", 0},   {"-colorspace", 0}};

/// Leaves the last word alone while the name is still to come, since "12" is a legal name.
std::vector<double> takeNumbers(Words& words, int most, bool hasName)
{
    std::vector<double> numbers;
    for (Words ahead = words; std::ssize(numbers) < most; words = ahead) {
        const std::optional<double> number = ahead.number();
        if (!number || (!hasName && ahead.rest().empty())) {
            break;
        }
        numbers.push_back(*number);
    }
    return numbers;
}

void readOption(const QByteArray& option, Words& words, bool hasName, TextureMap& map)
{
    if (mapOptions[option] == 0) {
        const QByteArray value = bytesOf(words.word()).toLower();
        map.clamp = option == "-clamp" ? value == "on" : map.clamp;
        return;
    }
    const std::vector<double> numbers = takeNumbers(words, mapOptions[option], hasName);
    for (int i = 0; i < std::min<int>(2, static_cast<int>(numbers.size())) && std::isfinite(numbers[i]); ++i) {
        if (option == "-s") {
            map.scale[i] = numbers[i];
        } else if (option == "-o") {
            map.offset[i] = numbers[i];
        } else if (option == "-bm") {
            map.strength = numbers[i];
        }
    }
}

} // namespace

MtlMap MtlMap::parse(std::string_view arguments)
{
    MtlMap map;
    const auto offsetOf = [&](std::string_view part) {
        return static_cast<std::size_t>(part.data() - arguments.data());
    };
    std::optional<std::size_t> namePart;
    bool inComment = false;
    Words words(arguments);
    for (std::string_view word = words.word(); !word.empty(); word = words.word()) {
        const std::size_t end = offsetOf(word) + word.size();
        const bool nameIsOpen = namePart == map.parts.size() - 1;
        if (const QByteArray option = bytesOf(word).toLower(); mapOptions.contains(option)) {
            readOption(option, words, namePart.has_value(), map.placement);
            const std::string_view taken = trimmed(arguments.substr(0, offsetOf(Words(words).word())));
            map.parts.push_back({option, offsetOf(word), offsetOf(taken) + taken.size()});
        } else if (!namePart) {
            namePart = map.parts.size();
            map.parts.push_back({{}, offsetOf(word), end});
            map.longName = bytesOf(word);
        } else if (nameIsOpen) {
            inComment = inComment || word.starts_with('#');
            Part& name = map.parts.back();
            name.end = inComment ? name.end : end;
            map.longName +=
                bytesOf(arguments.substr(name.start + map.longName.size(), end - name.start - map.longName.size()));
        } else {
            break;
        }
    }
    if (namePart) {
        map.name = map.longName.left(static_cast<qsizetype>(map.parts[*namePart].end - map.parts[*namePart].start));
    }
    return map;
}

TextureMap statablePartOf(const TextureMap& map)
{
    return {.file = map.file,
            .scale = map.scale,
            .offset = map.offset,
            .clamp = map.clamp,
            .strength = map.strength,
            .unknown = map.unknown};
}

std::optional<MapSlot> slotOfKeyword(const QByteArray& keyword)
{
    static const QHash<QByteArray, std::optional<MapSlot>> slots{
        {"map_ka", MapSlot::Ambient},   {"map_kd", MapSlot::Diffuse},  {"map_ks", MapSlot::Specular},
        {"map_ns", MapSlot::Shininess}, {"map_ke", MapSlot::Emissive}, {"map_d", MapSlot::Opacity},
        {"norm", MapSlot::Normal},      {"map_kn", MapSlot::Normal},   {"bump", MapSlot::Bump},
        {"map_bump", MapSlot::Bump}};
    return slots.value(keyword);
}

QByteArray keywordOfSlot(MapSlot slot)
{
    // Babylon.js takes map_Bump for a normal map.
    constexpr PerSlot<const char*> keywords{
        {"map_Ka", "map_Kd", "map_Ks", "map_Ns", "map_Ke", "map_d", "norm", "bump"}};
    return keywords[slot];
}

QByteArray plainMapArguments(std::string_view arguments)
{
    static const QByteArrayList idle{"-blendu on", "-blendv on", "-cc off",  "-clamp off", "-bm 1",
                                     "-mm 0 1",    "-s 1 1 1",   "-o 0 0 0", "-t 0 0 0"};
    const MtlMap map = MtlMap::parse(arguments);
    QByteArrayList words;
    std::size_t end = 0;
    for (const MtlMap::Part& part : map.parts) {
        Words values(arguments.substr(part.start, part.end - part.start));
        values.word();
        QByteArrayList option{part.option};
        while (!values.rest().empty()) {
            const std::optional<double> number = values.number();
            option << (number ? formatNumber(*number).toLatin1() : bytesOf(values.word()));
        }
        while ((part.option == "-s" || part.option == "-o") && option.size() < 4) {
            option << (part.option == "-s" ? "1" : "0");
        }
        if (!part.option.isEmpty() && !idle.contains(option.join(' '))) {
            words << option.join(' ');
        }
        end = part.end;
    }
    const bool isQuoted = map.name.size() > 2 && map.name.front() == map.name.back() &&
                          (map.name.front() == '"' || map.name.front() == '\'');
    words << (isQuoted ? map.name.sliced(1).chopped(1) : map.name);
    return words.join(' ') + bytesOf(arguments.substr(end));
}

} // namespace burnish
