# The programs are wiring only.
pegelwerk_optimise(1)

pegelwerk_folder(cli USES drawing import export PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json)
add_executable(pegelwerk-cli cli_main.cpp)
target_link_libraries(pegelwerk-cli PRIVATE pegelwerk_cli pegelwerk_translations)


add_executable(pegelwerk WIN32 desktop/main.cpp)
target_link_libraries(pegelwerk PRIVATE pegelwerk_window pegelwerk_resources pegelwerk_translations)
