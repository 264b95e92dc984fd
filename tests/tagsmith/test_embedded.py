import sys

import black
import pytest

import tagsmith

WIDGET = '''\
import anywidget


class Counter(anywidget.AnyWidget):
    # language=jsx
    _esm = """
    export default function render({el}) {
        el.title = `two
    lines`; return <b>{ 'é' }</b> }
    """
    other  =  """let  a"""
'''
FORMATTED_WIDGET = '''\
import anywidget


class Counter(anywidget.AnyWidget):
    # language=jsx
    _esm = """
    export default function render({ el }) {
      el.title = `two
    lines`;
      return <b>{"é"}</b>;
    }
    """
    other  =  """let  a"""
'''


def format_python(source):
    formatted = tagsmith.format(source, "python")
    assert tagsmith.format(formatted, "python") == formatted
    return formatted


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_a_walk_formats_marked_strings_and_nothing_else(project, ending):
    project.write({"widget.py": WIDGET.replace("\n", ending), "plain.py": "not python ("})
    assert project.run("fmt").err == "1 file reformatted\n"
    assert project.read("widget.py") == FORMATTED_WIDGET.replace("\n", ending)


def test_black_leaves_the_result_unchanged():
    call = 'run(\n    # language=ts\n    """\n    let  a:T\n    """,\n    1,\n)\n'
    formatted = format_python(black.format_str(WIDGET + call, mode=black.Mode()))
    assert "let a: T;" in formatted
    assert black.format_str(formatted, mode=black.Mode()) == formatted


@pytest.mark.parametrize(
    "before, after",
    [
        ('"""f( 1 )"""', '"""f(1);"""'),
        ('"""a;b"""', '"""\na;\nb;\n"""'),
        ('"""\\\n  f( 1 )\n"""', '"""\\\n  f(1);\n"""'),
        (r'r"""f( /\d/ )"""', r'r"""f(/\d/);"""'),
        (r'"""f( /\\d/, \'\x41\' )"""', r'"""f(/\\d/, "A");"""'),
        ('"""\n  f( `\nkept` )\n"""', '"""\nf(`\nkept`);\n"""'),
        ('"""\n  f( `\n  \n  ` )\n"""', '"""\nf(`\n  \n  `);\n"""'),
    ],
)
def test_the_value_of_the_string_is_what_is_formatted(before, after):
    assert format_python(f"# language=js\nx = {before}\n") == f"# language=js\nx = {after}\n"


@pytest.mark.parametrize(
    "source",
    [
        '# language=js\nx = f"""a  = {b}"""\n',
        '# language=js\nx = b"""a  = 1"""\n',
        '# language=js\nx = """a  = {{}}""".format()\n',
        '# language=js\nx = """f( """ + rest\n',
        '# language=js\n"""a  = 1"""\n',
        '# language=sql\nx = """a  = 1"""\n',
        '# language=html\nx = """<p>{% if a %}</b>"""\n',
        '# language=JSON\nx = """{"a":1}"""\n',
        '# language=js\nx = 1\ny = """a  = 1"""\n',
        'x = "# language=js"\ny = """a  = 1"""\n',
    ],
)
def test_other_strings_are_left(source):
    assert format_python(source) == source


def test_an_error_has_its_place_in_the_python_file(project):
    project.write({"a.py": '# language=js\nx = """\n    "\\x41"; let = = 1\n"""\n'})
    assert project.run("fmt").err.startswith("a.py:3:19: error: ")


def test_broken_python(project):
    project.write({"a.py": "# language=js\nx = = 1\n"})
    outcome = project.run("fmt")
    assert outcome.err.startswith("a.py:2:")
    assert "not valid Python" in outcome.err


def test_without_the_extra(project, monkeypatch):
    monkeypatch.setitem(sys.modules, "tagsmith.embedded.finding", None)
    project.write({"widget.py": WIDGET})
    assert "`python` extra" in project.run("fmt", "widget.py").err
