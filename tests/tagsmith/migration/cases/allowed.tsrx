import { useState } from "react";

// Each of these is close to something that is refused.
export component App({ items }) {
  var before = 1;
  const icon = <tsx><i class="icon" /></tsx>;
  <ul>
    for (const item of items) {
      <li>{item.label}</li>
    }
    const item = useState(before)[0];
    const label = "last";
    component Last() { <li>{label}{icon}</li> }
    <Last {item} />
  </ul>
  if (useState(true)[0]) {
    <hr />
  }
  try {
    const [count] = useState(0);
    <b>{count}</b>
  } catch {
    <u />
  }
  <style>
    li { margin: 0; }
  </style>
}
