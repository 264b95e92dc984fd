@Component({
  template: `<p>{{ a + b }}</p>`,
  styles: `
    p {
      margin: 0;
    }
  `,
})
class Short {}

@Component({
  template: `
    <h1 class="a  b" style="color:red" [title]="a + '\\n'" lang=${language}>
      {{ \`a\` | uppercase }}
    </h1>
    @for (boat of boats; track boat) {
      ${row}
    }
  `,
})
class Long {}

@Component({
  template: `@if (a) {
    b
  }`,
})
class Tight {}

@Component({ template: `<p   >}</p>` })
class Broken {}

@Directive({ template: `<p   ></p>` })
class Other {}
