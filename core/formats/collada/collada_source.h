#pragma once

#include "core/base/error.h"
#include "core/base/report.h"
#include "core/formats/collada/collada_document.h"

#include <glm/mat4x4.hpp>

#include <map>

namespace burnish {

/// Names the file, the nearest element with an id, and what is wrong there.
class ColladaFlaw : public Error {
public:
    /// `flaw` is a clause.
    ColladaFlaw(const XmlElement& element, const QString& flaw);

    /// Such as "in <source id="a">, a value is not a number".
    const QString& clause() const { return m_clause; }

private:
    ColladaFlaw(const QString& file, QString clause);

    QString m_clause;
};

[[noreturn]] void refuseCollada(const XmlElement& element, const QString& flaw);

/// Collects the flaws that a file is shown in spite of. Those with the same remedy take one line of the report.
class ColladaRepairs {
public:
    /// `remedy` is a sentence with a %1 for the number of such flaws.
    void add(const QString& remedy, const ColladaFlaw& flaw);
    void reportTo(Report& report, const QString& file) const;

private:
    std::map<QString, std::pair<Tally, QString>> m_byRemedy; ///< With the clause of the first flaw.
};

/// The first `count` numbers of the element's text, which must have that many.
std::vector<double> colladaNumbers(const XmlElement& element, std::size_t count);

/// The 16 numbers of the element's text, row by row.
glm::dmat4 colladaMatrix(const XmlElement& element);

/// Appends the whole numbers of the element's text. A negative one becomes `forNegative`.
void appendIndices(const XmlElement& list, std::vector<std::uint32_t>& indices, std::uint32_t forNegative = 0);

/// A <source>, as its accessor describes it. Its functions refuse the file for an index past its end.
class ColladaSource {
public:
    /// The source's accessor may name the array of another source in `document`.
    ColladaSource(const XmlElement& element, const ColladaDocument& document);

    /// How many elements its array holds, and how many its accessor says that there are.
    std::size_t size() const { return m_count; }
    std::size_t statedSize() const { return m_statedCount; }

    /// The components that it lacks are those of (0, 0, 0, 1).
    glm::dvec4 vectorAt(std::size_t index) const;
    glm::dmat4 matrixAt(std::size_t index) const;

    /// For an array of names or ids.
    const QByteArray& nameAt(std::size_t index) const;
    bool holdsIds() const { return m_holdsIds; }

    [[noreturn]] void refuseIndex(std::size_t index) const;

private:
    /// Where an element starts in the array, which holds `size` values. It must have `width` of them.
    std::size_t startOf(std::size_t index, std::size_t width, std::size_t size) const;

    XmlElement m_element;
    std::vector<double> m_numbers;
    QByteArrayList m_names;
    bool m_holdsIds = false;
    std::size_t m_offset = 0;
    std::size_t m_stride = 1;
    std::size_t m_count = 0;
    std::size_t m_statedCount = 0;
    std::vector<std::size_t> m_components; ///< The place of each within an element.
    std::size_t m_width = 0;               ///< How many values of an element those span.
};

/// Reads the sources of one <mesh> or <skin>, each when it is first asked for.
class ColladaSources {
public:
    ColladaSources(const XmlElement& owner, const ColladaDocument& document);

    /// The one that an <input> names. It may belong to another mesh.
    const ColladaSource& of(const XmlElement& input);

private:
    const ColladaDocument& m_document;
    QMap<QByteArray, XmlElement> m_elements; ///< By URL, as are the next.
    std::map<QByteArray, ColladaSource> m_sources;
};

} // namespace burnish
