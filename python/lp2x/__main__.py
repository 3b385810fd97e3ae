"""The lp2x command, with this interpreter for clingo and the solvers' modules."""
import os
import sys
import sysconfig

from . import _native


def main() -> None:
    command = os.path.join(os.path.dirname(_native.__file__), "bin", "lp2x")
    os.environ.setdefault("LP2X_PYTHON", sys.executable)
    os.environ["PATH"] = os.pathsep.join([os.environ.get("PATH", os.defpath), sysconfig.get_path("scripts")])
    os.execv(command, [command, *sys.argv[1:]])


if __name__ == "__main__":
    main()
