# Two components: the program, which holds its data, lessons and help, and the core as a CMake package.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(desktop ${PROJECT_SOURCE_DIR}/resources/desktop)
set(data ${CMAKE_INSTALL_DATAROOTDIR})
set(manual ${data}/doc/admm-lab)

install(TARGETS admm-lab RUNTIME COMPONENT program BUNDLE DESTINATION . COMPONENT program)
if(WIN32)
    install(TARGETS admm-lab-console COMPONENT program)
endif()
install(FILES ${desktop}/admm-lab.desktop DESTINATION ${data}/applications COMPONENT program)
install(FILES ${desktop}/admm-lab.svg DESTINATION ${data}/icons/hicolor/scalable/apps COMPONENT program)
install(FILES ${desktop}/org.admm_lab.admm_lab.metainfo.xml DESTINATION ${data}/metainfo COMPONENT program)
install(FILES README.md LICENSE ${desktop}/copyright DESTINATION ${manual} COMPONENT program)
install(DIRECTORY docs DESTINATION ${manual} COMPONENT program)

set(page ${PROJECT_BINARY_DIR}/admm-lab.1.gz)
file(ARCHIVE_CREATE OUTPUT ${page} PATHS ${desktop}/admm-lab.1 FORMAT raw COMPRESSION GZip COMPRESSION_LEVEL 9)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${desktop}/admm-lab.1)
install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT program)

set(headers ${CMAKE_INSTALL_INCLUDEDIR}/admm-lab)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/AdmmLab)
set_target_properties(admm_core PROPERTIES EXPORT_NAME core)
install(TARGETS admm_core EXPORT AdmmLabTargets COMPONENT dev INCLUDES DESTINATION ${headers})
# What a program includes, and then what those include in turn.
set(interface
    run/run problem/quadratic problem/separable problem/euclidean problem/huber problem/affine_set problem/atom
    problem/function_list problem/logistic_loss problem/matrix_functions)
set(needed
    base/error base/fields base/parameter base/progress base/value data/data data/data_source figure/chart
    figure/column figure/passage form/blocks form/form form/inclusion formula/expr formula/markup_tree
    formula/notation gallery/model gallery/problem_kind gallery/splitting_kind linalg/dense linalg/hessian
    linalg/operator linalg/partition linalg/quadratic_form linalg/spectrum linalg/types method/engine method/memory
    method/settings method/step_detail metric/metric_settings metric/natural_units metric/schedule
    problem/convex_function problem/problem problem/prox_form run/judge run/scenario step/extrapolation
    theory/accuracy theory/certificate theory/columns theory/constants theory/kkt theory/record theory/reference
    theory/status theory/task typed/model_settings)
foreach(header IN LISTS interface needed)
    cmake_path(GET header PARENT_PATH folder)
    install(FILES core/${header}.h DESTINATION ${headers}/core/${folder} COMPONENT dev)
endforeach()
install(EXPORT AdmmLabTargets NAMESPACE AdmmLab:: DESTINATION ${package} COMPONENT dev)
write_basic_package_version_file(AdmmLabConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES resources/cmake/AdmmLabConfig.cmake resources/cmake/FindLibrary.cmake
    ${PROJECT_BINARY_DIR}/AdmmLabConfigVersion.cmake
    DESTINATION ${package} COMPONENT dev)
install(FILES ${desktop}/copyright DESTINATION ${manual}-dev COMPONENT dev)
