export function App({ value }) @{
  <>
    <p>Hello, {value}! Tom &amp; Jerry&nbsp;&#169;</p>
    <p>
      {" "}
      padded <b> </b>
      {"a  b"}
    </p>
    <p>{"two  spaces"}</p>
    <pre>{"one\n  two\tthree"}</pre>
    <p>{"{braces} and <tags> & C:\\"}</p>
    <p>me@example.org, https://example.org</p>
    <p>{"a // b"}</p>
    <p>{"/* c */"}</p>
    <p>
      {"@if (a) "}
      {value}
    </p>
    <p>
      {"@"}
      {value}
    </p>
    <p>{"@ "}</p>
    <p>
      {"to"}
      @{
        String(value);
      }gether
    </p>
    <p>{"&amp;"}</p>
    <p>{" edge\n"}</p>
    <p>
      @if (value) {
        <>yes</>
      }
      {"else "}
      {value}
    </p>
    <p>
      {(value ?? "") + ""}
      {`${value}`}
      {value + "!"}
      {1 + 2 + ""}
      {((value || null) ?? "") + ""}
    </p>
  </>
}
