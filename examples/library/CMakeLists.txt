cmake_minimum_required(VERSION 3.21)
project(lp2x_example LANGUAGES CXX)

if(LP2X_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(lp2x GIT_REPOSITORY ${LP2X_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(lp2x)
else()
  find_package(lp2x REQUIRED)
endif()

add_executable(example example.cpp)
target_link_libraries(example PRIVATE lp2x::lp2x)
