# The two libraries without a usable CMake package. The build and the installed package both include this file.
find_library(LP2X_LEMON_LIBRARY NAMES liblemon.a lemon REQUIRED)
find_library(LP2X_CADICAL_LIBRARY cadical REQUIRED)
if(NOT TARGET lp2x::dependencies)
  add_library(lp2x::dependencies INTERFACE IMPORTED GLOBAL)
  target_link_libraries(lp2x::dependencies INTERFACE ${LP2X_LEMON_LIBRARY} ${LP2X_CADICAL_LIBRARY})
endif()
