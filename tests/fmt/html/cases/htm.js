import { html } from "htm/preact";
const field = html`<input   readOnly=${true} />`;
const note = html`
<b>Tide</b>
`;
