# One catalogue for each part of the source (see scripts/translations), released as one file.
file(GLOB catalogues CONFIGURE_DEPENDS *_de.ts)
set(released ${CMAKE_CURRENT_BINARY_DIR}/pegelwerk_de.qm)
add_custom_command(OUTPUT ${released} DEPENDS ${catalogues} VERBATIM
    COMMAND Qt6::lrelease -silent ${catalogues} -qm ${released})
set_source_files_properties(${released} PROPERTIES QT_RESOURCE_ALIAS pegelwerk_de.qm)
add_library(pegelwerk_translations OBJECT)
target_link_libraries(pegelwerk_translations PUBLIC Qt6::Core)
qt_add_resources(pegelwerk_translations translations PREFIX /translations FILES ${released})
