export component App({ value }) {
  <p>"Hello, "{value}"! " "Tom &amp; Jerry&nbsp;&#169;"</p>
  <p>" padded "<b>" "</b>"a "{" "}"b"""</p>
  <p>"two  spaces"</p>
  <pre>"one
  two	three"</pre>
  <p>"{braces} and <tags> &amp; C:\"</p>
  <p>"me@example.org, https://example.org"</p>
  <p>"a // b"</p>
  <p>"/* c */"</p>
  <p>"@if (a) "{value}</p>
  <p>"@"{value}</p>
  <p>"@ "</p>
  <p>"to" String(value); "gether"</p>
  <p>"&""amp;"</p>
  <p>"&#32;edge&#10;"</p>
  <p>
    if (value) { "yes" }
    "else "{value}
  </p>
  <p>{text value}{text `${value}`}{text value + "!"}{text 1 + 2}{text value || null}</p>
}
