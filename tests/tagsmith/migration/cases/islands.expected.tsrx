const one = <b>bold</b>;
const several = <><i>a</i> and <i>b</i></>;
const short = <>text</>;
const lookalikes = (
  <>
    <p>{"// not a comment"}</p>
    <p>{"a /* nor this */ b"}</p>
    <p>
      {"@if (not) "}
      {"a directive"}
    </p>
    <p>
      {"two  spaces "}
      {/* a comment */}and a second line
    </p>
  </>
);
const native = <b>native</b>;
const list = (items) => (
  <>
    @for (const item of items) {
      <li>{item}</li>
    }
  </>
);

function greet(name) {
  return @{
    const loud = name.toUpperCase();
    <>Hi {loud}</>
  };
}

export function App({ Box }) @{
  <>
    <Box icon={<hr />}>
      {one}
      {several}
      {short}
      {lookalikes}
      {native}
    </Box>
    <>
      {[1, 2].map((n) => (
        <u key={n}>{n}</u>
      ))}
    </>
    {list(["x"])}
    {greet("you")}
  </>
}
