foreach(folder acoustics model io)
    pegelwerk_tests(core ${folder} pegelwerk_${folder})
endforeach()
