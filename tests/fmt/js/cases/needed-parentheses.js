(a?.b, c).d;
(a?.b)?.c, (a?.b).c.d, a[b?.c].d, new (a?.b)(), new (a?.b().c)(), new a(b().c);
(-a).b, (a++).b, (-a)(), (a ? b : c) + d, (a ? b : c) ? d : e, [...(a ? b : c)];
(-a) ** b, a ** (-b), (!a) in b, a in (!b), - (-a), - (--a), + (-a), - (+a), !(-a), -(a--), +(a++);
new (class {})(), new A(class {}), x = (class {})(), x = (class {}).a;
(1).a, a[1], (() => {}) ? a : b, (() => {}) || a;
x = { [(a = b)]: c };
for (a = b, c = d; (e = f); g = h);
for (var a = ("b" in c); ; );
for (var a = (b + c); (d in e); );
for (var a = () => (b in c); ; );
x = (b in c);
(<a />) < b, b < (<a />), (<a />) > b, (<a />)(), new (<a />)();
() => ({}), () => ({}, a), () => ({} = a), () => (function () {}), () => ({}).a;
class A extends (a + b) {}
class B extends (() => {}) {}
class C extends (a.b) {}
@(a?.b) @(a?.()) @(a.b()) class D {}
async function* f() { await (yield a), await (await a), (await a) + b, (await a) ? b : c, (yield a) ? b : c, (yield a) + b; }
export default (function () {})();
