find_package(Qt6 REQUIRED COMPONENTS Test)
pegelwerk_optimise(0)
cmake_path(SET default_shared NORMALIZE ${PROJECT_SOURCE_DIR}/../shared)
set(PEGELWERK_SHARED_DIR ${default_shared} CACHE PATH "Published cases and others' data; tests skip without it")

pegelwerk_folder(support USES io PUBLIC Qt6::Test)
target_compile_definitions(pegelwerk_support PRIVATE
    PEGELWERK_SHARED_DIR="${PEGELWERK_SHARED_DIR}" PEGELWERK_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

pegelwerk_precompile(pegelwerk_core_test_headers LIBRARIES Qt6::Test HEADERS <QTemporaryDir> <QTest> <random> <span>)
pegelwerk_precompile(pegelwerk_gui_test_headers LIBRARIES Qt6::Test Qt6::Widgets Qt6::Svg
    HEADERS <QApplication> <QMainWindow> <QPainter> <QSignalSpy> <QTemporaryDir> <QTest> <QUndoStack> <random> <span>)

# Qt Test would define the paths of each folder, and precompiled headers serve only where the definitions are the same.
set_property(TARGET Qt6::Test PROPERTY INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)

# pegelwerk_tests(core|gui FOLDER libraries...) makes a test of each *_test.cpp in that folder.
function(pegelwerk_tests part folder)
    file(GLOB files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/tests/${part}/${folder}/*_test.cpp)
    foreach(file IN LISTS files)
        cmake_path(GET file STEM name)
        set(target ${folder}_${name})
        add_executable(${target} ${file})
        set_target_properties(${target} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
        target_link_libraries(${target} PRIVATE pegelwerk_support pegelwerk_resources pegelwerk_translations ${ARGN})
        target_precompile_headers(${target} REUSE_FROM pegelwerk_${part}_test_headers)
        add_test(NAME ${target} COMMAND ${target})
        set_tests_properties(${target} PROPERTIES LABELS ${part} TIMEOUT 600 ENVIRONMENT QT_QPA_PLATFORM=offscreen)
    endforeach()
endfunction()

add_subdirectory(core)
add_subdirectory(gui)
add_subdirectory(cli)
add_subdirectory(conformance)
