# The libraries for a build that needs none of them at run time. If the system lacks any, they are unpacked into the
# build folder, which needs no root.
option(LP2X_UNPACK_DEPENDENCIES "Unpack Debian's packages even if the system has the libraries" OFF)

set(unpacks ${LP2X_UNPACK_DEPENDENCIES})
foreach(header boost/multiprecision/cpp_int.hpp cadical.hpp cereal/cereal.hpp fmt/format.h lemon/static_graph.h
               nauty/nausparse.h nlohmann/json.hpp tsl/robin_map.h zlib.h)
  unset(folder)
  find_path(folder ${header} NO_CACHE)
  if(NOT folder)
    set(unpacks ON)
  endif()
endforeach()
foreach(name boost_program_options boost_iostreams)
  unset(library)
  find_library(library lib${name}.a NO_CACHE)
  if(NOT library)
    set(unpacks ON)
  endif()
endforeach()
if(unpacks)
  execute_process(COMMAND bash ${PROJECT_SOURCE_DIR}/tools/unpack-packages ${PROJECT_BINARY_DIR}/unpacked
                  COMMAND_ERROR_IS_FATAL ANY)
  list(PREPEND CMAKE_PREFIX_PATH ${PROJECT_BINARY_DIR}/unpacked/usr)
endif()

# After the header may come the name of a static library.
function(import_static target header)
  unset(folder)
  find_path(folder ${header} NO_CACHE REQUIRED)
  add_library(${target} INTERFACE IMPORTED)
  target_include_directories(${target} INTERFACE ${folder})
  foreach(name IN LISTS ARGN)
    unset(library)
    find_library(library lib${name}.a NO_CACHE REQUIRED)
    target_link_libraries(${target} INTERFACE ${library})
  endforeach()
endfunction()

import_static(fmt::fmt fmt/format.h)
import_static(nlohmann_json::nlohmann_json nlohmann/json.hpp)
import_static(tsl::robin_map tsl/robin_map.h)
import_static(ZLIB::ZLIB zlib.h z)
# Debian has fmt only as a shared library, but its headers hold all of its code.
target_compile_definitions(fmt::fmt INTERFACE FMT_HEADER_ONLY)
find_library(LP2X_CADICAL_LIBRARY libcadical.a REQUIRED)
