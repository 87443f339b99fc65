"""Turns each exported cell into its API reference when the site's pages are prepared; settings.ini names it to nbdev.

nbdev's own `show_doc` leaves out methods, and must run the code. This reads the source, so a page builds without
running anything, and keeps the source itself one click away from its derivation.
"""

import ast
import re
import textwrap

from execnb.nbio import mk_cell
from nbdev.process import Processor


def signature(node, name, classes):
    "How a function is called, or a class's fields."
    if isinstance(node, ast.ClassDef):
        bases = ", ".join(public_bases(node, classes))
        fields = [f"    {ast.unparse(field)}" for field in node.body if isinstance(field, ast.AnnAssign)]
        return "\n".join([f"class {name}({bases})".removesuffix("()"), *fields])
    if any(ast.unparse(decorator).endswith("property") for decorator in node.decorator_list):
        return f"{name}: {ast.unparse(node.returns)}"
    arguments = re.sub(r"^(self|cls)\b(, )?", "", ast.unparse(node.args))
    call = f"{name.removesuffix('.__init__')}({arguments})"
    if node.returns and node.name != "__init__":
        call += f" -> {ast.unparse(node.returns)}"
    return textwrap.fill(call, 80, subsequent_indent="    ", break_long_words=False, break_on_hyphens=False)


def public_name(name, classes):
    "A long class is built in layers, one to a cell. This is the public class that a layer is part of, or None."
    if not name.startswith("_"):
        return name
    heirs = (node.name for node in classes if name in map(ast.unparse, node.bases))
    return next(filter(None, (public_name(heir, classes) for heir in heirs)), None)


def public_bases(node, classes):
    "The bases of a class, looking through its private layers."
    layers = {layer.name: layer for layer in classes if layer.name.startswith("_")}
    for base in map(ast.unparse, node.bases):
        yield from public_bases(layers[base], classes) if base in layers else [base]


def entries(parent, classes, prefix=""):
    "Markdown for each public function, class and method. `classes` holds all those of the notebook."
    for node in parent.body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef) and (node.name[0] != "_" or node.name == "__init__"):
            if not prefix:
                yield f"### `{node.name}`"
            yield f"```python\n{signature(node, prefix + node.name, classes)}\n```"
            yield ast.get_docstring(node) or ""
        if isinstance(node, ast.ClassDef) and (owner := public_name(node.name, classes)):
            yield from entries(node, classes, f"{owner}.")


def is_exported(cell):
    return cell.cell_type == "code" and "export" in cell.directives_


class ApiReference(Processor):
    def begin(self):
        module = ast.parse("\n".join(cell.source for cell in self.nb.cells if is_exported(cell)))
        classes = [node for node in module.body if isinstance(node, ast.ClassDef)]
        for place, cell in enumerate(self.nb.cells):
            if is_exported(cell):
                source = re.sub(r"(?m)^#\|.*\n", "", cell.source)
                folded = f"<details><summary>Source</summary>\n\n```python\n{source}\n```\n\n</details>"
                self.nb.cells[place] = mk_cell("\n\n".join([*entries(ast.parse(source), classes), folded]), "markdown")
            elif cell.cell_type == "raw" and cell.source:
                # nbdev names each page's file as it would be named anyway, and the strict render refuses the key.
                cell.source = re.sub(r"(?m)^output-file: .*\n", "", cell.source)
