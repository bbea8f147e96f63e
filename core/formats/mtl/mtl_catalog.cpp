#include "core/formats/mtl/mtl_catalog.h"

#include "core/base/system.h"
#include "core/base/text.h"
#include "core/formats/mtl/mtl_material.h"

#include <QStringEncoder>

namespace burnish {
namespace {

void reportUnshown(const MtlLibrary& library, QList<QByteArray> keywords, Report& report)
{
    constexpr qsizetype mostNamed = 12;
    constexpr qsizetype longestKeyword = 24;
    std::ranges::sort(keywords);
    keywords.erase(std::ranges::unique(keywords).begin(), keywords.end());
    QStringList names;
    for (const QByteArray& keyword : keywords.mid(0, mostNamed)) {
        names << decodeText(keyword.left(longestKeyword));
    }
    if (!names.isEmpty()) {
        report.push_back({.place = {library.path},
                          .text = tr("Statements with no effect on the picture: %1.").arg(names.join(", "))});
    }
}

} // namespace

MtlCatalog::MtlCatalog(std::vector<MtlLibrary> libraries, PathResolver& resolver, Report& report)
    : m_libraries(std::move(libraries))
{
    for (const MtlLibrary& library : m_libraries) {
        QList<QByteArray> unshown;
        for (const MtlBlock& block : library.blocks) {
            const MtlValues& values =
                m_definitions.emplace_back(Definition{&library, &block, MtlValues::parse(library, block)}).values;
            unshown += values.otherKeywords;
            for (const std::optional<Stated<MtlMap>>& map : values.maps.items) {
                if (map && !map->value.longName.isValidUtf8()) {
                    findImage(map->value, library.path, resolver);
                }
            }
        }
        reportUnshown(library, std::move(unshown), report);
    }
    m_codec = resolver.codec();
    nameDefinitions(report);
}

void MtlCatalog::nameDefinitions(Report& report)
{
    std::vector<Definition> distinct;
    for (Definition& definition : m_definitions) {
        definition.name = decode(definition.block->name);
        if (m_byName.contains(definition.name)) {
            report.push_back({ReportLine::Guessed, definition.place(), definition.name,
                              tr("The material is defined more than once, and this later definition counts.")});
            distinct[m_byName[definition.name]] = std::move(definition);
        } else {
            m_byName[definition.name] = distinct.size();
            distinct.push_back(std::move(definition));
        }
    }
    m_definitions = std::move(distinct);
    for (std::size_t index = 0; index < m_definitions.size(); ++index) {
        m_byLooseName[decode(withoutComment(m_definitions[index].block->name))] = index;
    }
}

std::optional<QByteArray> MtlCatalog::encode(const QString& name, bool isInCodePage) const
{
    if (!isInCodePage) {
        return name.toUtf8();
    }
    const QByteArray legacy = system::encode(name, m_codec.codePage).value_or(name.toLatin1());
    return decode(legacy) == name ? std::optional(legacy) : std::nullopt;
}

const MtlCatalog::Definition* MtlCatalog::find(const QByteArray& name) const
{
    for (const auto* names : {&m_byName, &m_byLooseName}) {
        for (const QByteArray& spelling : {name, withoutComment(name)}) {
            if (const auto found = names->find(decode(spelling)); found != names->end()) {
                return &m_definitions[*found];
            }
        }
    }
    return nullptr;
}

} // namespace burnish
