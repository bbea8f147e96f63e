#pragma once

#include "core/assets/limits.h"
#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/base/text.h"

#include <QHash>

#include <optional>
#include <vector>

namespace burnish {

/// What one placement of a node brings with it.
template <class Node>
struct NodeContent {
    std::size_t meshes = 0;
    std::vector<Node> children;
};

/// Refuses a scene whose nodes would be placed more often than the limit allows, since a small file can ask for any
/// number. It looks at each node once, and places none. Returns a node that is among its own descendants, if any is.
template <class Node, class ContentOf>
std::optional<Node> checkPlacements(NodeContent<Node> scene, ContentOf contentOf, const QString& path,
                                    const Progress& progress)
{
    struct Step {
        Node node;
        NodeContent<Node> content; ///< A child leaves the list once its placements have been added to `meshes`.
    };
    QHash<Node, std::optional<std::size_t>> counts; // A node's count is null while the walk is below it.
    std::vector<Step> steps{{{}, std::move(scene)}};
    for (;;) {
        auto& [placements, children] = steps.back().content;
        if (placements > limits::instances) {
            throw PastLimit(path, tr("The file's nodes are placed more than %1 times, which is the limit.")
                                      .arg(formatCount(limits::instances)));
        }
        if (children.empty() && steps.size() == 1) {
            constexpr qint64 bytesPerPlacement = 8;
            progress.expectBytes(bytesPerPlacement * static_cast<qint64>(placements));
            return std::nullopt;
        }
        if (children.empty()) {
            counts[steps.back().node] = placements;
            steps.pop_back();
        } else if (const Node child = children.back(); !counts.contains(child)) {
            counts.insert(child, std::nullopt);
            Step& step = steps.emplace_back(Step{child, contentOf(child)});
            step.content.meshes = std::max<std::size_t>(step.content.meshes, 1);
        } else if (const std::optional<std::size_t> count = counts.value(child)) {
            placements += *count;
            children.pop_back();
        } else {
            return child;
        }
    }
}

} // namespace burnish
