abstract class A {
  public static b;
  protected readonly c;
  abstract override d;
  declare readonly e;
  public async f() {}
  static readonly g;
}
class B<const in T, in out U> {}
x = new A<B>();
class C extends (A<B>)<D> {}
x = (a + b) as C;
x = (a < b) as C;
x = /** @type {A} */ b;
type D = typeof this.a;
type E = `a`;
type F<T> =
  | /* note */ theFirstRatherLongIdentifier
  | theSecondRatherLongIdentifier
  | theThirdRatherLongIdentifier;
