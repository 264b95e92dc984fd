({}).toString(); (function () {})(); (class {}).name; ({ a } = b); () => ({}).a; (a, b) ? c : d
new (make())(); new (a.b().c)(); (new A).b; (a?.b).c; (a?.b)?.c; (-a) ** b; -(-a); (!a) in b
async function run() { (await a).b; await (a || b); [...(await a)]; (() => {}).length }
while ((line = next())) ((use(line))); a = (b, c); (a = b).c; ("not a directive")
