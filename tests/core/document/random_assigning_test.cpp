#include "core/document/document.h"
#include "core/edit/assigning.h"
#include "core/formats/export.h"
#include "tests/support/chance.h"
#include "tests/support/stool.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

constexpr int faceCount = 24;

/// What each face has, by the face's place along x, which no format changes.
using Wardrobe = std::map<int, Material>;

Wardrobe wardrobeOf(const EditableStage& stage)
{
    const Mesh& mesh = stage.model->mesh;
    Wardrobe assigned;
    for (std::size_t triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
        const glm::vec3 sum = mesh.cornerPosition(3 * triangle) + mesh.cornerPosition(3 * triangle + 1) +
                              mesh.cornerPosition(3 * triangle + 2);
        const Material& material = stage.assignedMaterial(mesh.materialOfTriangle(triangle));
        if (assigned.try_emplace(static_cast<int>(sum.x / 3), material).first->second != material) {
            return {};
        }
    }
    return assigned;
}

/// Edits a random strip of faces, and keeps its own account of what each should have.
class RandomEditor {
public:
    explicit RandomEditor(unsigned seed)
        : m_chance(seed), m_document(opened(writeModel())), m_expected(wardrobeOf(m_document.stage()))
    {
    }

    Document& document() { return m_document; }
    const Scratch& scratch() const { return m_scratch; }
    const Wardrobe& expected() const { return m_expected; }

    void act()
    {
        static constexpr std::array deeds{&RandomEditor::assignNew, &RandomEditor::assignOld,
                                          &RandomEditor::assignOld, &RandomEditor::rename,
                                          &RandomEditor::edit,      &RandomEditor::removeUnused};
        EditableStage stage = m_document.stage();
        (this->*deeds.at(m_chance.below(deeds.size())))(stage, m_chance.below(stage.materials.size()));
        m_document.editStage("Edit", stage);
        if (m_chance.below(6) == 0) {
            saveToModel(m_document, {.mayAddDefinitions = true});
        }
    }

private:
    QString writeModel()
    {
        const bool hasLibrary = m_chance.below(4) > 0;
        QByteArray obj = hasLibrary ? "mtllib strip.mtl\n" : "";
        std::uint32_t triangles = 0;
        for (int face = 0; face < faceCount; ++face) {
            obj += QString("v %1 0 0\nv %2 0 0\nv %2 1 0\nv %1 1 0\n").arg(face).arg(face + 1).toLatin1();
            const QByteArray letter(1, static_cast<char>('a' + m_chance.below(3)));
            const QByteArrayList between{"",
                                         "",
                                         "",
                                         "g " + letter + '\n',
                                         "o " + letter + '\n',
                                         "f 1 2\n",
                                         hasLibrary ? "usemtl " + letter + '\n' : ""};
            obj += between.at(m_chance.below(between.size())) + between.at(m_chance.below(between.size()));
            const bool isQuad = m_chance.coin();
            obj += isQuad ? "f -4 -3 -2 -1\n" : "f -4 -3 -2\n";
            m_faces.push_back({triangles, triangles + (isQuad ? 2 : 1)});
            triangles = m_faces.back().end;
        }
        if (hasLibrary) {
            m_scratch.write("strip.mtl",
                            "newmtl a\nKd 1 0 0\n\nnewmtl unused\nKs 1\n\nnewmtl b\nNs 7\n\nnewmtl c\nd 0.5\n");
        }
        return m_scratch.write("strip.obj", obj);
    }

    void assignNew(EditableStage& stage, std::size_t source)
    {
        Material values = m_chance.material();
        values.name = nextName();
        assignOld(stage, addMaterial(stage, values, m_chance.coin() ? std::optional(source) : std::nullopt));
    }

    void assignOld(EditableStage& stage, std::size_t material)
    {
        TriangleSet faces;
        for (int face = m_chance.below(faceCount), left = 8; face < faceCount && left-- > 0;
             face += 1 + m_chance.below(2)) {
            faces.append(m_faces[face]);
            m_expected[face] = stage.materials[material];
        }
        assignMaterial(stage, faces, material);
    }

    void rename(EditableStage& stage, std::size_t material)
    {
        Material values = stage.materials[material];
        values.name = nextName();
        replace(stage, material, values);
    }

    void edit(EditableStage& stage, std::size_t material)
    {
        Material values = m_chance.material();
        values.name = stage.materials[material].name;
        replace(stage, material, values);
    }

    void removeUnused(EditableStage& stage, std::size_t /*material*/)
    {
        std::vector<std::size_t> unused = unusedMaterials(stage);
        unused.resize(m_chance.below(unused.size() + 1));
        stage.remove(unused);
    }

    void replace(EditableStage& stage, std::size_t material, const Material& values)
    {
        for (auto& [face, assigned] : m_expected) {
            assigned = assigned.name == stage.materials[material].name ? values : assigned;
        }
        stage.materials.edit(material) = values;
    }

    QString nextName() { return QString(m_chance.coin() ? "m%1" : "Stahl & Öl %1").arg(++m_names); }

    Scratch m_scratch;
    Chance m_chance;
    std::vector<TriangleRun> m_faces;
    Document m_document;
    Wardrobe m_expected;
    int m_names = 0;
};

} // namespace

class RandomAssigningTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void eachFaceWearsTheSameAfterAnyEditsInAnyFile_data()
    {
        QTest::addColumn<int>("seed");
        for (int seed = 0; seed < 40; ++seed) {
            QTest::addRow("%d", seed) << seed;
        }
    }

    static void eachFaceWearsTheSameAfterAnyEditsInAnyFile()
    {
        QFETCH(const int, seed);
        RandomEditor editor(seed);
        Document& document = editor.document();
        const Scratch& scratch = editor.scratch();
        const Wardrobe original = editor.expected();
        const QByteArray geometry = geometryOf(scratch.read("strip.obj"));
        QCOMPARE(std::ssize(original), faceCount);
        for (int step = 0; step < 16; ++step) {
            editor.act();
            QVERIFY(wardrobeOf(document.stage()) == editor.expected());
        }
        for (const char* name : {"out.bscene", "out.glb", "out.obj"}) {
            exportFile(document.file(), scratch.path(name));
            QVERIFY2(wardrobeOf(opened(scratch.path(name)).stage) == editor.expected(), name);
        }

        const QString journal = scratch.path("recovery.json");
        const UnsavedWork work =
            readRecoveryFile(scratch.write("recovery.json", formatRecoveryFile(document.unsavedWork(), journal)));
        Document recovered(opened("builtin:plane"));
        recovered.resume(openForWork(work.path, work.edits, {}), work);
        QVERIFY(wardrobeOf(recovered.stage()) == editor.expected());

        const auto savesAs = [&](const Wardrobe& wanted) {
            saveToModel(document, {.mayAddDefinitions = true});
            const OpenedFile saved = opened(document.path());
            return !document.isModified() && wardrobeOf(document.stage()) == wanted &&
                   wardrobeOf(saved.stage) == wanted && !warningsIn(saved.report).contains("material");
        };
        QVERIFY(savesAs(editor.expected()));
        QVERIFY(wardrobeOf(opened(scratch.path("out.bscene")).stage) == editor.expected());
        document.undoStack().setIndex(0);
        QVERIFY(wardrobeOf(document.stage()) == original);
        QVERIFY(savesAs(original));
        QCOMPARE(geometryOf(scratch.read("strip.obj")), geometry);
    }
};

BURNISH_SUITE(RandomAssigningTest);

} // namespace burnish::test

#include "random_assigning_test.moc"
