include(GNUInstallDirs)

burnish_target(burnish_describe EXECUTABLE FOLDER describe PCH burnish_core_pch
    PRIVATE burnish_commands)

set(schemas burnish-material.schema.json burnish-scene.schema.json)
set(descriptions ${schemas} burnish.1 burnish.bash fields.md)
add_custom_command(OUTPUT ${descriptions}
    COMMAND burnish_describe ${CMAKE_CURRENT_SOURCE_DIR} ${CMAKE_CURRENT_BINARY_DIR}
    DEPENDS burnish_describe burnish.1.in burnish.bash.in
    COMMENT "Writing the schemas, the manual page, bash's completion and the field reference")
add_custom_target(installables ALL DEPENDS burnish ${descriptions})

set(share ${CMAKE_INSTALL_DATADIR})
list(TRANSFORM schemas PREPEND ${CMAKE_CURRENT_BINARY_DIR}/)
install(TARGETS burnish)
install(FILES ${schemas} DESTINATION ${share}/burnish/schemas)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/burnish.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/burnish.bash DESTINATION ${share}/bash-completion/completions RENAME burnish)
install(FILES burnish.desktop DESTINATION ${share}/applications)
install(FILES burnish.thumbnailer DESTINATION ${share}/thumbnailers)
install(FILES burnish.mime.xml DESTINATION ${share}/mime/packages RENAME burnish.xml)
install(FILES org.burnish.Burnish.metainfo.xml DESTINATION ${share}/metainfo)
install(FILES ../resources/icons/burnish.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
install(FILES ../LICENSE DESTINATION ${share}/doc/burnish RENAME copyright)
install(FILES ../README.md ../CHANGELOG.md DESTINATION ${share}/doc/burnish)
install(DIRECTORY ../docs DESTINATION ${share}/doc/burnish FILES_MATCHING PATTERN *.md PATTERN *.png)

include(debian/package.cmake)
