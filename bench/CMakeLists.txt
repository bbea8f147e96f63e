burnish_target(burnish_lay_out EXECUTABLE FOLDER . PCH burnish_ui_pch
    PRIVATE burnish_ui)
