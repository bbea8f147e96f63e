burnish_target(burnish_lay_out EXECUTABLE SOURCES lay_out.cpp PCH burnish_ui_pch
    PRIVATE burnish_ui)

burnish_target(burnish_undo_removal EXECUTABLE SOURCES undo_removal.cpp PCH burnish_ui_pch
    PRIVATE burnish_document)
