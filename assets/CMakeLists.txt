# What is installed beside the program, and the Debian package.
include(GNUInstallDirs)
set(data ${CMAKE_INSTALL_DATADIR})

install(FILES yots-tui.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES completions/yots-tui.bash DESTINATION ${data}/bash-completion/completions RENAME yots-tui)
install(FILES completions/_yots-tui DESTINATION ${data}/zsh/vendor-completions)
install(FILES completions/yots-tui.fish DESTINATION ${data}/fish/vendor_completions.d)
install(FILES yots.schema.json DESTINATION ${data}/yots-tui)
# Without what trying the fox leaves in a clone.
install(DIRECTORY examples docs DESTINATION ${data}/yots-tui
  REGEX "/examples/(Fox\\.json|Assets/YOTS(\\.meta)?)$" EXCLUDE)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The yots-tui project")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-dejavu-core, fonts-motoya-l-cedar")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "fonts-noto-cjk")
include(CPack)
