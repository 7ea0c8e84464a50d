import { css, type CSSResult } from 'lit';

export const formStyles: CSSResult = css`
  form,
  .stack {
    display: flex;
    flex-direction: column;
    gap: 1em;
  }
  .columns {
    display: flex;
    flex-wrap: wrap;
    gap: 1em;
  }
  .columns > * {
    flex: 1 1 12em;
    min-width: 0;
  }
  p {
    margin: 0;
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  label[for],
  legend {
    display: block;
    width: fit-content;
    margin-bottom: 0.25em;
    padding: 0;
    font-weight: 600;
  }
  .box {
    display: inline-flex;
    align-items: center;
    gap: 0.5em;
    min-height: 1.75em;
    margin-inline-end: 0.75em;
  }
  .drop {
    position: relative;
    padding: 0.5em;
    border: 1px dashed var(--pipit-border, #888);
    border-radius: var(--_radius);
  }
  .drop:has([aria-invalid]) {
    border-color: var(--_danger);
  }
  /* The line under it names the file, so the input lies unseen over a button that is drawn in its place. */
  .drop > input[type] {
    position: absolute;
    inset: 0;
    opacity: 0;
    cursor: pointer;
  }
  .drop > .button {
    padding: 0.4em 0.75em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }
  .drop > :focus-visible + .button {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
  .drop:has(:disabled, [aria-disabled]) > span {
    display: none;
  }
  .drop:has(:disabled, [aria-disabled]) {
    padding: 0;
    border: 0;
  }
  .file,
  .pipit-field-note .notice {
    margin-top: 0.4em;
    overflow-wrap: anywhere;
  }
  .file img {
    width: 4em;
    height: 3em;
    border-radius: var(--_radius);
    object-fit: cover;
  }
  pre {
    margin: 0.25em 0 0;
    white-space: pre-wrap;
  }
  progress {
    accent-color: var(--_accent);
  }
  [part='input']:not([type='checkbox'], [type='color']) {
    width: 100%;
  }
  :is(input:not([type='checkbox'], [type='radio'], [type='file']), select:not([multiple])) {
    height: 2.25em;
  }
  textarea {
    display: block;
    resize: vertical;
  }
  [data-type='json'] {
    font-family: ui-monospace, monospace;
  }
  [part='input'][readonly] {
    border-color: #8884;
    background: #8881;
  }
  [part='input'][aria-invalid] {
    border-color: var(--_danger);
  }
  .pipit-field-error,
  .pipit-field-note > .danger {
    margin-top: 0.25em;
  }
  .summary {
    padding: 0.75em 1em;
    border: 1px solid var(--_danger);
    border-radius: var(--_radius);
    overflow-wrap: anywhere;
  }
  .summary ul {
    margin: 0.3em 0 0;
    padding-inline-start: 1.25em;
    color: var(--_danger);
  }
  .summary button {
    min-height: 1.75em;
    padding: 0;
    border: 0;
    text-align: start;
    text-decoration: underline;
  }
  @media (pointer: coarse) {
    .file a {
      align-content: center;
    }
  }
`;
