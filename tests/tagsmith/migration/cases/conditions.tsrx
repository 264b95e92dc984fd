export component App({ n }) {
  let label = "few";
  if (n > 9) label = "many";

  <div>
    if (n === 0) { <i>"none"</i> } else if (n === 1) <b>"one"</b>
    else if (n === 2) { label = "a pair"; } else { <u>{label}</u> <br /> }
    if (n > 1) { "Plural: "{label} }
    if (n < 0) { throw new Error("negative") }
  </div>
}
