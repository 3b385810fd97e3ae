"""Stands in for the executable of HiGHS where only its Python module is installed, with the options that we use."""
import argparse

import highspy


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("--version", action="version", version=highspy.Highs().version())
    for name in ("--options_file", "--solution_file", "model"):
        parser.add_argument(name)
    arguments = parser.parse_args()
    highs = highspy.Highs()
    highs.readOptions(arguments.options_file)
    highs.readModel(arguments.model)
    highs.run()
    highs.writeSolution(arguments.solution_file, 0)


if __name__ == "__main__":
    main()
