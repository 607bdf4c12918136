# A release optimizes each target only as far as its work gains from it, since optimizing is half of the build's time.
#   steps    what runs in each iteration of a method
#   setup    arithmetic that runs once for a problem or a picture; Eigen needs its functions inlined
#   support  files, commands and the window, which spend their time in other libraries
#   tests
set(admm_level_steps -O2)
set(admm_level_setup -O1)
set(admm_level_support -O1)
set(admm_level_tests -O0)

# GCC's slowest passes at each level, of those that the benchmarks do not miss.
set(admm_gcc_steps -fno-schedule-insns2 -fno-tree-vrp -fno-gcse -fno-ipa-icf -fno-ipa-modref -fno-thread-jumps
    -fno-rerun-cse-after-loop -fno-reorder-blocks-and-partition)
set(admm_gcc_setup -fno-tree-pta -fno-ipa-modref -fno-tree-dominator-opts -fno-tree-dse -fno-dse)
set(admm_gcc_support ${admm_gcc_setup} --param=max-inline-insns-single=10)

function(admm_optimize_for target work)
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        target_compile_options(${target} PRIVATE
            "$<$<CONFIG:Release>:${admm_level_${work}};$<$<CXX_COMPILER_ID:GNU>:${admm_gcc_${work}}>>")
    endif()
endfunction()
