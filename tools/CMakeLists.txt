file(GLOB shell_sources CONFIGURE_DEPENDS shell/*.cpp)
add_library(lp2x_shell STATIC ${shell_sources})
target_link_libraries(lp2x_shell PUBLIC lp2x fmt::fmt)

file(GLOB command_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(lp2x_command ${command_sources})
target_link_libraries(lp2x_command PRIVATE lp2x_shell)
set_target_properties(lp2x_command PROPERTIES OUTPUT_NAME lp2x RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
install(TARGETS lp2x_command)
compile_together(lp2x_shell)
compile_together(lp2x_command)

# GCC takes its operator delete for a mistake wherever it can inline it.
set_source_files_properties(shell/memory.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_custom_target(lp2x_programs DEPENDS lp2x_command)
add_library(lp2x_compat STATIC compat/compat.cpp)
target_include_directories(lp2x_compat SYSTEM PRIVATE ${BOOST_INCLUDE_DIR})
target_link_libraries(lp2x_compat PUBLIC lp2x_shell lp2x_internals)
foreach(name lp2acyc lp2sat acyc2solver graph2sat lp2normal2)
  add_executable(lp2x_${name} compat/${name}.cpp)
  target_link_libraries(lp2x_${name} PRIVATE lp2x_compat)
  set_target_properties(lp2x_${name} PROPERTIES OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/compat)
  add_dependencies(lp2x_programs lp2x_${name})
  # Not in bin, where they would clash with the originals.
  install(TARGETS lp2x_${name} DESTINATION lib/lp2x/compat)
endforeach()
