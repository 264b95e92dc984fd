function A() @{
  <textarea>a
  {b + c}</textarea>
}
function B() @{
  <p>
    {a}
    {b}
  </p>
}
function C() @{
  <p>{a} b</p>
}
x = (
  <script lang="tsx">
    a(<b />);
  </script>
);
x = <script type="other">a( )</script>;
