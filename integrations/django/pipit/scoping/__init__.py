"""What the site-scoped listings of the Django admin, Wagtail and DRF share."""
