"""Finds what the workbook library leaves out of a sheet, with a module for each format."""
