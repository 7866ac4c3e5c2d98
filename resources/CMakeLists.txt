# The program looks for its resources in ../share/sconce, in the build folder as in an install.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share)
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_BINARY_DIR}/share/sconce SYMBOLIC)

install(FILES materials.fgd sconce.fgd DESTINATION share/sconce)
install(DIRECTORY grades icons maps materials models DESTINATION share/sconce)

install(FILES desktop/sconce.desktop DESTINATION share/applications)
install(FILES desktop/sconce.xml DESTINATION share/mime/packages)
install(FILES desktop/sconce.1 desktop/sconce-player.1 DESTINATION share/man/man1)
install(FILES icons/sconce.svg DESTINATION share/icons/hicolor/scalable/apps)
