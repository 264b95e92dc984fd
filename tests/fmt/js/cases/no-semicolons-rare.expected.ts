// options: {"semi": false}
class Operators {
  a = 1;
  in = 2
  b = 3;
  instanceof() {}
}
interface Signatures {
  get;
  name(): void
  plain;
  (): void
  last
}
