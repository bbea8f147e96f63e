#pragma once

#include "core/formats/in_place/model_editor.h"

namespace burnish {

/// A format whose models hold their materials in their own file, and are edited there.
class InPlaceFormat : public Format {
public:
    explicit InPlaceFormat(FormatInfo info);

    SavePlan planSave(const OpenedFile& file, const SaveOptions& options) const override;

    /// As `planSave`, for a file that holds `content`. It does not read that file.
    SavePlan planChanges(const OpenedFile& file, const QByteArray& content, const SaveOptions& options) const;

protected:
    /// `content` is that of the stage's model.
    virtual std::unique_ptr<ModelEditor> makeEditor(const QByteArray& content, const EditableStage& stage,
                                                    SavePlan& plan) const = 0;
};

} // namespace burnish
