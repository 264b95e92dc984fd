"""The tools that judge the tests: each must be able to find fault."""

from tools.agreement.cases import all_cases
from tools.agreement.differences import Meant, judge_output, judge_refusal, read_meant
from tools.coverage import own_lines

TRANSLATION = """\
static int __pyx_f_3fmt_half(int);
static int __pyx_f_3fmt_half(int __pyx_v_size) {
#line 3 "fmt/a.py"
  int __pyx_r;
#line 4 "fmt/a.py"
  if (__pyx_v_size) {
#line 5 "fmt/a.py"
    __pyx_r = 1;
  }
}
static int __Pyx_InitGlobals(void) {
#line 9 "fmt/a.py"
  return 0;
}
"""


def test_coverage_counts_each_line_of_a_body_and_no_scaffolding():
    assert own_lines(TRANSLATION) == {("fmt/a.py", 4), ("fmt/a.py", 5)}


def test_only_a_listed_difference_is_allowed():
    meant = [Meant("why", tagsmith="a - b", prettier="a -b")]
    assert judge_output("a - b\nc\n", "a -b\nc\n", meant) is None
    assert "+a -b" in judge_output("a - b\nc\n", "a -b\nc\n", [])
    assert "+d" in judge_output("a - b\nc\n", "a -b\nd\n", meant)


def test_a_listed_difference_must_occur():
    meant = [Meant("why", tagsmith="a - b", prettier="a -b")]
    assert "does not occur: why" in judge_output("c\n", "c\n", meant)
    assert "+a - b" in judge_output("a - b\n", "a - b\n", meant)
    assert "does not occur: why" in judge_output("c\n", "c\n", [Meant("why")])


def test_a_refusal_must_be_listed_too():
    assert judge_refusal("no", [Meant("why")]) is None
    assert judge_refusal("no", []) == "Prettier refuses it: no"


def test_each_listed_difference_is_in_its_expected_file():
    expected = {case.name: case.expected.decode() for case in all_cases()}
    for name, differences in read_meant().items():
        assert all(each.tagsmith in expected[name] for each in differences), name
