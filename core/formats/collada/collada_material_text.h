#pragma once

#include "core/formats/collada/collada_document.h"

namespace burnish {

/// As `MaterialOrigin::text`: a <COLLADA> that holds the <material> of that URL, its <effect> and its <image>s.
QByteArray textOfColladaMaterial(const ColladaDocument& document, const QByteArray& material);

/// Puts what such a text holds back into a document. Images that the document lacks come along.
class ColladaMaterialText {
public:
    /// A text that is of another format or prefix holds nothing. Its line feeds become `lineEnd`.
    ColladaMaterialText(const QByteArray& text, ColladaDocument& document, const QByteArray& lineEnd);

    /// The document's material that is still just what the text holds, if there is one.
    XmlElement original() const;

    /// Adds the material with an effect of its own. They keep their ids if those are free, and else get ones that start
    /// like `name`. It is null if the text holds nothing.
    XmlElement addMaterial(const QByteArray& name);

    /// Puts the text's effect in the place of `effect`, under the same id.
    void replaceEffect(const XmlElement& effect);

private:
    void addImagesFor(std::initializer_list<XmlElement> users);

    ColladaDocument& m_document;
    std::optional<XmlDocument> m_xml;
    XmlElement m_root;
};

} // namespace burnish
