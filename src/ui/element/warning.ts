import { html, type TemplateResult } from 'lit';
import { about, alarm, type Named } from './announcement.js';

/** A notice that stays on show, and is said once. */
export const renderWarning = (host: object, text: string): TemplateResult =>
  html`<div part="warning" class="notice">${text}</div>${alarm(about((host as Named).label, text))}`;
