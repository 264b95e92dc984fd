type Choice =
  // prettier-ignore
  | {a:1}
  | { b: 2 }
  // prettier-ignore
  | {c:3};
type Mapped = {
  // prettier-ignore
  [K   in   Keys]:   1
};
interface Fixed {
  // prettier-ignore
  a:   1;
  b: 2;
}
type Documented =
  | /** the first */ "a very long member of this union type"
  | "and another long member";
let value = original /* why */ as Target;
