"""A file of HTML stays a valid template for whichever server reads it first."""

import pytest

from fastlex.parsing import parse
from fmt.formatting import FormatError, check_output, format_source

LONG = "word " * 14
TAGS = [
    "{% if user and user.is_staff %}",
    "{{ user.name | upper }}",
    '{{ "a   b" }}',
    '{{ "}}   </b>" }}',
    '{{ {"a": {"b": 1}} | tojson }}',
    "{{ a<b }}",
    "{# it's   <b> #}",
    "{%- if a > b -%}",
    '{{ printf `%s   "` .Name }}',
    "{{/* it's   so */}}",
    "{{#each  items as |item|}}",
    "{{{ some  markup }}}",
    "{{!-- }}   <i> --}}",
    '<%= link_to "a   b", c if d > 1 %>',
    "{% raw %}{{   <b>{% endraw %}",
    "{% verbatim a %}  {% endverbatim %}  <i>{% endverbatim a %}",
    "{%- comment -%}  <b>  {%- endcomment -%}",
    "{% blocktrans %}Two  words{% endblocktrans %}",
    "{% trans %}Two  words{% endtrans %}",
    "{% capture a %}b   c{% endcapture %}",
    "{% set a %}b   c{% endset %}",
    "{% block title %}b   c{% endblock %}",
    "{{{{raw}}}} {{   <b> {{{{/raw}}}}",
    "{% liquid\n  assign a = 1\n  echo a\n%}",
    "{{ a # why\n  + b }}",
    "{{ f('<b>\n  a </b>') }}",
    "<% a = 1\n   b = 2 %>",
    '<?php echo "?>   <b>" ?>',
    "<? if ($a > 1):   ?>",
]
PLACES = [
    f"<p>{LONG}@ {LONG}</p>",
    '<a title="@">b</a>',
    '<a class="b @">c</a>',
    '<a style="b:@" onclick="c(@)">d</a>',
    "<a b=@ c>d</a>",
    "<a b @ c>d</a>",
    f"<title>{LONG}@</title>",
    "<script>@</script>",
    "<style>a{b:@}</style>",
]


def formatted(source):
    return format_source(source.encode(), "html", {}).decode().removesuffix("\n")


@pytest.mark.parametrize("tag", TAGS)
def test_a_tag_stays_as_written_and_the_check_holds_it_so(tag):
    for place in PLACES:
        source = place.replace("@", tag)
        assert tag in formatted(source), place
        damaged = place.replace("@", "\n ".join(tag.rsplit(" ", 1)))
        if "\n" not in tag or "script" not in place:
            with pytest.raises(FormatError):
                check_output(parse(source.encode(), "html"), damaged.encode())


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("<a b='{{ c }}' d='e' f={{ g }}></a>", "<a b='{{ c }}' d=\"e\" f={{ g }}></a>"),
        ('<a   href="{% url "home" %}"></a>', '<a href="{% url "home" %}"></a>'),
        ('<a{% if b %} c="d"{% endif %}></a>', None),
        ("<div{{ more }}><h{{ level }}>a</h{{ level }}></div>", None),
        ('<{{ name }} a="b   c">d</{{ name }}>', None),
        ("a <{{ b }} c", None),
        ("<?= $a ?> <?= $b ?> c", None),
        ("<textarea>\n{{ a }}</textarea>", None),
        ("<script>a( '{{ b }}' )</script>", "<script>\n  a( '{{ b }}' )\n</script>"),
        ("<script>{{ a }}</script>", "<script>\n  {{ a }}\n</script>"),
        ("{% block code %}\n// why\na()\n{% endblock %}", None),
        ("{% block a %}<P>b</P>{% endblock %}", "{% block a %}\n<p>b</p>\n{% endblock %}"),
        (
            '{% trans "a" %}   b {% trans %}c{% endtrans %}',
            '{% trans "a" %} b {% trans %}c{% endtrans %}',
        ),
        ("{% set a = 1 %}   b {% endset %}", "{% set a = 1 %} b {% endset %}"),
        ("{% raw %}   a", "{% raw %} a"),
    ],
)
def test_what_surrounds_a_tag(source, expected):
    assert formatted(source) == (expected or source)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("{% include a %}<main><div>b", "{% include a %}\n<main><div>b"),
        ("<?php a() ?></div> </main>", None),
        ("{% a %}<b>", None),
        ("{% a %}\n<pre>b   c", None),
        ('{{ template "a" }}</div>', None),
        ("<ul>{{#a}}<li>b{{/a}}</ul>", "<ul>\n  {{#a}}\n  <li>b{{/a}}\n</ul>"),
        ("<b><% if a %><i><% end %>c </b>d", None),
        (
            "<main>{% if a %}<div id=b>{% else %}<div>{% endif %}c</div></main>",
            '<main>\n  {% if a %}\n  <div id="b">\n    {% else %}\n'
            "    <div>{% endif %}c</div>\n</main>",
        ),
    ],
)
def test_tags_need_not_balance_and_none_is_added(source, expected):
    assert formatted(source) == (expected or source)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("<div>{{ a }}", "<div>{{ a }}</div>"),
        ("<p>{{\n  a\n}}   {{ 'b' }}</p>", "<p>{{ a }} {{ 'b' }}</p>"),
        ("<kbd>{{</kbd>   a   <b>}}</b>", "<kbd>{{</kbd> a <b>}}</b>"),
        ("<kbd>{#</kbd>   a   <b>#}</b>", "<kbd>{#</kbd> a <b>#}</b>"),
        ("<script>f(<a b={{c:1}}/>)</script>", "<script>\n  f(<a b={{ c: 1 }} />);\n</script>"),
    ],
)
def test_markup_that_only_looks_like_a_template_is_formatted(source, expected):
    assert formatted(source) == expected


def test_a_value_alone_excuses_no_broken_markup():
    with pytest.raises(FormatError, match="closes nothing"):
        formatted("{{ a }}</div>")


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("<a b='{{ c }}'></a>", '<a b="{{ c }}"></a>'),
        ("<a b={{ c }}></a>", '<a b="{{ c }}"></a>'),
        ("<a {{ B }}></a>", "<a {{ b }}></a>"),
        ("<h{{ a }} />", "<h {{ a }} />"),
        ("<script>'{{ a }}'</script>", '<script>"{{ a }}";</script>'),
        ("{% a %}<div>b", "{% a %}<div>b</div>"),
        ("{% a %}</div>", "{% a %}"),
        ("<?= $a ?> b", "<?= $a ?>\nb"),
    ],
)
def test_damage_around_a_tag_is_refused(source, output):
    with pytest.raises(FormatError, match="would change"):
        check_output(parse(source.encode(), "html"), output.encode())
