"""All that programs are written against, as a list that later releases are held to."""
