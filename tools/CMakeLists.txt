file(GLOB system_sources CONFIGURE_DEPENDS system/*.cpp)
add_library(lp2x_system STATIC ${system_sources})
target_link_libraries(lp2x_system PUBLIC lp2x_internals)

file(GLOB solver_sources CONFIGURE_DEPENDS solvers/*.cpp)
add_library(lp2x_solvers STATIC ${solver_sources})
target_link_libraries(lp2x_solvers PUBLIC lp2x_system)

file(GLOB command_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(lp2x_command ${command_sources})
target_link_libraries(lp2x_command PRIVATE lp2x_solvers Boost::program_options)
set_target_properties(lp2x_command PROPERTIES OUTPUT_NAME lp2x RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
install(TARGETS lp2x_command)

add_library(lp2x_compat STATIC compat/compat.cpp)
target_link_libraries(lp2x_compat PUBLIC lp2x_system)
foreach(name lp2acyc lp2sat acyc2solver graph2sat lp2normal2)
  add_executable(lp2x_${name} compat/${name}.cpp)
  target_link_libraries(lp2x_${name} PRIVATE lp2x_compat)
  set_target_properties(lp2x_${name} PROPERTIES OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/compat)
  # Not in bin, where they would clash with the originals.
  install(TARGETS lp2x_${name} DESTINATION lib/lp2x/compat)
endforeach()
