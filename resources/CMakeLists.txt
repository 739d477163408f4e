file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} examples/*.pegel icons/*.svg)
add_library(pegelwerk_resources OBJECT)
target_link_libraries(pegelwerk_resources PUBLIC Qt6::Core)
qt_add_resources(pegelwerk_resources resources PREFIX / FILES ${files})
