"""The catalogs that ship with floodmark."""
