// options: {"semi": false, "singleQuote": true}
component App() {
  const a = b
  <p>"double"</p>
  const c = d
  {c}
  let e = f
  "text"
  ;&[e] = g
}
