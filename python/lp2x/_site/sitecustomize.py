"""The launcher puts this folder on PYTHONPATH, so that lp2x also takes clingo's place in each Python that the program
starts. That happens only when such a Python imports clingo."""
import importlib.machinery
import importlib.util
import os
import sys
from types import ModuleType
from typing import Any, Optional

# A process that has imported one of these uses lp2x by itself, and needs clingo's own classes.
OWN_PACKAGES = ("lp2x", "lp2x_control", "lp2x_script")


class ClingoWatch:
    def find_spec(self, name: str, path: Any = None, target: Any = None) -> Optional[importlib.machinery.ModuleSpec]:
        if name != "clingo":
            return None
        sys.meta_path.remove(self)
        spec = importlib.util.find_spec(name)
        if spec and spec.loader and not any(package in sys.modules for package in OWN_PACKAGES):
            execute = spec.loader.exec_module

            def execute_and_swap(module: ModuleType) -> None:
                execute(module)
                if not importlib.util.find_spec("lp2x"):
                    raise ImportError(f"lp2x is to take clingo's place, but {sys.executable} does not have lp2x")
                importlib.import_module("lp2x._launch").join()

            setattr(spec.loader, "exec_module", execute_and_swap)
        return spec


sys.meta_path.insert(0, ClingoWatch())
sys.path.remove(os.path.dirname(__file__))
# This file hides any other of its name, which must still run.
if (hidden := importlib.machinery.PathFinder.find_spec(__name__)) and hidden.loader:
    hidden.loader.exec_module(importlib.util.module_from_spec(hidden))
