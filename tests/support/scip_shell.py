"""SCIP's own shell. Its executable does no more than call this function of the library that pyscipopt carries."""
import ctypes
import os
import sys
import sysconfig
from pathlib import Path

library, = Path(sysconfig.get_path("platlib"), "pyscipopt.libs").glob("libscip*")
arguments = [os.fsencode(argument) for argument in sys.argv]
SCIP_OKAY = 1
status = ctypes.CDLL(str(library)).SCIPrunShell(len(arguments), (ctypes.c_char_p * len(arguments))(*arguments), None)
sys.exit(0 if status == SCIP_OKAY else 2)
