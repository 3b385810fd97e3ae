# Writes the man page OUTPUT from the help texts of the command LP2X, so that the options are described only once.
set(commands "")
foreach(command solve count translate decode check explain inspect solvers tuning)
  execute_process(COMMAND ${LP2X} ${command} --help OUTPUT_VARIABLE help COMMAND_ERROR_IS_FATAL ANY)
  string(REPLACE "\\" "\\e" help "${help}")
  string(REPLACE "-" "\\-" help "${help}")
  string(APPEND commands ".SS ${command}\n.nf\n${help}.fi\n")
endforeach()
configure_file(${CMAKE_CURRENT_LIST_DIR}/lp2x.1.in ${OUTPUT} @ONLY)
