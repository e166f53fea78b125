"""Quick Start Generation Resources (3.8.3)."""
