#pragma once

#include "core/document/subject.h"

namespace burnish {

/// The one subject that is selected. It always exists.
class Selection : public QObject {
    Q_OBJECT

public:
    explicit Selection(Document& document);

    const Subject& subject() const { return m_subject; }
    void select(const Subject& subject);

    /// The material that was selected last, which presets are saved from and applied to.
    std::size_t material() const { return m_material; }

    /// The pane that was selected last, if it is on show, and else the first.
    std::size_t pane() const { return m_pane < m_document.scene().shownPanes().size() ? m_pane : 0; }

    /// The selected light, if it is one.
    std::optional<std::size_t> light() const;

Q_SIGNALS:
    void changed();

private:
    void keepValid();
    void followMaterial();

    Document& m_document;
    Subject m_subject{Subject::Kind::Material};
    std::size_t m_pane = 0;
    std::size_t m_material = 0;
    QString m_materialName; ///< The model's own, by which it is found again after a reload.
};

} // namespace burnish
