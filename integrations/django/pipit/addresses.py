"""Web addresses, e-mail addresses and phone numbers as people type them, by the rules of `core/addresses.ts`."""

from __future__ import annotations

import re
from urllib.parse import quote, urlsplit

from django.utils.translation import gettext_lazy as _

#: Why a text is refused, for each type of address.
REFUSALS = {
    "url": _("Enter an address that starts with https://, http:// or /."),
    "email": _("Enter an e-mail address, such as name@example.com."),
    "tel": _("Enter a phone number, such as +44 20 7946 0000."),
}

#: A browser drops or rewrites these, so that an address with one may not lead where it seems to.
MISLEADING = re.compile(r"[\x00-\x1f\x7f-\x9f\\]")
#: Text copied from a right-to-left page or an address book has such marks around it.
DIRECTION_MARKS = re.compile("[\u200e\u200f\u202a-\u202e\u2066-\u2069]")
#: `\w` lacks the vowel signs of Indic scripts, so all but ASCII's other signs count as letters.
LETTER = r"[^\s\x00-\x40\x5b-\x60\x7b-\x7f]"
LABEL = rf"(?:{LETTER}|[0-9-])+"
DOMAIN = rf"(?:{LABEL}\.)+{LETTER}{LABEL}"
STARTS_WITH_DOMAIN = re.compile(rf"{DOMAIN}(?::[0-9]+)?(?:[/?#]|$)")
EMAIL = re.compile(rf'[^\s@<>()\[\],;:"]+@{DOMAIN}')
PHONE = re.compile(r"\(?\+?[0-9 ()./-]+(?:(?:x|ext\.?|;ext=) ?[0-9]+)?", re.IGNORECASE)


def read_email(text: str) -> str | None:
    address = re.sub(r"(?i)^mailto:", "", text)
    return address if EMAIL.fullmatch(address) else None


def read_phone(text: str) -> str | None:
    number = re.sub(r"\s+", " ", re.sub(r"(?i)^tel:", "", text))
    return number if PHONE.fullmatch(number) and len(re.findall("[0-9]", number)) >= 3 else None


def has_host(url: str) -> bool:
    try:
        parts = urlsplit(url)
        parts.port  # noqa: B018 - It raises if the port is no number.
    except ValueError:
        return False
    return bool(parts.hostname and re.match(r"(?i)https?://[^\s/?#]+([/?#]|$)", url))


def read_url(text: str) -> str | None:
    if text.lower().startswith("tel:"):
        return address_href("tel", text)
    url = f"https://{text}" if STARTS_WITH_DOMAIN.match(text) else re.sub("^//", "https://", text)
    is_mail = url.lower().startswith("mailto:")
    is_valid = read_email(url.partition("?")[0]) if is_mail else url.startswith(("/", "?", "#")) or has_host(url)
    return re.sub(r"\s", lambda space: quote(space[0]), url) if is_valid else None


def read_address(kind: str, typed: str) -> str | None:
    """What to store for typed text. Nothing if it is no address of that type, as a script URL never is."""
    text = DIRECTION_MARKS.sub("", typed).strip()
    return None if MISLEADING.search(text) else {"url": read_url, "email": read_email, "tel": read_phone}[kind](text)


def address_href(kind: str, stored: str) -> str | None:
    """Where a stored address leads. Nothing if it would have been refused when typed."""
    address = read_address(kind, stored)
    if not address or kind == "url":
        return address
    if kind == "email":
        return "mailto:" + re.sub("[%?#&/]", lambda sign: quote(sign[0], safe=""), address)
    # The zero in "+44 (0)20" is dialled only from within the country.
    number, *extension = re.split(r"(?i);ext=|ext\.?|x", re.sub(r"(\+[0-9]+ ?)\(0\)", r"\1", address))
    return "tel:" + re.sub("[^0-9+]", "", number) + "".join(f";ext={one.strip()}" for one in extension)
