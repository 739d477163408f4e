foreach(folder acoustics model io propagation assessment scene calculation)
    pegelwerk_tests(core ${folder} pegelwerk_${folder})
endforeach()
pegelwerk_tests(core export pegelwerk_export pegelwerk_import GDAL::GDAL)
target_link_libraries(scene_walls_test PRIVATE hwy::hwy)

add_executable(scenes_benchmark ../benchmarks/scenes_benchmark.cpp)
set_target_properties(scenes_benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
target_link_libraries(scenes_benchmark PRIVATE pegelwerk_support pegelwerk_calculation)
pegelwerk_tests(core import pegelwerk_import pegelwerk_calculation GDAL::GDAL)

add_executable(import_vectors_benchmark ../benchmarks/import_vectors_benchmark.cpp)
set_target_properties(import_vectors_benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
target_link_libraries(import_vectors_benchmark PRIVATE pegelwerk_import GDAL::GDAL)

add_executable(import_3d_benchmark ../benchmarks/import_3d_benchmark.cpp)
set_target_properties(import_3d_benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
target_link_libraries(import_3d_benchmark PRIVATE pegelwerk_import)
