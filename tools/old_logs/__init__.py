"""Has release 0.1.0 write the small logs that the tests replay."""
