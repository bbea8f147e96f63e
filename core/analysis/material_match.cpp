#include "core/analysis/material_match.h"

#include "core/analysis/material_fit.h"
#include "core/base/progress.h"
#include "core/scene/camera_motion.h"

namespace burnish {
namespace {

using MaterialValues = std::map<std::size_t, Material>;

/// One look at the model.
struct MatchView {
    CameraPose pose;
    std::size_t sampledMaterial = 0;
};

Stage wholePictureIn(const Stage& stage, std::size_t pane)
{
    Stage seen = stage.seenIn(stage.scene.panes.at(pane));
    seen.scene.term = Term::All;
    seen.scene.wireframe = false;
    return seen;
}

/// Each material's pixels hold its index plus one, as three bytes.
Stage withIndicesAsColors(Stage stage)
{
    stage.scene.background = Color(0);
    Pane plain = paneFor("phong");
    plain.cull = stage.scene.panes.front().cull;
    stage.scene.panes = {plain};
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        const auto code = static_cast<QRgb>(index + 1);
        Material& material = stage.materials.edit(index);
        material = {.diffuse = Color(qRed(code), qGreen(code), qBlue(code)) / 255.0,
                    .opacity = material.isVisible() ? 1.0 : 0.0,
                    .unlit = true,
                    .doubleSided = material.doubleSided};
    }
    return stage;
}

glm::ivec3 levelsAt(const QImage& picture, qsizetype pixel)
{
    const uchar* bytes = picture.constBits() + 4 * pixel;
    return {bytes[0], bytes[1], bytes[2]};
}

/// Fits any number of materials at once, since each pixel tells only of the one that it shows.
class Matcher {
public:
    Matcher(Renderer& renderer, const Stage& stage, std::size_t other, std::vector<MatchView> views,
            const Progress& progress)
        : m_renderer(renderer), m_first(wholePictureIn(stage, 0)), m_other(wholePictureIn(stage, other)),
          m_views(std::move(views)), m_progress(progress)
    {
        const Pane& from = stage.scene.panes.front();
        const Pane& to = stage.scene.panes[other];
        m_fitsAmbient = !to.ambientUsesDiffuse && (from.ambientUsesDiffuse || from.ambientLight != to.ambientLight);
        if (m_fitsAmbient) {
            m_groups.push_back(MaterialFit::Ambient);
        }
        if (std::ranges::any_of(m_first.materials,
                                [&](const Material& material) { return stage.showsReflectionOf(material); })) {
            m_groups.push_back(MaterialFit::Reflectivity);
        }
        m_renderer.requireShaders(m_first);
        m_renderer.requireShaders(m_other);
    }

    /// The fit is made on pictures of `trialSize`, and measured on those of `size`.
    MaterialMatch match(std::span<const std::size_t> materials, QSize trialSize, QSize size)
    {
        m_size = trialSize;
        for (const MatchView& view : m_views) {
            m_wanted.push_back(draw(m_first, view));
            m_indices.push_back(materials.size() > 1 ? draw(withIndicesAsColors(m_other), view) : QImage());
        }
        for (const auto& [index, start] : bestStarts(materials)) {
            m_fits.emplace(index, start);
        }
        for (int round = 0; round < rounds; ++round) {
            fitOnce();
        }

        MaterialMatch match;
        for (const auto& [index, fit] : m_fits) {
            if (fit.best() != m_other.materials[index]) {
                match.materials[index] = fit.best();
            }
        }
        m_size = size;
        match.before = differenceWith({});
        match.after = differenceWith(match.materials);
        return match;
    }

private:
    static constexpr int rounds = 14;

    QImage draw(Stage stage, const MatchView& view, const MaterialValues& values = {})
    {
        const auto drawingsPerView = static_cast<double>(20 + rounds * (m_groups.size() + 1));
        m_progress.advance(std::min(++m_drawings / drawingsPerView / static_cast<double>(m_views.size()), 0.99));
        static_cast<CameraPose&>(stage.scene.camera) = view.pose;
        stage.sampledMaterial = view.sampledMaterial;
        for (const auto& [index, material] : values) {
            stage.materials.edit(index) = material;
        }
        return trialPicture(m_renderer, stage, m_size);
    }

    /// Calls `take` with each pixel of a view, and with the entry for the material that it shows.
    template <class Entries, class Take>
    void forEachPixel(std::size_t view, Entries& entries, Take take) const
    {
        for (qsizetype pixel = 0; pixel < qsizetype{m_size.width()} * m_size.height(); ++pixel) {
            const glm::ivec3 code = m_indices[view].isNull() ? glm::ivec3(0) : levelsAt(m_indices[view], pixel);
            const auto entry = m_indices[view].isNull()
                                   ? entries.begin()
                                   : entries.find((qRgb(code.r, code.g, code.b) & RGB_MASK) - std::size_t{1});
            if (entry != entries.end()) {
                take(pixel, entry->second);
            }
        }
    }

    /// A small nudge does not show where the picture is white, or where a highlight is far off in size. So the fit
    /// starts from the best of a few coarse guesses.
    MaterialValues bestStarts(std::span<const std::size_t> materials)
    {
        MaterialValues best;
        std::map<std::size_t, double> leastErrors;
        for (const std::size_t index : materials) {
            best[index] = m_other.materials[index];
        }
        const auto tryGuess = [&](const std::function<void(Material&)>& change) {
            MaterialValues guesses = best;
            std::ranges::for_each(guesses, change, &MaterialValues::value_type::second);
            for (const auto& [index, error] : squaredErrorsOf(guesses)) {
                if (!leastErrors.contains(index) || error < 0.98 * leastErrors[index]) {
                    leastErrors[index] = error;
                    best[index] = guesses[index];
                }
            }
        };
        tryGuess([](Material& /*material*/) {});
        if (m_fitsAmbient) {
            tryGuess([](Material& material) { material.ambient = glm::round(material.ambient * 150.0) / 1000.0; });
        }
        for (const double factor : {4.0, 0.25}) {
            tryGuess(
                [factor](Material& material) { material.shininess *= material.shininess * factor >= 1 ? factor : 1; });
        }
        tryGuess([](Material& material) { material.specular = glm::round(material.specular * 400.0) / 1000.0; });
        return best;
    }

    std::map<std::size_t, double> squaredErrorsOf(const MaterialValues& values)
    {
        std::map<std::size_t, double> errors;
        for (const auto& [index, material] : values) {
            errors[index] = 0;
        }
        for (std::size_t view = 0; view < m_views.size(); ++view) {
            const QImage picture = draw(m_other, m_views[view], values);
            forEachPixel(view, errors, [&](qsizetype pixel, double& sum) {
                const glm::dvec3 error = levelsAt(picture, pixel) - levelsAt(m_wanted[view], pixel);
                sum += glm::dot(error, error);
            });
        }
        return errors;
    }

    void fitOnce()
    {
        MaterialValues trials;
        std::vector<MaterialValues> nudged(m_groups.size());
        for (const auto& [index, fit] : m_fits) {
            trials[index] = fit.trial();
            for (std::size_t group = 0; group < nudged.size(); ++group) {
                // A material that mirrors nothing in the first pane does not start to.
                const bool isKept =
                    m_groups[group] == MaterialFit::Reflectivity && m_first.materials[index].reflectivity == 0;
                nudged[group][index] = isKept ? fit.trial() : fit.nudged(m_groups[group]);
            }
        }
        for (std::size_t view = 0; view < m_views.size(); ++view) {
            const QImage trial = draw(m_other, m_views[view], trials);
            std::vector<QImage> pictures(nudged.size());
            std::ranges::transform(nudged, pictures.begin(),
                                   [&](const MaterialValues& values) { return draw(m_other, m_views[view], values); });
            forEachPixel(view, m_fits, [&](qsizetype pixel, MaterialFit& fit) {
                std::array<MaterialFit::Pixel, MaterialFit::GroupCount> changes{};
                for (std::size_t group = 0; group < pictures.size(); ++group) {
                    changes.at(m_groups[group]) = levelsAt(pictures[group], pixel) - levelsAt(trial, pixel);
                }
                fit.addPixel(levelsAt(trial, pixel) - levelsAt(m_wanted[view], pixel), changes);
            });
        }
        for (auto& [index, fit] : m_fits) {
            fit.finishRound();
        }
    }

    Difference differenceWith(const MaterialValues& values)
    {
        DifferenceSums sums;
        for (const MatchView& view : m_views) {
            sums += differenceOf(draw(m_first, view), draw(m_other, view, values));
        }
        return sums.toDifference();
    }

    Renderer& m_renderer;
    Stage m_first;
    Stage m_other;
    std::vector<MatchView> m_views;
    const Progress& m_progress;
    bool m_fitsAmbient = false;
    std::vector<MaterialFit::Group> m_groups{MaterialFit::Diffuse, MaterialFit::Specular, MaterialFit::Shininess};
    QSize m_size;
    double m_drawings = 0;
    std::vector<QImage> m_wanted;  ///< For each view, as are the next.
    std::vector<QImage> m_indices; ///< Null where there is one material, which then answers for all pixels.
    std::map<std::size_t, MaterialFit> m_fits;
};

} // namespace

MaterialMatch matchMaterial(Renderer& renderer, const Stage& stage, std::size_t material, std::size_t other,
                            QSize paneSize, const Progress& progress)
{
    const MatchView view{static_cast<const CameraPose&>(stage.scene.camera), stage.sampledMaterial};
    return Matcher(renderer, stage, other, {view}, progress)
        .match({&material, 1}, paneSize.scaled(320, 320, Qt::KeepAspectRatio).expandedTo({1, 1}), paneSize);
}

MaterialMatch matchAllMaterials(Renderer& renderer, const Stage& stage, std::size_t other, const Progress& progress)
{
    const bool isModel = stage.model->shape.isEmpty();
    const std::vector<IndexRange>& ranges = stage.model->mesh.materialRanges;
    std::vector<std::size_t> shown;
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        if (!isModel || (index < ranges.size() && ranges[index].count > 0)) {
            shown.push_back(index);
        }
    }
    const std::size_t shownAtOnce = isModel ? stage.materials.size() : ranges.size();
    std::vector<MatchView> views;
    for (std::size_t sampled = 0; sampled < stage.materials.size(); sampled += shownAtOnce) {
        for (const glm::dvec2& degrees : {glm::dvec2(0), {70, 15}, {-70, -15}, {180, 10}, {130, 50}, {-130, -60}}) {
            views.push_back(
                {framed(orbited(stage.view(1), glm::radians(degrees)), stage.worldBounds(), 1).pose(), sampled});
        }
    }
    return Matcher(renderer, stage, other, std::move(views), progress).match(shown, {256, 256}, {512, 512});
}

} // namespace burnish
