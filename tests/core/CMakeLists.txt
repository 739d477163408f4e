foreach(folder acoustics model io propagation assessment)
    pegelwerk_tests(core ${folder} pegelwerk_${folder})
endforeach()
