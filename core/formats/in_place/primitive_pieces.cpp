#include "core/formats/in_place/primitive_pieces.h"

#include "core/base/text.h"

#include <numeric>

namespace burnish {
namespace {

/// The triangles with which one part shows a primitive. Those of a node's instances follow each other.
struct Showing {
    std::uint32_t primitive = 0;
    std::uint32_t part = 0;
    TriangleRun triangles;
};

std::vector<Showing> showingsOf(const FileLayout& layout)
{
    std::vector<Showing> showings;
    layout.parts.forEachRun([&](TriangleRun ofPart, std::uint32_t part) {
        layout.primitives.forEachRunIn(ofPart, [&](TriangleRun run, std::uint32_t primitive) {
            showings.push_back({primitive, part, run});
        });
    });
    return showings;
}

bool hasSeveralMaterials(const Showing& showing, const Assignments& assignments)
{
    int runs = 0;
    assignments.forEachRunIn(showing.triangles, [&](TriangleRun /*run*/, MaterialId /*id*/) { ++runs; });
    return runs > 1;
}

/// Divides the pieces further, so that each has one material in `showing` too.
void refinePieces(PieceNumbers& pieces, const Showing& showing, const Assignments& assignments)
{
    for (std::uint32_t first = showing.triangles.first; first < showing.triangles.end;
         first += static_cast<std::uint32_t>(pieces.size())) {
        std::map<std::pair<std::uint32_t, MaterialId>, std::uint32_t> numbers;
        for (std::uint32_t triangle = first; std::uint32_t & piece : pieces) {
            piece = numbers.try_emplace({piece, assignments.at(triangle++)}, static_cast<std::uint32_t>(numbers.size()))
                        .first->second;
        }
    }
}

class PrimitiveSplitter {
public:
    PrimitiveSplitter(const LoadedModel& file, ModelEditor& editor) : m_file(file), m_editor(editor) {}

    MaterialsByPrimitive split()
    {
        findPieces();
        if (!m_pieces.empty() && !m_editor.plan().isBlocked && !m_editor.split(m_pieces)) {
            block(*std::ranges::find_if(
                m_showings, [this](const Showing& each) { return hasSeveralMaterials(each, m_assignments); }));
        }
        if (m_editor.plan().isBlocked) {
            return {};
        }

        std::vector<std::uint32_t> firstNumbers{0};
        for (const std::uint32_t stored : m_stored) {
            firstNumbers.push_back(firstNumbers.back() +
                                   (m_pieces.contains(stored) ? pieceCountOf(m_pieces[stored]) : 1));
        }
        m_newTriangleNumbers.resize(m_pieces.empty() ? 0 : m_assignments.size());
        std::iota(m_newTriangleNumbers.begin(), m_newTriangleNumbers.end(), 0);
        for (const Showing& showing : m_showings) {
            take(showing, m_pieces.empty() ? showing.primitive : firstNumbers.at(showing.primitive));
        }
        m_editor.plan().renumbering = Renumbering(m_newTriangleNumbers);
        return m_materials;
    }

private:
    /// Several nodes may show one stored primitive, and its pieces must suit all of them.
    void findPieces()
    {
        for (const Showing& showing : m_showings) {
            if (hasSeveralMaterials(showing, m_assignments) && !m_pieces.contains(m_stored.at(showing.primitive))) {
                m_pieces[m_stored[showing.primitive]].resize(m_editor.triangleCountOf(showing.primitive));
            }
        }
        for (const Showing& showing : m_showings) {
            PieceNumbers* pieces = piecesOf(showing);
            if (pieces != nullptr && (pieces->empty() || showing.triangles.count() % pieces->size() != 0)) {
                block(showing); // The reader has left out some of its faces.
            } else if (pieces != nullptr) {
                refinePieces(*pieces, showing, m_assignments);
            }
        }
    }

    PieceNumbers* piecesOf(const Showing& showing)
    {
        const auto found = m_pieces.empty() ? m_pieces.end() : m_pieces.find(m_stored.at(showing.primitive));
        return found != m_pieces.end() ? &found->second : nullptr;
    }

    /// `number` is the new one of its primitive's first piece.
    void take(const Showing& showing, std::uint32_t number)
    {
        const auto note = [&](std::uint32_t piece, std::uint32_t triangle) {
            const MaterialId id = m_assignments.at(triangle);
            if (m_materials.try_emplace({number + piece, showing.part}, id).first->second != id) {
                block(showing); // The instances of one node differ.
            }
        };
        const PieceNumbers* pieces = piecesOf(showing);
        if (pieces == nullptr) {
            note(0, showing.triangles.first);
            return;
        }
        std::vector<std::uint32_t> order(pieces->size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](std::uint32_t triangle) { return (*pieces)[triangle]; });
        for (std::uint32_t next = showing.triangles.first; next < showing.triangles.end;) {
            for (const std::uint32_t first = next; const std::uint32_t triangle : order) {
                note((*pieces)[triangle], first + triangle);
                m_newTriangleNumbers[first + triangle] = next++;
            }
        }
    }

    void block(const Showing& showing)
    {
        if (!std::exchange(m_editor.plan().isBlocked, true)) {
            const EditableStage& stage = m_file.stage;
            MaterialId moved = m_assignments.at(showing.triangles.first);
            m_assignments.forEachRunIn(showing.triangles, [&](TriangleRun run, MaterialId id) {
                moved = id != stage.originalAssignments.at(run.first) ? id : moved;
            });
            m_editor.plan().unwritable.push_back(
                {ReportLine::LeftOut,
                 {m_file.path},
                 stage.materials[stage.materials.indexOf(moved).value()].name,
                 tr("The material is on only some faces of \"%1\". Those cannot be given a primitive of their own, "
                    "since they are one of several instances, a part of a polygon, or among flawed faces.")
                     .arg(stage.model->mesh.layout.partNames[showing.part])});
        }
    }

    const LoadedModel& m_file;
    ModelEditor& m_editor;
    const Assignments& m_assignments = m_file.stage.assignments;
    std::vector<Showing> m_showings = showingsOf(m_file.stage.model->mesh.layout);
    std::vector<std::uint32_t> m_stored = m_editor.storedPrimitives();
    PrimitivePieces m_pieces;
    MaterialsByPrimitive m_materials;
    std::vector<std::uint32_t> m_newTriangleNumbers;
};

} // namespace

MaterialsByPrimitive splitByMaterial(const LoadedModel& file, ModelEditor& editor)
{
    return PrimitiveSplitter(file, editor).split();
}

} // namespace burnish
