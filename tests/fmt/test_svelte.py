"""What Svelte's parser refuses and accepts, and the limits. The layout has cases of its own."""

import pytest

import tagsmith
from fastlex.parsing import parse
from fmt.formatting import FormatError, format_source

# Each source has a `‸` where its first error is.
REFUSED = {
    "‸{#if a}": "This `if` block is never closed",
    "‸{/if}": "closes nothing",
    "{#if a}‸{/each}": "Expected the end of the `if` block",
    "{#if a}{:else}‸{/else}": "Expected the end of the `if` block",
    "{#if a}‸<div>{/if}": "`<div>` is never closed",
    "<div>{#if a}‸</div>{/if}</div>": "closes nothing",
    "‸{:else}": "cannot continue",
    "{#if a}{:else}‸{:else}{/if}": "cannot continue",
    "{#each a as b}‸{:else if c}{/each}": "cannot continue",
    "{#key a}‸{:else}{/key}": "cannot continue",
    "{#if a}‸{:then}{/if}": "cannot continue",
    "{#await a then b}{:catch}‸{:then}{/await}": "already has a `then`",
    "{‸#for a}{/for}": "Expected `if`, `each`",
    "{#if a}{‸:elseif b}{/if}": "Expected `else`, `else if`",
    "{#if a}{:else ‸b}{/if}": "Expected `}`",
    "{#‸if(a)}{/if}": "Expected a space",
    "{#each a ‸as}{/each}": "Expected a name or a pattern",
    "{#each a as ‸1}{/each}": "Expected",
    "{a +‸}": "Expected an expression",
    "{a ‸as B}": "",
    "{a‸)}": "Expected",
    "‸{a": "is never closed",
    "{‸@code a}": "Expected `html`, `render`",
    "{@render ‸a}": "takes a call",
    "{@debug ‸a.b}": "only the names of variables",
    "{@‸const a}": "one constant",
    "{@‸const a = 1, b = 2}": "one constant",
    "a ‸< b": "Expected the name of an element",
    "‸<?xml ?>": "Expected the name of an element",
    "‸<p>": "`<p>` is never closed",
    "<div>‸<Card></div>": "`<Card>` is never closed",
    "<br>‸</br>": "takes no closing tag",
    "<p><div></div>‸</p>": "closes nothing",
    "<‸a@b/>": "cannot be the name",
    "<‸svelte:page/>": "Svelte has no element",
    "<p><‸svelte:head/></p>": "cannot stand in an element",
    "<svelte:body/><‸svelte:body/>": "only one",
    "<script></script><‸script></script>": "only one",
    "<style></style><‸style></style>": "only one",
    '<script ‸context="server"></script>': "The only `context`",
    "<‸svelte:element/>": "needs an attribute `this`",
    '<svelte:component ‸this="A"/>': "must be one expression",
    "<svelte:options ‸fast/>": "has no option",
    '<a on:click="‸go()"/>': "must be one expression",
    "<a ‸on:={b}/>": "Expected a name after the colon",
    "<a ‸b=></a>": "Expected a value",
    "<a b {‸b}/>": "already has the attribute",
    "<a b ‸bind:b/>": "already has the attribute",
    "<a class:b ‸class:b/>": "already has the attribute",
    "<a ‸{b.c}/>": "among attributes",
    "<a ‸{@html b}/>": "among attributes",
    '<a b="‸{#if c}"/>': "cannot stand in the value",
    "<textarea>‸{@html a}</textarea>": "cannot stand in the value",
}
ACCEPTED = [
    "<div><span>a</div>",
    "<ul>{#each a as b}<li>{b}{/each}</ul>",
    "<table><tbody><tr><td>a<th>b<tr><td>c<tfoot></table>",
    "<a b class:b style:b on:c on:c use:d use:d/>",
    "<svelte:element this={a} bind:this={b}/>",
    '<script generics="A extends {b: 1}" lang="ts"></script><script context="module"></script>',
    "{ #if a }{ :else }{ /if }",
    "{a.then}{#await a.then then then}b{/await}",
    "{() => { return /}/; }}{a[0] / 2}{'\\''}{/* } */ a}{!/[/]/}",
    "<!doctype html>\n<p>a > b }</p>",
    "<textarea><b></textarea>",
    "<A><!-- prettier-ignore --><b>\n</A><p></p>",
    "{#each ['\0'] as {a}}{/each}",
    "\ufeff<p>a</p>",
    "<p>\r\n{a // b\r\n}</p>\r\n",
]


@pytest.mark.parametrize("marked", REFUSED)
def test_what_svelte_refuses_is_an_error_at_its_place(marked):
    with pytest.raises(FormatError) as refusal:
        format_source(marked.replace("‸", "").encode(), "svelte", {})
    first = refusal.value.problems[0]
    assert REFUSED[marked] in first.message and "a bug" not in first.message
    assert first.start == marked.index("‸")


@pytest.mark.parametrize("source", ACCEPTED)
def test_what_svelte_accepts_formats_for_good(source):
    output = format_source(source.encode(), "svelte", {})
    assert format_source(output, "svelte", {}) == output


@pytest.mark.parametrize(("opener", "closer"), [("<b>", "</b>"), ("{#if a}", "{/if}")])
def test_nesting_has_a_limit(opener, closer):
    within = opener * 500 + closer * 500
    assert tagsmith.format(within, "svelte").count(closer[:3]) == 500
    assert tagsmith.lint(within, "svelte", select=["syntax", "a11y"]) == []
    assert "500 levels" in parse(f"{opener}{within}{closer}".encode(), "svelte").problems[0].message


def test_branches_and_expressions_in_a_row_have_no_limit():
    source = "{#if a}" + "{:else if a}" * 5_000 + "{/if}" + "{a}" * 20_000 + "\n"
    assert tagsmith.format(source, "svelte") == source


def test_scripts_and_styles_stay_where_embedded_code_is_off():
    source = "<script>\nlet  a\n</script>\n\n{a + 1}\n"
    assert tagsmith.format(source, "svelte", embeddedLanguageFormatting="off") == source


def test_a_fence_is_formatted_only_where_the_options_know_svelte():
    fence = "```svelte\n<p   >{a+1}</p>\n```\n"
    assert tagsmith.format(fence, "markdown") == fence
    formatted = tagsmith.format(fence, "markdown", svelteAllowShorthand=True)
    assert formatted == "```svelte\n<p>{a + 1}</p>\n```\n"
