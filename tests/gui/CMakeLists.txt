pegelwerk_tests(gui document pegelwerk_document)
pegelwerk_tests(gui drawing pegelwerk_drawing Qt6::Widgets Qt6::Svg)
pegelwerk_tests(gui canvas pegelwerk_canvas)
pegelwerk_tests(gui tools pegelwerk_tools)
