foreach(folder acoustics model io propagation assessment scene calculation)
    pegelwerk_tests(core ${folder} pegelwerk_${folder})
endforeach()
