#include "core/analysis/probe_report.h"

#include "core/base/text.h"
#include "core/formats/json/json_fields.h"

namespace burnish {
namespace {

enum ProbeColumn {
    NameCell,
    DistanceCell,
    AttenuationCell,
    SpotCell,
    FacingCell,
    CosineCell,
    LobeCell,
    AmbientCell,
    DiffuseCell,
    SpecularCell,
    NoteCell,
    CellCount
};

QString figure(double number, int decimals = 3)
{
    return std::abs(number) < 1e4 ? QString::number(std::abs(number) < 5e-4 ? 0 : number, 'f', decimals)
                                  : QString::number(number, 'g', 3);
}

/// A grey is one number.
QString figures(const glm::dvec3& vector, bool isColor = true, int decimals = 3)
{
    const QStringList parts{figure(vector.x, decimals), figure(vector.y, decimals), figure(vector.z, decimals)};
    return isColor && parts.count(parts.front()) == 3 ? parts.front() : parts.join(' ');
}

QStringList cellsOf(const QString& name, const equation::Terms& terms, const QStringList& notes)
{
    QStringList cells(CellCount);
    cells[NameCell] = printable(name);
    cells[AmbientCell] = figures(terms.ambient);
    cells[DiffuseCell] = figures(terms.diffuse);
    cells[SpecularCell] = figures(terms.specular);
    cells[NoteCell] = notes.join("; ");
    return cells;
}

QStringList notesOn(const LightProbe& light)
{
    QStringList notes;
    for (const auto& [holds, note] :
         {std::pair(light.attenuation == 0, tr("out of range")), std::pair(light.spot == 0, tr("outside the cone")),
          std::pair(light.isInShadow && light.nDotL > 0, tr("in shadow")),
          std::pair(light.isGated, tr("highlight gated")), std::pair(light.isCutOff, tr("cut off at 90°"))}) {
        if (holds) {
            notes << note;
        }
    }
    return notes.isEmpty() && light.nDotL <= 0 ? QStringList{tr("behind the surface")} : notes;
}

QString headingOf(const PaneProbe& pane)
{
    const glm::ivec3 levels = glm::round(pane.color * 255.0);
    QString text =
        tr("%1: the pixel is %2, %3, %4 of 255").arg(paneLabel(pane.pane)).arg(levels.r).arg(levels.g).arg(levels.b);
    text += pane.isClipped ? tr(", clipped at 1") : QString();
    text += pane.hit && pane.pane.linear ? tr(", encoded from linear terms") : QString();
    text += pane.hit && pane.opacity < 1 ? tr(", blended at an opacity of %1").arg(figure(pane.opacity)) : QString();
    return text + (pane.corners.empty() ? QString() : tr(", interpolated from three corners"));
}

void addRows(ProbeTable& table, const PaneProbe& pane, std::size_t index)
{
    using Row = ProbeTable::Row;
    table.rows.push_back({Row::Heading, index, {headingOf(pane)}});
    for (const LightProbe& light : pane.lights) {
        QStringList& cells =
            table.rows.emplace_back(Row{Row::Detail, index, cellsOf(light.name, light.terms, notesOn(light))}).cells;
        cells[DistanceCell] = light.isDirectional ? "∞" : figure(light.distance);
        cells[AttenuationCell] = figure(light.attenuation);
        cells[SpotCell] = figure(light.spot);
        cells[FacingCell] = figure(light.nDotL);
        cells[CosineCell] =
            pane.pane.model == SpecularModel::Phong ? "R·V " + figure(light.rDotV) : "N·H " + figure(light.nDotH);
        cells[LobeCell] = figure(light.lobe);
    }
    if (pane.hit) {
        QStringList notes;
        if (pane.terms.emissive != glm::vec3(0)) {
            notes << tr("emissive %1").arg(figures(pane.terms.emissive));
        }
        if (pane.reflection) {
            notes << tr("reflection %1").arg(figures(*pane.reflection));
        }
        table.rows.push_back({Row::Result, index, cellsOf(tr("All light"), pane.terms, notes)});
    }
    for (int corner = 0; corner < std::ssize(pane.corners); ++corner) {
        QStringList notes{tr("weight %1").arg(figure(pane.weights[corner]))};
        notes << (pane.pane.clamp == Clamp::None ? QStringList() : QStringList{tr("summed and clamped")});
        table.rows.push_back(
            {Row::Detail, index, cellsOf(tr("Corner %1").arg(corner + 1), pane.corners[corner], notes)});
    }
}

Json numberJson(double number)
{
    constexpr int floatDigits = 6;
    return std::isfinite(number) ? Json::number(roundToDigits(number, floatDigits)) : Json();
}

Json vectorJson(const glm::dvec3& vector)
{
    return Json::array({numberJson(vector.x), numberJson(vector.y), numberJson(vector.z)});
}

Json& addTerms(Json& object, const equation::Terms& terms)
{
    object.add("emissive", vectorJson(terms.emissive)).add("ambient", vectorJson(terms.ambient));
    return object.add("diffuse", vectorJson(terms.diffuse)).add("specular", vectorJson(terms.specular));
}

Json lightJson(const LightProbe& light)
{
    Json object = Json::object();
    object.add("name", Json::string(light.name))
        .add("distance", light.isDirectional ? Json() : numberJson(light.distance));
    object.add("attenuation", numberJson(light.attenuation)).add("spot", numberJson(light.spot));
    object.add("n_dot_l", numberJson(light.nDotL)).add("r_dot_v", numberJson(light.rDotV));
    object.add("n_dot_h", numberJson(light.nDotH)).add("lobe", numberJson(light.lobe));
    return addTerms(object, light.terms)
        .add("in_shadow", Json::boolean(light.isInShadow))
        .add("gated", Json::boolean(light.isGated))
        .add("cut_off", Json::boolean(light.isCutOff));
}

Json paneJson(const PaneProbe& pane)
{
    Json object = Json::object().add("convention", Json::string(pane.pane.convention));
    object.add("shader", pane.pane.shader.isSet() ? Json::string(pane.pane.shader.file) : Json());
    addTerms(object, pane.terms)
        .add("reflection", vectorJson(pane.reflection.value_or(Color(0))))
        .add("color", vectorJson(pane.color));
    object.add("opacity", numberJson(pane.opacity)).add("clipped", Json::boolean(pane.isClipped));
    Json lights = Json::array();
    std::ranges::transform(pane.lights, std::back_inserter(lights.items), lightJson);
    Json corners = Json::array();
    for (int corner = 0; corner < std::ssize(pane.corners); ++corner) {
        corners.items.push_back(
            addTerms(Json::object().add("weight", numberJson(pane.weights[corner])), pane.corners[corner]));
    }
    return object.add("lights", lights).add("corners", corners);
}

} // namespace

ProbeTable tableOf(const Probe& probe)
{
    const QString pixel = tr("Pixel %1, %2").arg(probe.pixel.x()).arg(probe.pixel.y());
    const PaneProbe* hit = probe.firstHit();
    ProbeTable table{hit == nullptr ? tr("%1: the background").arg(pixel)
                                    : tr("%1: \"%2\" at %3, with the normal %4")
                                          .arg(pixel, printable(hit->material), figures(hit->position, false),
                                               figures(hit->normal, false)),
                     {tr("Light"), tr("Distance"), tr("Atten."), tr("Spot"), "N·L", tr("Cosine"), tr("Lobe"),
                      tr("Ambient"), tr("Diffuse"), tr("Specular"), tr("Notes")}};
    for (std::size_t index = 0; index < probe.panes.size(); ++index) {
        addRows(table, probe.panes[index], index);
    }
    return table;
}

QString probeAsText(const Probe& probe)
{
    const ProbeTable table = tableOf(probe);
    std::array<qsizetype, CellCount> widths{};
    for (int cell = 0; cell < CellCount; ++cell) {
        widths.at(cell) = table.header[cell].size();
        for (const ProbeTable::Row& row : table.rows) {
            widths.at(cell) =
                std::max(widths.at(cell), row.kind == ProbeTable::Row::Heading ? 0 : row.cells[cell].size());
        }
    }
    const auto lineOf = [&](const QStringList& cells) {
        QString line;
        for (int cell = 0; cell < CellCount; ++cell) {
            line += cells[cell].leftJustified(widths.at(cell) + 2);
        }
        return "  " + line.trimmed() + '\n';
    };
    QString text = table.summary + '\n';
    for (const ProbeTable::Row& row : table.rows) {
        const bool isHeading = row.kind == ProbeTable::Row::Heading;
        text += isHeading ? '\n' + row.cells.front() + '\n' : lineOf(row.cells);
        text += isHeading && probe.panes[row.pane].hit ? lineOf(table.header) : QString();
    }
    return text;
}

QByteArray probeAsJson(const Probe& probe)
{
    const PaneProbe* hit = probe.firstHit();
    Json object = Json::object();
    object.add("hit", Json::boolean(hit != nullptr))
        .add("material", hit != nullptr ? Json::string(hit->material) : Json());
    object.add("position", hit != nullptr ? vectorJson(hit->position) : Json());
    object.add("normal", hit != nullptr ? vectorJson(hit->normal) : Json());
    Json panes = Json::array();
    std::ranges::transform(probe.panes, std::back_inserter(panes.items), paneJson);
    return formatJson(object.add("panes", panes)) + '\n';
}

QStringList probeSummaryLabels()
{
    return {tr("Specular"), tr("Angle"),      tr("Lobe"),  tr("Diffuse"),
            tr("N to L"),   tr("Light left"), tr("Pixel"), tr("Notes")};
}

QStringList probeSummary(const PaneProbe& pane, const LightProbe* light)
{
    const auto angleOf = [](double cosine) {
        return QString::number(glm::degrees(std::acos(std::clamp(cosine, -1.0, 1.0))), 'f', 1) + "°";
    };
    const auto color = [](const glm::dvec3& term) { return figures(term, true, 2); };
    const glm::ivec3 levels = glm::round(pane.color * 255.0);
    const QString pixel = QString("%1 %2 %3").arg(levels.r).arg(levels.g).arg(levels.b);
    if (light == nullptr) {
        return {{}, {}, {}, {}, {}, {}, pixel, {}};
    }
    QStringList notes = notesOn(*light);
    notes << (pane.isClipped ? QStringList{tr("clipped")} : QStringList())
          << (pane.corners.empty() ? QStringList() : QStringList{tr("per vertex")});
    return {color(light->terms.specular),
            pane.pane.model == SpecularModel::Phong ? tr("R to V %1").arg(angleOf(light->rDotV))
                                                    : tr("N to H %1").arg(angleOf(light->nDotH)),
            figure(light->lobe),
            color(light->terms.diffuse),
            angleOf(light->nDotL),
            figure(light->isInShadow ? 0 : light->attenuation * light->spot),
            pixel,
            notes.value(0)};
}

} // namespace burnish
