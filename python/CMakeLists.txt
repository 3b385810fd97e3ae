find_package(Python 3.9 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir OUTPUT_VARIABLE nanobind_ROOT
                OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
# nanobind's own code is not held to our warnings.
get_directory_property(our_options COMPILE_OPTIONS)
set_directory_properties(PROPERTIES COMPILE_OPTIONS "")
find_package(nanobind CONFIG REQUIRED)

nanobind_add_module(_native NB_STATIC NB_SUPPRESS_WARNINGS native.cpp cluster.cpp control.cpp)
# It would take our robin-map, which is too old for it.
target_include_directories(nanobind-static BEFORE PRIVATE ${NB_DIR}/ext/robin_map/include)
target_compile_options(_native PRIVATE ${our_options})
# The thread-local storage of Debian's static nauty works only in an executable, so the module has the shared one beside
# it. An RPATH, unlike a RUNPATH, also finds the libraries that nauty loads.
find_library(LP2X_SHARED_NAUTY libnauty.so REQUIRED)
cmake_path(GET LP2X_SHARED_NAUTY PARENT_PATH nauty_folder)
target_link_libraries(_native PRIVATE lp2x ${LP2X_SHARED_NAUTY})
target_link_options(_native PRIVATE LINKER:--disable-new-dtags)
set_target_properties(_native PROPERTIES INSTALL_RPATH $ORIGIN/lib)
# Debian's static libraries can go into a shared one only if their symbols, and those of C++ that they use, stay in it.
target_link_options(_native PRIVATE -static-libstdc++ LINKER:--exclude-libs,ALL)

install(TARGETS _native RUNTIME_DEPENDENCY_SET nauty DESTINATION lp2x COMPONENT python EXCLUDE_FROM_ALL)
install(RUNTIME_DEPENDENCY_SET nauty DESTINATION lp2x/lib COMPONENT python EXCLUDE_FROM_ALL
        PRE_INCLUDE_REGEXES nauty cliquer PRE_EXCLUDE_REGEXES . DIRECTORIES ${nauty_folder})
install(TARGETS lp2x_command DESTINATION lp2x/bin COMPONENT python EXCLUDE_FROM_ALL)
