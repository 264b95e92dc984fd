(+(+a), +(++a), -(-a), +-a);
(new (a?.b)(), new (a().b)());
({ [(a = b)]: c });
for ((let).a of b);
for ((async) of b);
for ((let).a in b);
for ((let)[a] = 1; ;);
(let)[a] = 1;
for (var a = (b in c) in d);
class Derived extends (
  @sealed
  class {}
) {}
(
  @sealed
  class {}
).name;
@a.b.c
class Decorated {
  static {}
}
x = { 1: a, "b-c": d, 1e21: e };
x = /** @type {Shape} */ ({ sides: 3 });
new.target;
