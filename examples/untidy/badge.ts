import { css, html } from "lit";

export const styles = css`.badge{color:#C00;padding:0 .5em}`;
export const badge = (count: number) => html`<span   class=badge>${count+1}</span>`;
