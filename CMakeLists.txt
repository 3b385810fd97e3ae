cmake_minimum_required(VERSION 3.21)
project(lp2x VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Compiler from answer-set programs to SAT, SMT and MILP")

option(LP2X_BUILD_TESTS "Build the tests" OFF)
option(LP2X_WERROR "Treat compiler warnings as errors" OFF)
option(LP2X_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(LP2X_FUZZ "Build the libFuzzer targets; needs clang" OFF)
option(LP2X_UNITY "Compile the files of each folder together, which takes half the time" ON)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
# Debian's LEMON does not compile as C++20.
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
include(GNUInstallDirs)

find_package(Boost REQUIRED COMPONENTS program_options)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(tsl-robin-map REQUIRED)
find_package(ZLIB REQUIRED)
find_path(LEMON_INCLUDE_DIR lemon/static_graph.h REQUIRED)
find_path(CADICAL_INCLUDE_DIR cadical.hpp REQUIRED)
include(packaging/dependencies.cmake)

add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Wno-sign-conversion $<$<BOOL:${LP2X_WERROR}>:-Werror>)
add_compile_definitions(LP2X_VERSION="${PROJECT_VERSION}")
include_directories(${PROJECT_SOURCE_DIR})
if(LP2X_SANITIZE OR LP2X_FUZZ)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS -DLP2X_SANITIZED
                      $<$<BOOL:${LP2X_FUZZ}>:-fsanitize=fuzzer-no-link>)
  add_link_options(-fsanitize=address,undefined)
endif()

function(compile_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${LP2X_UNITY} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME name)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${name})
  endforeach()
endfunction()

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS libtranslate/*.cpp formats/*.cpp api/*.cpp)
add_library(lp2x STATIC ${library_sources})
compile_by_folder(lp2x)
add_library(lp2x::lp2x ALIAS lp2x)
target_compile_features(lp2x PUBLIC cxx_std_17)
target_include_directories(lp2x PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_include_directories(lp2x SYSTEM PRIVATE ${LEMON_INCLUDE_DIR} ${CADICAL_INCLUDE_DIR})
target_link_libraries(lp2x PRIVATE fmt::fmt ZLIB::ZLIB lp2x::dependencies
                      $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> $<BUILD_INTERFACE:tsl::robin_map>)

install(TARGETS lp2x EXPORT lp2xTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})

# The internal headers, for the tools and the tests.
add_library(lp2x_internals INTERFACE)
target_link_libraries(lp2x_internals INTERFACE lp2x fmt::fmt tsl::robin_map)

add_subdirectory(tools)
if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(packaging)
endif()
if(LP2X_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
