"""The general reader of tables, on which the providers' CSV formats are built too."""
