include(CMakePackageConfigHelpers)

set(config_directory ${CMAKE_INSTALL_LIBDIR}/cmake/lp2x)
write_basic_package_version_file(lp2xConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT lp2xTargets NAMESPACE lp2x:: DESTINATION ${config_directory})
install(FILES lp2xConfig.cmake dependencies.cmake ${CMAKE_CURRENT_BINARY_DIR}/lp2xConfigVersion.cmake
        DESTINATION ${config_directory})
install(DIRECTORY ../include/lp2x TYPE INCLUDE)

add_custom_command(OUTPUT lp2x.1 DEPENDS lp2x_command man_page.cmake lp2x.1.in
                   COMMAND ${CMAKE_COMMAND} -DLP2X=$<TARGET_FILE:lp2x_command> -DVERSION=${PROJECT_VERSION}
                           -DOUTPUT=lp2x.1 -P ${CMAKE_CURRENT_SOURCE_DIR}/man_page.cmake VERBATIM)
add_custom_target(lp2x_man_page ALL DEPENDS lp2x.1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/lp2x.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES completion.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME lp2x)
install(DIRECTORY ../testdata/encodings ../testdata/examples DESTINATION ${CMAKE_INSTALL_DATADIR}/lp2x)
install(FILES ../README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/lp2x)
install(DIRECTORY ../docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/lp2x)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "lp2x maintainers")
set(CPACK_PACKAGE_DESCRIPTION "Translates ground programs into the formats of other solvers, and their models back.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# gringo grounds source input, and the static library links against the others.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "gringo, libboost-iostreams-dev, libboost-program-options-dev, libcadical-dev, libfmt-dev, liblemon-dev, libnauty2-dev, zlib1g-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "clasp, cadical, z3, cvc5, coinor-cbc, glpk-utils, graphviz")
set(CPACK_OUTPUT_CONFIG_FILE ${PROJECT_BINARY_DIR}/CPackConfig.cmake)
include(CPack)
