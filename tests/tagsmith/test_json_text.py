import json

import pytest

from tagsmith.settings.json_text import load_json


@pytest.mark.parametrize("text", [' {"a": [1, 2.5, null, "\\u00e9"]}\n', "-Infinity", "true"])
def test_json_is_read_as_the_library_reads_it(text):
    assert load_json(text) == json.loads(text)


@pytest.mark.parametrize("text", ["", "\n{'a': 1}", "{} {}", '\n\n{"a": 1,}', '"a\nb"'])
def test_an_error_is_the_librarys(text):
    with pytest.raises(ValueError) as expected:
        json.loads(text)
    with pytest.raises(ValueError) as found:
        load_json(text)
    assert str(found.value) == str(expected.value)


def test_a_scanner_that_wants_other_settings_is_done_without(monkeypatch):
    monkeypatch.setattr("tagsmith.settings.json_text.PLAIN_VALUES", object())
    assert load_json('{"a": [1]}') == {"a": [1]}
