const empty = html``;
const one = html`<p class="a  b" style="a:b" .value=${value} title="${a}b">
  ${greeting}
</p>`;
const block = html`
  <h1>${title}</h1>
  <ul>
    ${boats.map((boat) => html`<li>${boat.name}</li>`)}
  </ul>
  ${
    moored
      ? html`<mooring-card
          name="the northern quay, beside the old crane"
        ></mooring-card>`
      : nothing
  }
`;
const two = /* HTML */ `<dt>Name of the vessel</dt>
  <dd>${name}</dd>`;
const htm = html`<${Panel} ...${props}>inside<//><${Icon} size=${2} />`;
const escapes = html`<code>\`a\` \${b} \\ é A </code>`;
const code = html`<style>
    a {
      color: ${color};
    }
  </style>
  <script>
    run(\`\${a}\`, ${b});
  </script>`;
const nested = html`<script>
  run(html\`<b>${a}\${b}</b>\`, (${c}) / 2);
</script>`;
const broken = html`<div><span>${a}</div>`;
const sum = /* HTML */ `<a   >` + rest;
const called = /* HTML */ `<a   >`.trim();
const wrapped = /* HTML */ `<a></a>`;
render(html`
  <p>hugged</p>
  <p>by its call</p>
`);
render(
  html`<p>not hugged</p>
    <p>by its call</p>`,
);
const view = () => html`
  <p>hugged</p>
  <p>by its arrow</p>
`;
