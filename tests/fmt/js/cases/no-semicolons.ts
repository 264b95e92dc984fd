// options: {"semi": false}
const a = 1; [a].forEach(run); (a as B).c(); `x`.length; +a; /a/.test(b)
class A { a = 1; [b] = 2; static; c() {} d; *e() {} }
interface B { a: string; b(): void } type C = { a: string; b: number }
// prettier-ignore
(a   = 1);
