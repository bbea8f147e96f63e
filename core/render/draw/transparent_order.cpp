#include "core/render/draw/transparent_order.h"

#include "core/mesh/depth_order.h"
#include "core/render/gl/driver_lock.h"

namespace burnish {

const std::vector<Batch>& TransparentOrder::bind(const DrawList& drawList, const Transforms& transforms,
                                                 const Progress& progress)
{
    const Basis wanted{drawList.transparent, drawList.mapSetOfMaterial, transforms.meshToView, transforms.perspective};
    while (m_sorted.basis != wanted) {
        if (!m_sorting.valid()) {
            m_sorting = std::async(std::launch::async, &TransparentOrder::sort, this, wanted);
        }
        for (const DriverUnlock unlock;
             m_sorting.wait_for(std::chrono::milliseconds(3)) != std::future_status::ready;) {
            progress.checkpoint();
        }
        m_sorted = m_sorting.get();
        fillBuffer(GL_ELEMENT_ARRAY_BUFFER, m_indices, std::exchange(m_sorted.indices, {}));
    }
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, m_indices.id());
    return m_sorted.batches;
}

TransparentOrder::Sorted TransparentOrder::sort(const Basis& basis)
{
    if (m_backed.empty()) {
        m_backed = findBackedTriangles(m_mesh);
    }
    Sorted sorted{basis};
    for (const std::size_t triangle :
         backToFront(m_mesh, basis.ranges, m_backed, basis.meshToView, basis.perspective)) {
        appendBatch(sorted.batches,
                    {{sorted.indices.size(), 3}, basis.mapSetOfMaterial[m_mesh.materialOfTriangle(triangle)]});
        const std::span corners = std::span(m_mesh.indices).subspan(3 * triangle, 3);
        sorted.indices.insert(sorted.indices.end(), corners.begin(), corners.end());
    }
    return sorted;
}

} // namespace burnish
