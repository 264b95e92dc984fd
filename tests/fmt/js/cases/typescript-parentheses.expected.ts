(await) as A;
(interface) as A;
(using) as A;
(yield) as A;
(let) as A;
(component) as A;
(hook) as A;
other as A;
type;
x = type as A;
((a ? b : c) as A,
  (() => {}) as A,
  (a + b) as A,
  (a as A) ? b : c,
  (a as A) + b);
((<A>a) as B, b ** <A>a, <A>a + b, (<A>a) | b, (<A>a) << b);
((a<b>).c, d[a<b>], (a + b)!, (a + b)<c>, ((a as A) = b));
class A1 extends (a as B) {}
for (a as A of b);
async function* f() {
  ((await a) as A, <A>(yield a), <A>await a);
}
type A = B extends (infer C extends D) | E ? 1 : 2;
type B = (B extends C ? D : E) extends (F extends G ? H : I) ? 1 : 2;
type C<T extends (A extends B ? C : D), U = A extends B ? C : D> = 1;
type D = { [K in A extends B ? C : D]: 1 };
x = (): (() => A) => b;
x = (): new () => A => b;
x = (a: () => A) => b;
function g(): () => A {}
