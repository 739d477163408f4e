pegelwerk_tests(gui document pegelwerk_document)
pegelwerk_tests(gui canvas pegelwerk_canvas)
