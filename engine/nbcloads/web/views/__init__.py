"""What the page shows, as plain data. The page itself only lays it out."""
