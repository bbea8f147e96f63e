burnish_precompile(burnish_ui_pch LINKS Qt6::Widgets
    HEADERS ${BURNISH_COMMON_HEADERS} <QAbstractItemView> <QApplication> <QBoxLayout> <QLabel> <QMouseEvent> <QPainter>
        <QToolButton> <QUndoStack>)

burnish_target(burnish_ui MOC FOLDER . PCH burnish_ui_pch
    PUBLIC burnish_document burnish_explain burnish_export burnish_library burnish_render Qt6::DBus Qt6::Widgets
    PRIVATE burnish_lighting Qt6::Svg)
file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(burnish_ui icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})
