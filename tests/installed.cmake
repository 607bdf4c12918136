# Installs into a fresh folder, moves that, and uses the program and the core from there.
set(work ${BUILD}/tests/installed)
file(REMOVE_RECURSE ${work})
file(MAKE_DIRECTORY ${work})

function(expect pattern)
    execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${work} RESULT_VARIABLE status OUTPUT_VARIABLE said ERROR_VARIABLE said)
    if(NOT status EQUAL 0 OR NOT said MATCHES "${pattern}")
        message(FATAL_ERROR "${ARGN}\nended with ${status}, and should have said \"${pattern}\":\n${said}")
    endif()
endfunction()

expect("admm-lab.desktop.*admm-lab.svg.*metainfo.xml.*admm-lab.1.gz" ${CMAKE_COMMAND} --install ${BUILD} --prefix ${work}/first)
file(RENAME ${work}/first ${work}/prefix)

file(WRITE ${work}/logistic.json [[{"format": "admm-lab/1", "problem": {"kind": "logistic"}}]])
expect("The theorems apply" prefix/bin/admm-lab solve logistic.json)
expect("golden-ratio" prefix/bin/admm-lab list lessons)

# The interface is small, and needs no header that is not installed.
file(GLOB_RECURSE headers RELATIVE ${work}/prefix/include/admm-lab ${work}/prefix/include/*.h)
list(LENGTH headers count)
if(count GREATER 60)
    message(FATAL_ERROR "${count} headers are installed, and at most 60 should be.")
endif()
list(TRANSFORM headers REPLACE "(.+)" "#include <\\1>\n")
file(APPEND ${work}/prefix/share/doc/admm-lab/docs/example/main.cpp ${headers})

# A caller's vector instructions must not have to match those of the core.
cmake_host_system_information(RESULT hasSse QUERY HAS_SSE2)
if(hasSse AND UNIX)
    set(flags -march=native)
endif()
expect("Generating done" ${CMAKE_COMMAND} -S prefix/share/doc/admm-lab/docs/example -B example -G ${GENERATOR}
    -DCMAKE_PREFIX_PATH=${work}/prefix -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_CXX_FLAGS=${flags})
expect("own-prox" ${CMAKE_COMMAND} --build example)
# x + x|x| = (2, −6)
expect("^1: [0-9.]+ <= [0-9.]+\n.*x = +1 +-2\n$" example/own-prox)
file(REMOVE_RECURSE ${work})
