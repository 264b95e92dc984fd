"""The linter on Svelte components: what the markup declares and uses, its elements, and fixes."""

import pytest

import tagsmith


def names_reported(source, *rules):
    """The word at which each finding starts."""
    findings = tagsmith.lint(source, "svelte", select=list(rules))
    lines = source.split("\n")
    return [lines[each.line - 1][each.column - 1 : each.end_column - 1] for each in findings]


def rules_broken(source, *rules):
    return [each.rule for each in tagsmith.lint(source, "svelte", select=list(rules))]


@pytest.mark.parametrize(
    "markup",
    [
        "{a}",
        "{$a}",
        "<a.Item/>",
        "<p {a}/>",
        "<p {...a}/>",
        "<p {@attach a}/>",
        '<p title="b {a}"/>',
        "<p bind:a/>",
        "<p class:a/>",
        "<p style:a|important/>",
        "<p use:a.b/>",
        "<p transition:a|local/>",
        "<p in:a={1}/>",
        "{@html a}",
        "{@debug a}",
        "{#each a as a}{a}{/each}",
        "{#each [] as { b = a }}{b}{/each}",
        "{#await 1 then a}{a}{:catch}{a}{/await}",
        "<svelte:self let:a b={a}>{a}</svelte:self>",
        '<svelte:self let:a>{a}<p slot="b">{a}</p></svelte:self>',
        '<template lang="pug">p {a}</template>',
        "<script module>export { a };</script>",
    ],
)
def test_the_markup_uses_a_variable(markup):
    source = f"<script>const a = 1;</script>{markup}"
    assert names_reported(source, "no-unused-vars", "no-undef", "syntax") == []


@pytest.mark.parametrize(
    "markup",
    [
        "<a/>",
        "a",
        "<p on:a/>",
        "<p class:a={1}/>",
        "{#each [] as a (a)}{/each}",
        "{#if 1}{@const a = 1}{a}{/if}",
        "<p>{const a = 1}{a}</p>",
        "<p let:a title={a}/>",
        "<svelte:self>{#snippet b(a)}{a}{/snippet}</svelte:self>",
    ],
)
def test_the_markup_does_not_use_a_variable(markup):
    source = f"<script>const a = 1;</script>\n{markup}"
    assert [each.line for each in tagsmith.lint(source, "svelte", select=["no-unused-vars"])] == [1]


def test_what_the_markup_declares_may_be_unused():
    source = """{#each [] as a, b}{/each}{#await 1 then c}{@const d = 1}{/await}
        {#snippet e(f)}{/snippet}<svelte:self let:g let:h={{ i }}/>"""
    assert names_reported(source, "no-unused-vars") == list("abcdefgi")


def test_a_name_is_undefined_outside_its_block():
    source = "{#each [] as a}{a}{:else}{a}{/each}<Card/><p use:b>{#snippet c()}{/snippet}</p>{c}"
    assert names_reported(source, "no-undef") == ["a", "Card", "b", "c"]


def test_the_compiler_declares_runes_stores_and_reactive_targets():
    source = """<script>import { store } from "a";
        $store = $state($$props, $$restProps, $$slots, row);
        $: total = 1; $: ({ low, high } = $total); $missing;
        </script>{low}{high}{#snippet row()}{/snippet}"""
    assert names_reported(source, "no-undef", "no-unused-vars") == ["$missing"]


def test_types_are_declared_by_generics_and_read_by_tools():
    source = """<script lang="ts" generics="T extends A">import type { A, Spare } from "a";
        interface $$Props { a: 1 }</script>{#snippet row<U>(a: T, b: U)}{a}{b}{/snippet}{row}"""
    assert names_reported(source, "no-undef", "no-unused-vars") == ["Spare"]


def test_a_script_that_is_not_read_may_declare_any_name():
    assert names_reported('<script lang="coffee">a = 1</script>{a}', "no-undef") == []
    assert names_reported('<script src="a.js"></script>{a}', "no-undef") == []


def test_a_nested_script_is_no_part_of_the_component():
    source = "<svelte:head><script>var a = b; debugger;</script></svelte:head>{a}"
    rules = "no-undef", "no-unused-vars", "no-debugger"
    assert rules_broken(source, *rules) == ["no-debugger", "no-undef"]


def test_props_and_bindings_stay_variables():
    source = """<script lang="ts">export let a = 1; let { b = $bindable() } = $props();
        let c = 1; let d = 1; let e = 1; let f = 1; let fixed = 1;</script>
        <p bind:c bind:this={d} bind:value={e as E} onclick={() => f++} bind:g={fixed.g}/>"""
    assert names_reported(source, "prefer-const") == ["fixed"]
    assert names_reported(source, "no-unused-vars") == []


def test_the_idioms_of_reactivity_are_no_mistakes():
    source = "<script>let a = []; $: a = a; function f() { $: a; } other: f();</script>"
    assert names_reported(source, "no-unused-labels", "no-self-assign") == ["$", "other"]


def test_a_reactive_statement_reads_what_it_assigned_the_last_time():
    source = """<script>export let open; let last; let spare = 1; log(spare); spare = 2;
        $: if (open !== last) { last = open; }</script>"""
    assert names_reported(source, "no-useless-assignment") == ["spare"]


def test_a_fix_keeps_clear_of_the_syntax_of_markup():
    """`{/a/` would end a block."""
    source = "{!!/a/.test(b) ? 1 : 2}{c(!!/a/.test(b) ? 1 : 2)}"
    expected = "{!!/a/.test(b) ? 1 : 2}{c(/a/.test(b) ? 1 : 2)}"
    assert tagsmith.fix(source, "svelte", select=["no-extra-boolean-cast"]) == expected


def test_a_fix_in_a_reactive_statement_is_unsafe():
    source = "<script>$: if (!!a) b();\nif (!!a) b();</script>{#if !!a}{c ? !!!a : 1}{/if}"
    expected = "<script>$: if (!!a) b();\nif (a) b();</script>{#if !!a}{c ? !a : 1}{/if}"
    assert tagsmith.fix(source, "svelte", select=["no-extra-boolean-cast"]) == expected


@pytest.mark.parametrize(
    ("source", "rules"),
    [
        ("<img src={a}>", ["jsx/alt-text"]),
        ("<img {alt}><img alt={b}><img {...c}><Img/>", []),
        ('<p role="buton"></p><p role="but{a}"></p>', ["a11y/aria-role"]),
        ("<h1></h1>", ["a11y/heading-has-content"]),
        ("<h1>{a}</h1><h1><slot/></h1><h1>{#if a}b{/if}</h1><h1 bind:innerHTML={a}></h1>", []),
        ("<button on:click|once={a} on:click>b</button>", []),
        ('<a href="/a" on:click bind:this={a} use:b use:c class:d>e</a>', []),
    ],
)
def test_the_rules_about_html_see_the_elements(source, rules):
    assert rules_broken(source, "a11y", "jsx/alt-text", "jsx/no-duplicate-attributes") == rules


def test_an_event_is_a_handler():
    for attribute in ("on:click|once", "onclick={a}", "{onclick}"):
        assert rules_broken(f"<div {attribute}></div>", "a11y/click-events-have-key-events")


def test_a_parent_is_seen_through_blocks_but_not_through_a_snippet():
    assert rules_broken("<p>{#if a}<div></div>{/if}</p>", "jsx/valid-nesting")
    assert not rules_broken("<p>{#snippet a()}<div></div>{/snippet}</p>", "jsx/valid-nesting")


def test_comments_silence_findings_in_markup():
    source = "<!-- eslint-disable-next-line no-undef -->\n{a}\n"
    source += "<p\n// eslint-disable-next-line\n{b}/>{c}"
    assert names_reported(source, "no-undef") == []
    assert names_reported(f"{source}\n{{d}}", "no-undef") == ["d"]


def test_a_syntax_error_leaves_the_rest_linted():
    source = "<script>const a = 1; debugger;</script>{a +}{#if b}"
    found = rules_broken(source, "syntax", "no-debugger", "no-unused-vars")
    assert found == ["no-debugger", "syntax-error", "syntax-error"]
