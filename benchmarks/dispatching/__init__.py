"""The markets of the dispatch benchmark, and its peer. The tests of clearing use both."""
