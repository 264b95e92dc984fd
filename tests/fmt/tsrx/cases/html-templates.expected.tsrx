const view = html`<ul>
  <li>${name}</li>
</ul>`;
