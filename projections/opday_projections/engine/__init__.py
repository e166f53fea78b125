"""What every rule runs on. It knows no market rule itself."""
