find_package(GTest REQUIRED)
include(GoogleTest)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS support/*.cpp libtranslate/*.cpp formats/*.cpp random/*.cpp api/*.cpp)
add_executable(lp2x_tests ${test_sources})
compile_together(lp2x_tests api)
target_link_libraries(lp2x_tests PRIVATE lp2x_internals GTest::gmock GTest::gtest_main)
target_compile_definitions(lp2x_tests PRIVATE LP2X_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# The tests run in milliseconds either way, and compile much faster like this.
target_compile_options(lp2x_tests PRIVATE -O1)
gtest_discover_tests(lp2x_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)

# Without LP2X_FUZZ the library tells no coverage. That is enough to replay the corpus, and much quicker.
if(LP2X_FUZZ OR (LP2X_SANITIZE AND CMAKE_CXX_COMPILER_ID STREQUAL Clang))
  add_subdirectory(fuzz)
endif()

# Debian's Python, which has the packages that tools/install-packages installs.
find_program(LP2X_PYTHON python3 HINTS /usr/bin REQUIRED)
file(GLOB_RECURSE command_tests CONFIGURE_DEPENDS commands/test_*.py)
foreach(file IN LISTS command_tests)
  get_filename_component(name ${file} NAME_WE)
  add_test(NAME commands.${name} COMMAND ${LP2X_PYTHON} -B -m pytest -q -p no:cacheprovider ${file})
  set_tests_properties(commands.${name} PROPERTIES ENVIRONMENT LP2X_BUILD=${PROJECT_BINARY_DIR} LABELS commands)
endforeach()
set_property(TEST commands.test_fetch_content commands.test_wheel APPEND PROPERTY LABELS packages)
# The long ones start first, so that none runs alone at the end.
set_tests_properties(commands.test_fetch_content commands.test_wheel commands.test_bench commands.test_encodings
                     PROPERTIES COST 100)
