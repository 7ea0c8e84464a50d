import { css, type CSSResult } from 'lit';

export const chosenListStyles: CSSResult = css`
  ol {
    margin: 0;
    padding: 0;
  }
  li {
    display: flex;
    align-items: center;
    gap: 0.25em;
    min-width: 0;
  }
  .box > ol > li {
    min-height: 2.25em;
    padding-inline: 0.25em;
    border-top: 1px solid #8883;
  }
  .box > ol .named {
    contain: inline-size;
    padding-inline: 0.3em;
  }
  li.dragged {
    background: #8883;
  }
  li [part='handle']:enabled:hover {
    cursor: grab;
  }
  [part='handle'] {
    touch-action: none;
  }
  .tokens ol {
    display: contents;
  }
  .tokens li {
    gap: 0;
    border: 1px solid transparent;
    border-radius: calc(var(--_radius) - 1px);
    background: color-mix(in srgb, var(--_accent) 14%, transparent);
  }
  .tokens li > .named:first-child {
    padding-inline-start: 0.5em;
  }
  .tokens li .hint {
    display: none;
  }
  .tokens li .picture {
    height: 1.4em;
    margin-inline-end: 0.3em;
  }
  .tokens li .tool {
    min-width: max(24px, 1.6em);
    min-height: max(24px, 1.6em);
  }
  .moves {
    display: flex;
  }
  [part='move-up'] .icon {
    rotate: -90deg;
  }
  [part='move-down'] .icon {
    rotate: 90deg;
  }
  /* A tree mirrors this arrow on a right-to-left page. */
  .moves .tool > svg.icon {
    scale: 1;
  }
  .moves [aria-disabled='true'] {
    opacity: 0.35;
  }
  /* Tokens run along a line, and so do their arrows. */
  .tokens .moves {
    --_turn: 0deg;
  }
  .tokens .moves:dir(rtl) {
    --_turn: 180deg;
  }
  .tokens [part='move-up'] .icon {
    rotate: calc(var(--_turn) + 180deg);
  }
  .tokens [part='move-down'] .icon {
    rotate: var(--_turn);
  }
  /* A token stays small, with its buttons above it while it is pointed at or has the focus. */
  @media not (pointer: coarse) {
    .tokens li {
      position: relative;
    }
    .tokens .moves {
      position: absolute;
      bottom: 100%;
      z-index: 1;
      border: 1px solid var(--_border);
      border-radius: var(--_radius);
      background: var(--_surface);
      color: var(--pipit-text, CanvasText);
    }
    .tokens li:not(:hover, :focus-within) .moves {
      opacity: 0;
      pointer-events: none;
    }
  }
  /* Buttons for a finger would leave the title no room, so they take a line of their own where they must. */
  @media (pointer: coarse) {
    .tokens li,
    .box > ol > li {
      flex-wrap: wrap;
      justify-content: end;
      gap: 0;
    }
    .tokens li > .named {
      flex: 1 0 auto;
      max-width: calc(100% - 44px);
    }
    .box > ol .named {
      min-width: min(6em, 100%);
      white-space: normal;
    }
    .box > ol .named > .hint {
      white-space: nowrap;
    }
  }
`;
