#pragma once

#include "core/formats/robot/description.h"

namespace burnish {

/// An element, and then those of its kind in the default classes that it inherits from, the nearest first.
class Inheritance {
public:
    explicit Inheritance(std::vector<XmlElement> chain) : m_chain(std::move(chain)) {}

    const XmlElement& element() const { return m_chain.front(); }

    /// The nearest that has any of the attributes, or a null element.
    XmlElement holderOf(const QByteArrayList& attributes) const;

    QByteArray text(const QByteArray& attribute) const { return holderOf({attribute}).attribute(attribute); }

    /// A list that is cut short keeps the rest of what it inherits.
    template <class Vector>
    Vector vector(const QByteArray& attribute, Vector otherwise) const
    {
        for (std::size_t left = m_chain.size(); left > 0; --left) {
            otherwise = filledWith(otherwise, numbersOf(m_chain[left - 1], attribute));
        }
        return otherwise;
    }

    double number(const QByteArray& attribute, double otherwise) const
    {
        return vector(attribute, glm::dvec2(otherwise)).x;
    }

private:
    std::vector<XmlElement> m_chain;
};

/// An MJCF with its includes in their places, and what its <compiler> and its <default> elements say.
class MjcfTree {
public:
    /// Adds the included files to the description. One that is missing, broken or included again is reported.
    explicit MjcfTree(Description& description);

    /// With each <include> replaced by the children of its file's root.
    std::vector<XmlElement> childrenOf(const XmlElement& element, QByteArrayView name = {}) const;

    /// The children of that name of all top-level sections of the name `section`.
    std::vector<XmlElement> inSections(QByteArrayView section, QByteArrayView name = {}) const;

    /// `childClass` counts unless the element names a class of its own.
    Inheritance inheritanceOf(const XmlElement& element, const QByteArray& childClass = {}) const;

    /// An attribute of the last <compiler> that has it.
    QString setting(const char* attribute) const;

    /// The position and the orientation of a body, a frame or a geom, within its parent.
    glm::dmat4 poseOf(const Inheritance& placed) const;

private:
    struct DefaultClass {
        QByteArray parent;
        std::vector<XmlElement> sections;
    };

    void include(const XmlElement& element);
    void addClass(const XmlElement& section, const QByteArray& parent);
    glm::dmat3 orientationOf(const XmlElement& holder) const;

    Description& m_description;
    QHash<XmlElement, XmlElement> m_includedRoots;
    QHash<QByteArray, DefaultClass> m_classes;
    double m_radiansPerUnit = 1;
    QString m_eulerOrder;
};

/// The shortest turn that takes +z to `direction`.
glm::dmat3 turnFromZ(const glm::dvec3& direction);

/// Of MuJoCo's "w x y z", which may have any length.
glm::dmat3 turnOfQuaternion(const glm::dvec4& numbers);

} // namespace burnish
