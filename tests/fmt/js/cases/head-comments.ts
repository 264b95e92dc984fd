class Several implements
 // why
 B, C {}
class Derived extends A implements
 // why
 B { x = 1 }
x = class implements // why
 B {}
type Nested =
  | (
    | "a" // first
    | "b" // last
  )
  | "c";
abstract class Methods {
  abstract run /* why */ (a: T): void;
  overload /* why */ (a: T): void;
  abstract below
  // why
  (a): void;
}
