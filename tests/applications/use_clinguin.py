import sys

from clinguin.parse_input import ArgumentParser
from clinguin.server.application.backends.clingo_backend import ClingoBackend

sys.argv = ["clinguin", "server", "--domain-files", "drinks.lp", "--ui-files", "drinks_ui.lp"]
arguments = ArgumentParser().parse("server", sys.argv[1:])
arguments.log_args = {"name": "drinks"}
backend = ClingoBackend(arguments)
for _ in range(2):
    print(sorted(button.id for button in backend.get()["ui"].children[0].children))
    backend.add_assumption("order(tea)", "false")
