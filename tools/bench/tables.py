"""Prints a table, whose first row has the titles, as Markdown or as LaTeX."""
import re

Table = list[list[str]]

IN_LATEX = {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "<": r"\textless{}",
            ">": r"\textgreater{}", "|": r"\textbar{}", "[": "{[}", "]": "{]}", "*": "{*}", "\n": " ",
            **{sign: "\\" + sign for sign in "&%$#_{}"}}


def markdown_table(rows: Table) -> str:
    cells = [[re.sub(r"([\\|`*<>\[\]$&]|\b_|_\b)", r"\\\1", cell).replace("\n", " ") for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells)]
    cells.insert(1, ["-" * width for width in widths])
    return "".join("| " + " | ".join(map(str.ljust, row, widths)) + " |\n" for row in cells)


def in_latex(text: str) -> str:
    return "".join(IN_LATEX.get(sign, sign) for sign in text).replace("--", "-{}-")


def latex_table(rows: Table) -> str:
    """Returns a tabular for the package booktabs. The columns of numbers are flush right."""
    layout = "".join("r" if all(re.fullmatch(r"([-\d.%() ]|of|to)*", cell) for cell in column[1:]) else "l"
                     for column in zip(*rows))
    titles, *lines = [" & ".join(map(in_latex, row)) + r" \\" for row in rows]
    return "\n".join([rf"\begin{{tabular}}{{{layout}}}", r"\toprule", titles, r"\midrule", *lines, r"\bottomrule",
                      r"\end{tabular}", ""])
