const view = html`<ul><li>${ name }</ul>`;
