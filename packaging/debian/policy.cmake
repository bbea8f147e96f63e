# Adds what Debian's policy asks beyond a plain installation. CPack runs it on the staged files.

set(share ${CPACK_TEMPORARY_DIRECTORY}/usr/share)
string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE ${share}/doc/burnish/changelog
"burnish (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium

  * Burnish ${CPACK_PACKAGE_VERSION}. README.md says what it does.

 -- ${CPACK_PACKAGE_CONTACT}  ${now}
")
file(CHMOD ${share}/doc/burnish/changelog PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
execute_process(COMMAND gzip --best --no-name ${share}/doc/burnish/changelog ${share}/man/man1/burnish.1
    COMMAND_ERROR_IS_FATAL ANY)
