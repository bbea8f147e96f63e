#include "core/assets/commit.h"
#include "core/formats/json/json_patch.h"
#include "core/formats/native/scene_file.h"
#include "tests/support/chance.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

namespace burnish::test {
namespace {

QByteArray patchedTo(const QByteArray& content, const QByteArray& after)
{
    return patchJson(content, parseJson(content, "before"), parseJson(after, "after"));
}

Json randomJson(Chance& chance, int depth)
{
    const int kind = depth == 0 ? 0 : chance.below(4);
    if (kind == 0) {
        return chance.coin() ? Json::number(chance.below(3)) : Json::string(chance.coin() ? "a//b" : "\"}");
    }
    Json container = kind == 1 ? Json::array() : Json::object();
    for (const char* key : {"a", "b", "c"}) {
        if (chance.coin()) {
            container.add(kind == 1 ? "" : key, randomJson(chance, depth - 1));
        }
    }
    return container;
}

/// With its members sorted, so that their order does not count.
QByteArray sortedText(Json json)
{
    const std::function<void(Json&)> sort = [&](Json& value) {
        std::ranges::stable_sort(value.items, {}, &Json::key);
        std::ranges::for_each(value.items, sort);
    };
    sort(json);
    return formatJsonOnOneLine(json);
}

} // namespace

class JsonPatchTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// The parser remembers recent texts, so this has more than it can hold, each as a key, a string and a number.
    static void valuesThatAreSpelledAlikeStayApart()
    {
        constexpr int count = 2000;
        QByteArrayList entries;
        for (int index = 0; index < count; ++index) {
            entries << QByteArray("{'N': ['N.50', N.50, N, 'N']}").replace('N', QByteArray::number(index));
        }
        const Json root = parseJson(QByteArray('[' + entries.join(',') + ']').replace('\'', '"'), "many.json");
        for (int index = 0; index < count; ++index) {
            const Json& values = root.at(index)[QByteArray::number(index).constData()];
            QCOMPARE(values.at(0).text, QString::number(index) + ".50");
            QCOMPARE(values.at(1).toNumber(-1), index + 0.5);
            QCOMPARE(values.at(2).toIndex(), index);
            QVERIFY(!values.at(1).toIndex() && !values.at(3).toIndex());
        }
    }

    static void onlyTheChangedValueIsRewritten()
    {
        QCOMPARE(patchedTo("{\"a\" : 1.50, /* b */ \"b\":[1,2,3] // c\n}", R"({"a": 1.5, "b": [1, 7, 3]})"),
                 "{\"a\" : 1.50, /* b */ \"b\":[1,7,3] // c\n}");
    }

    static void aNewMemberTakesItsNeighboursLayout()
    {
        QCOMPARE(patchedTo(R"({"a": 1})", R"({"a": 1, "b": 2})"), R"({"a": 1, "b": 2})");
        QCOMPARE(patchedTo("{\r\n\t\"a\": 1 // one\r\n}", R"({"a": 1, "b": 2})"),
                 "{\r\n\t\"a\": 1, // one\r\n\t\"b\": 2\r\n}");
        QCOMPARE(patchedTo("{\n  \"a\": {}\n}", R"({"a": {"b": 2}})"), "{\n  \"a\": {\n    \"b\": 2\n  }\n}");
    }

    static void aNewValueTakesTheFilesIndentationAndSpacing()
    {
        QCOMPARE(patchedTo(R"({"a":1})", R"({"a": 1, "b": [2, 3]})"), R"({"a":1,"b":[2,3]})");
        QCOMPARE(patchedTo("{\n\t\"a\": 1\n}", R"({"a": {"b": 2}})"), "{\n\t\"a\": {\n\t\t\"b\": 2\n\t}\n}");
    }

    static void ofTwoMembersWithOneKeyTheLaterIsChanged()
    {
        QCOMPARE(patchedTo(R"({"a": 1, "a": 2})", R"({"a": 1, "a": 3})"), R"({"a": 1, "a": 3})");
    }

    static void whatGoesTakesItsCommaAndLeavesTheComments()
    {
        QCOMPARE(patchedTo("[\n  1,\n  2,\n  3 // three\n]", "[1, 3]"), "[\n  1,\n  3 // three\n]");
        QCOMPARE(patchedTo("{\n  \"a\": 1,\n  \"b\": 2\n}", R"({"a": 1})"), "{\n  \"a\": 1\n}");
    }

    static void theEncodingStays()
    {
        const auto wide = [](const QString& text) {
            return QByteArray(QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom).encode(text));
        };
        QCOMPARE(patchedTo(wide(R"({"木": 1})"), R"({"木": 2})"), wide(R"({"木": 2})"));
    }

    static void anyValueBecomesAnyOtherAndKeepsItsOuterComments()
    {
        Chance chance(9);
        for (int round = 0; round < 3000; ++round) {
            const Json after = randomJson(chance, 3);
            const Json before = randomJson(chance, 3);
            QByteArray text = chance.coin() ? formatJson(before) : formatJsonOnOneLine(before);
            if (chance.coin()) {
                text.replace(",", chance.coin() ? ", // x\n" : " /* , */ ,");
            }
            if (chance.coin()) {
                text.replace("\n", " // y\n").replace("]", "// z\n]");
            }
            const QByteArray patched = patchJson("// head\n" + text, before, after);
            QVERIFY(patched.startsWith("// head\n"));
            const QString cause = refusalOf([&] { parseJson(patched, "patched"); });
            QVERIFY2(cause.isEmpty() && sortedText(parseJson(patched, {})) == sortedText(after),
                     text + "\n=>\n" + patched);
        }
    }

    static void aSceneKeepsItsCommentsAndItsPathThroughALink()
    {
        SKIP_ON_WINDOWS("Qt makes a shortcut there, not a symbolic link.");
        const Scratch scratch;
        scratch.write("store/assets/m.obj", squareVertices + squareFace);
        const QByteArray head =
            "{\n  // For the catalogue.\n  \"format\": \"burnish-scene\",\n  \"version\": 1,\n"
            "  \"model\": \"assets/m.obj\",\n  \"panes\": [{\"convention\": \"phong\", \"gate\": true}]";
        const QString path = scratch.write("work/s.bscene", head + "\n}\n");
        QFile::link("../store/assets", scratch.path("work/assets"));
        OpenedFile file = opened(path);
        file.stage.materials.edit(0).shininess = 3;
        commit(planScene(path, sceneFileOf(file.stage), file.content));
        QCOMPARE(scratch.read("work/s.bscene"),
                 head + ",\n  \"materials\": {\n    \"default\": {\n      \"shininess\": 3\n    }\n  }\n}\n");

        // The switch that the file spells out was Phong's own, and would now be a change to the new convention.
        file = opened(path);
        file.stage.scene.panes = {paneFor("phong-ungated")};
        commit(planScene(path, sceneFileOf(file.stage), file.content));
        QCOMPARE(opened(path).stage.scene.panes, file.stage.scene.panes);
        VERIFY_CONTAINS(scratch.read("work/s.bscene"), "// For the catalogue.");
    }
};

BURNISH_SUITE(JsonPatchTest);

} // namespace burnish::test

#include "json_patch_test.moc"
