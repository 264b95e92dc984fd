from lint.js.analysis import flow_of, scopes_of


def test_variables_and_their_references(context_of):
    context = context_of("let a = 1; function f(b) { { var c; a += b; } } g(a);")
    scopes = scopes_of(context)
    a, f, b, c = scopes.variables()
    assert [each.declarations[0].kind for each in (a, f, b, c)] == [
        "Let",
        "Function",
        "Parameter",
        "Var",
    ]
    uses = [(each.is_read, each.is_write, each.is_initializer) for each in a.references]
    assert uses == [(False, True, True), (True, True, False), (True, False, False)]
    assert c.scope == b.scope == a.references[1].scope.home
    assert (c.scope.kind, c.scope.outer.kind) == ("Function", "Script")
    assert scopes.variables(reassigned=True) == [a]
    assert [name.text for name in scopes.unresolved()] == ["g"]


def test_types_and_values_resolve_apart(context_of):
    context = context_of("type A = 1; function f(A: A): typeof A {}", "ts")
    scopes = scopes_of(context)
    names = [name for name in context.root.descendants("Identifier") if name.word == "A"]
    kinds = [scopes.variable_of(name).declarations[0].kind for name in names]
    assert kinds == ["Type", "Parameter", "Type", "Parameter"]


def test_flow(context_of):
    context = context_of("while (true) { if (a) break; else continue; b(); } c();")
    flow = flow_of(context)
    loop, after = context.root.statements
    assert [node.text for node in flow.unreachable()] == ["b();"]
    assert (flow.completes(loop.body), flow.completes(loop), flow.is_reachable(after)) == (
        False,
        True,
        True,
    )


def test_references_in_a_node(context_of):
    context = context_of("let a; a; f(a as B); a;", "ts")
    scopes, call = scopes_of(context), context.root.statements[2]
    f, a, b = scopes.references_in(call)
    assert [(each.is_value, each.is_type) for each in (a, b)] == [(True, False), (False, True)]
    assert (f.variable, a.variable.name) == (None, "a")
    assert scopes.references_in(call, unresolved=True) == [f, b]
    assert a.scope.variable_named("a") == a.variable
    assert a.scope.variable_named("f") is a.scope.variable_named("unseen") is None
