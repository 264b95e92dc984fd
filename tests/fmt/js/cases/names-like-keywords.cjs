(let)[a] = b;
(let)?.[a];
(let).a = b;
a[let];
x = (let)[a];
(other)[a] = b;
for ((let)[a] = b; ; );
for ((let) of a);
for ((let).a of b);
for (a of (let));
for ((let) in a);
for (a in (let));
for ((async) of a);
for ((async).a of b);
for ((other) of a);
async function f() { for await ((async) of a); }
if (a) ("use strict");
