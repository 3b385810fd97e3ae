# The libraries that are found by their files. The build and the installed package both include this file. Boost is linked
# statically, since loading it would cost each run of the command more time than parsing the options does.
find_library(LP2X_LEMON_LIBRARY NAMES liblemon.a lemon REQUIRED)
find_library(LP2X_CADICAL_LIBRARY cadical REQUIRED)
find_library(LP2X_PROGRAM_OPTIONS_LIBRARY NAMES libboost_program_options.a boost_program_options REQUIRED)
find_library(LP2X_IOSTREAMS_LIBRARY NAMES libboost_iostreams.a boost_iostreams REQUIRED)
find_library(LP2X_NAUTY_LIBRARY NAMES libnauty.a nauty REQUIRED)
if(NOT TARGET lp2x::dependencies)
  add_library(lp2x::dependencies INTERFACE IMPORTED GLOBAL)
  target_link_libraries(lp2x::dependencies INTERFACE ${LP2X_LEMON_LIBRARY} ${LP2X_CADICAL_LIBRARY} ${LP2X_NAUTY_LIBRARY}
                        ${LP2X_PROGRAM_OPTIONS_LIBRARY} ${LP2X_IOSTREAMS_LIBRARY} ZLIB::ZLIB)
endif()
