// options: {"semi": false, "arrowParens": "avoid"}
class A { set; a() {} get = 1; b() {} static: B; c() {} [get]; d() {} other; e() {} }
class B { a; static [b]; c; public [d]; e; protected [f]; g; private [h]; i; readonly [j] }
class C { a; [b]() {} c; async [d]() {} e; get [f]() {} g; [key: string]: D; h; accessor [i]; j() {} [k]() {} }
class D {
// prettier-ignore
a  =  1;
[b] = 2 }
interface E { get; a(): B; set: C; b(): D; [get]; c(): E; other; d(): F; e(); (): G; f: H; (): I }
a;
(b) => c;
(b, d) => c;
+a;
!a;
a++;
if (a) [b] = c;
/** @type {A} */ a;
// prettier-ignore
(a  +  b);
// prettier-ignore
a  +  b;
