/** Web addresses, e-mail addresses and phone numbers as people type them. `pipit/addresses.py` has the same rules. */

export const ADDRESS_TYPES = ['url', 'email', 'tel'] as const;

export type AddressType = (typeof ADDRESS_TYPES)[number];

/** A browser drops or rewrites these, so that an address with one may not lead where it seems to. */
const MISLEADING = /[\p{Cc}\\]/u;
/** Text copied from a right-to-left page or an address book has such marks around it. */
const DIRECTION_MARKS = /[\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;
const DOMAIN = String.raw`(?:[\p{L}\p{M}\p{N}-]+\.)+\p{L}[\p{L}\p{M}\p{N}-]+`;
const STARTS_WITH_DOMAIN = new RegExp(String.raw`^${DOMAIN}(?::\d+)?(?:[/?#]|$)`, 'u');
const EMAIL = new RegExp(String.raw`^[^\s@<>()[\],;:"]+@${DOMAIN}$`, 'u');
const PHONE = /^\(?\+?[\d ()./-]+(?:(?:x|ext\.?|;ext=) ?\d+)?$/i;

function readEmail(text: string): string | undefined {
  const address = text.replace(/^mailto:/i, '');
  return EMAIL.test(address) ? address : undefined;
}

function readPhone(text: string): string | undefined {
  const number = text.replace(/^tel:/i, '').replace(/\s+/g, ' ');
  return PHONE.test(number) && /(\d\D*){3}/.test(number) ? number : undefined;
}

function hasHost(url: string): boolean {
  try {
    return /^https?:\/\/[^\s/?#]+([/?#]|$)/i.test(url) && !!new URL(url);
  } catch {
    return false;
  }
}

function readUrl(text: string): string | undefined {
  if (/^tel:/i.test(text)) return addressHref('tel', text);
  const url = STARTS_WITH_DOMAIN.test(text) ? `https://${text}` : text.replace(/^\/\//, 'https://');
  const isValid = /^mailto:/i.test(url) ? readEmail(url.split('?')[0]!) : /^[/?#]/.test(url) || hasHost(url);
  return isValid ? url.replace(/\s/g, encodeURIComponent) : undefined;
}

/** What to store for typed text. Nothing if it is no address of that type, as a script URL never is. */
export function readAddress(type: AddressType, typed: string): string | undefined {
  const text = typed.replace(DIRECTION_MARKS, '').trim();
  return MISLEADING.test(text) ? undefined : { url: readUrl, email: readEmail, tel: readPhone }[type](text);
}

/** Where a stored address leads. Nothing if it would have been refused when typed. */
export function addressHref(type: AddressType, stored: string): string | undefined {
  const address = readAddress(type, stored);
  if (!address || type === 'url') return address;
  if (type === 'email') return `mailto:${address.replace(/[%?#&/]/g, encodeURIComponent)}`;
  // The zero in "+44 (0)20" is dialled only from within the country.
  const [number, extension] = address.replace(/(\+\d+ ?)\(0\)/, '$1').split(/;ext=|ext\.?|x/i);
  return `tel:${number!.replace(/[^\d+]/g, '')}${extension ? `;ext=${extension.trim()}` : ''}`;
}
