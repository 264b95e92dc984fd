import pytest

from fmt.formatting import format_source


def whole(page):
    return format_source(page.encode(), "visualforce-markup", {}).decode()


@pytest.mark.parametrize(
    "page",
    [
        '<apex:page contentType="text/csv#a.csv">a,  b\n<c:rows/></apex:page>',
        "<messaging:plainTextEmailBody>Dear  {! name },\n</messaging:plainTextEmailBody>",
        '<a b=c"d></a>',
        "<style>\n  a{b:'{!c}';d:\"{!e}\"}\n</style>",
        "<script>\n? {!F('a\n      b')}\n</script>",
    ],
)
def test_what_the_server_would_read_differently_stays(page):
    assert whole(page) == f"{page}\n"


def test_an_old_page_becomes_well_formed():
    assert whole("<p a=b>c<br>d</p>") == '<p a="b">c<br />d</p>\n'


def test_with_embedded_formatting_off_merge_fields_stay():
    page = b'<a b="{! c }">{!d+e}</a>\n'
    assert format_source(page, "aura", {"embeddedLanguageFormatting": "off"}) == page
